import type { OptionTable } from "./option.ts";

export const terrainAvailability =
  "TerrainRefinement exists only in AMR-Wind's pull request 1633, which was never merged; other builds abort on it";

const level = {
  type: "integer",
  default: -1,
  doc: "The one level whose cells are tagged: `level = 0` creates level 1. A negative value leaves it to `min_level` and `max_level`.",
} as const;
const min_level = { type: "integer", default: 0, doc: "The coarsest level whose cells are tagged." } as const;
const max_level = {
  type: "integer",
  defaultFrom: "amr.max_level",
  doc: "The finest level whose cells are tagged. The mesh gets one level finer than this.",
} as const;

function boxLimits(
  effect: string,
): Record<"box_lo" | "box_hi", { type: "vector"; unit: string; defaultFrom: string; doc: string }> {
  return {
    box_lo: {
      type: "vector",
      unit: "m",
      defaultFrom: "geometry.prob_lo",
      doc: `The low corner of a limiting box. ${effect}`,
    },
    box_hi: {
      type: "vector",
      unit: "m",
      defaultFrom: "geometry.prob_hi",
      doc: `The high corner of a limiting box. ${effect}`,
    },
  };
}

const ringRules = "The solver closes the ring itself and ignores its direction.";
const tileRatio =
  "as a multiple of the height of the cell's tile (about 8 cells; the whole grid on GPUs). One value a level; the last one repeats.";

export const terrainOptions = {
  vertical_distance: {
    type: "real",
    required: true,
    unit: "m",
    doc: "Cells are tagged up to this height above the ground, rounded up to whole cells and at least one.",
  },
  level: { ...level, doc: `${level.doc} Otherwise it overrides them.` },
  min_level,
  max_level: { type: "integer", default: 32, doc: max_level.doc },
  poly_exterior: {
    type: "ring",
    unit: "m",
    doc: `The outline of the region, as \`x y\` pairs. Without it the whole terrain is refined. ${ringRules}`,
  },
  poly_num_holes: {
    type: "integer",
    default: 0,
    doc: "How many holes are read, from `poly_hole_0` on. Holes past this count are ignored without a word.",
  },
  poly_hole_N: {
    type: "ring",
    unit: "m",
    doc: `An area left out of the region, as \`x y\` pairs. Holes are numbered from 0, below \`poly_num_holes\`. ${ringRules}`,
  },
  ...boxLimits("Only cell centres strictly inside it are tagged."),
  grid_buffer_ratio_lo: { type: "reals", default: [0], doc: `How far below the ground to tag, ${tileRatio}` },
  grid_buffer_ratio_hi: {
    type: "reals",
    default: [0],
    doc: `How far above the ground to tag, where that exceeds \`vertical_distance\`, ${tileRatio}`,
  },
  verbose: {
    type: "integers",
    default: [0],
    doc: "Non-zero prints what is tagged. One value a level; the last one repeats.",
  },
} as const satisfies OptionTable;

export const geometryRefinementOptions = {
  shapes: {
    type: "words",
    required: true,
    doc: "The names of this label's shapes. Each needs its own `type` and dimensions under `tagging.<label>.<shape>`.",
  },
  level: { ...level, doc: `${level.doc} Otherwise it must lie between them too.` },
  min_level,
  max_level,
} as const satisfies OptionTable;

export const cartBoxOptions = {
  static_refinement_def: {
    type: "file",
    default: "static_refinement.txt",
    doc: "The file of boxes: the number of levels, then for each level from 0 a count and that many lines of `xlo ylo zlo xhi yhi zhi`.",
  },
} as const satisfies OptionTable;

const thresholds = "One value a level from 0; levels past the list are not tagged.";
const field_name = {
  type: "word",
  required: true,
  doc: "The field to test. The solver aborts if it has none of this name.",
} as const;
const values = (quantity: string) =>
  ({
    type: "reals",
    required: true,
    doc: `Cells are tagged where ${quantity} exceeds this. ${thresholds}`,
  }) as const;

interface Variant {
  readonly doc: string;
  readonly options: OptionTable;
}

export const taggerTypes = {
  GeometryRefinement: {
    doc: "Tags the cells whose centres lie in any of a list of shapes.",
    options: geometryRefinementOptions,
  },
  TerrainRefinement: {
    doc: `Tags a layer of cells that follows the ground, within an optional polygon. ${terrainAvailability}.`,
    options: terrainOptions,
  },
  CartBoxRefinement: {
    doc: "Tags axis-aligned boxes listed in a file, level by level.",
    options: cartBoxOptions,
  },
  FieldRefinement: {
    doc: "Tags cells where a field, or its change from cell to cell, is large.",
    options: {
      field_name,
      field_error: {
        type: "reals",
        doc: `Cells are tagged where the field exceeds this. ${thresholds} Give this, \`grad_error\` or both.`,
      },
      grad_error: {
        type: "reals",
        doc: `Cells are tagged where the field differs from a neighbour's by more than this. ${thresholds}`,
      },
      ...boxLimits("Only cells inside it are tagged."),
    },
  },
  GradientMagRefinement: {
    doc: "Tags cells where a field has a steep gradient.",
    options: { field_name, values: values("the magnitude of the gradient") },
  },
  CurvatureRefinement: {
    doc: "Tags cells where a field's contours are sharply curved.",
    options: { field_name, values: values("the curvature") },
  },
  QCriterionRefinement: {
    doc: "Tags vortex cores, by the Q-criterion of the velocity.",
    options: {
      values: values("the Q-criterion"),
      nondim: {
        type: "boolean",
        default: true,
        doc: "Whether Q is scaled by the strain rate before it is compared.",
      },
    },
  },
  VorticityMagRefinement: {
    doc: "Tags cells where the flow rotates fast.",
    options: { values: values("the magnitude of the vorticity") },
  },
  OversetRefinement: {
    doc: "Tags the cells where an overset mesh meets this one.",
    options: {
      max_level,
      tag_fringe: {
        type: "boolean",
        default: false,
        doc: "Whether to tag the cells that receive values from the overset mesh.",
      },
      tag_hole: {
        type: "boolean",
        default: false,
        doc: "Whether to tag the cells that the overset mesh blanks out.",
      },
    },
  },
} as const satisfies Record<string, Variant>;

const point = (doc: string) => ({ type: "vector", required: true, exact: true, unit: "m", doc }) as const;
const edge = (ordinal: string): ReturnType<typeof point> =>
  point(
    `The ${ordinal} edge from \`origin\`, with its length. The three edges must be right-handed, or nothing is tagged.`,
  );

export const shapeTypes = {
  box: {
    doc: "A box spanned by three edges from one corner. It may be rotated or sheared.",
    options: {
      origin: point("One corner of the box."),
      xaxis: edge("first"),
      yaxis: edge("second"),
      zaxis: edge("third"),
    },
  },
  cylinder: {
    doc: "A cylinder, or a tube, between two points.",
    options: {
      start: point("The centre of one end."),
      end: point("The centre of the other end."),
      outer_radius: {
        type: "real",
        required: true,
        unit: "m",
        doc: "Cells up to this far from the axis are tagged.",
      },
      inner_radius: {
        type: "real",
        default: 0,
        unit: "m",
        doc: "Cells nearer the axis than this are left out.",
      },
    },
  },
  udf: {
    doc: "The cells where an expression is not zero. In AMR-Wind since June 2025, and not in pull request 1633.",
    options: {
      udf: {
        type: "udf",
        required: true,
        doc: "An expression in `t`, `x`, `y` and `z`. Quote it: only the first value is read.",
      },
      ...boxLimits("It skips whole grids that miss it, and does not clip cells."),
    },
  },
} as const satisfies Record<string, Variant>;

const docsOf = (variants: Record<string, Variant>): Record<string, string> =>
  Object.fromEntries(Object.entries(variants).map(([name, { doc }]) => [name, doc]));

export const taggingOptions = {
  labels: {
    type: "words",
    doc: "The refinement criteria in use. Each needs `tagging.<label>.type`. The keys of a label that is not listed are ignored.",
  },
} as const satisfies OptionTable;

export const labelOptions = {
  type: {
    type: "word",
    required: true,
    choices: docsOf(taggerTypes),
    doc: "How this label chooses the cells to refine.",
  },
  operator: {
    type: "word",
    default: "or",
    anyCase: true,
    availability: "kynema-sgf since August 2026; AMR-Wind ignores it and always unites",
    choices: {
      or: "Adds this label's cells to the tags so far.",
      and: "Keeps only the tags so far that this label has too.",
      and_not: "Removes this label's cells from the tags so far.",
      or_not: "Adds every cell that this label does not have.",
    },
    doc: "How this label's cells combine with those of the labels before it, shape by shape.",
  },
} as const satisfies OptionTable;

export const shapeOptions = {
  type: { type: "word", required: true, choices: docsOf(shapeTypes), doc: "The kind of shape." },
} as const satisfies OptionTable;
