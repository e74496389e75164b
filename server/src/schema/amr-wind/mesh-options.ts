import { axes, type Option, type OptionTable } from "./option.ts";

const perLevel = "One value a level, not a direction; the last one repeats.";

type Directed<Key extends string, Row> = Record<Key | `${Key}_${(typeof axes)[number]}`, Row>;

/** An option with its `_x`, `_y` and `_z` variants. */
function withDirections<Key extends string, Type extends "integers" | "boolean">(
  key: Key,
  option: Option<Type>,
): Directed<Key, Option<Type>> {
  const variants = axes.map((axis) => [
    `${key}_${axis}`,
    {
      ...option,
      default: undefined,
      defaultFrom: `amr.${key}`,
      doc: `Replaces \`amr.${key}\` along ${axis}. ${option.doc}`,
    },
  ]);
  return { [key]: option, ...Object.fromEntries(variants) } as Directed<Key, Option<Type>>;
}

export const amrOptions = {
  n_cell: {
    type: "counts",
    required: true,
    min: 1,
    unit: "cells",
    doc: "The size of level 0 along x, y and z. Each must be a multiple of the blocking factor of level 0.",
  },
  max_level: {
    type: "integer",
    required: true,
    min: 0,
    doc: "The finest level allowed; 0 means no refinement. A level exists only where the one below it is tagged.",
  },
  ...withDirections("blocking_factor", {
    type: "integers",
    default: [8],
    min: 1,
    unit: "cells",
    doc: `Every grid starts and ends on a multiple of this power of two, so a larger one rounds refined regions further outwards. ${perLevel}`,
  }),
  ...withDirections("max_grid_size", {
    type: "integers",
    default: [32],
    min: 1,
    unit: "cells",
    doc: `Longer grids are split, which sets how work is shared between ranks. GPU builds default to 64. ${perLevel}`,
  }),
  ...withDirections("n_error_buf", {
    type: "integers",
    default: [1],
    min: 0,
    unit: "cells",
    doc: `How many cells around each tagged cell are refined with it. ${perLevel}`,
  }),
  ref_ratio: {
    type: "integers",
    default: [2],
    min: 1,
    doc: `How many times finer the next level is. ${perLevel}`,
  },
  ref_ratio_vect: {
    type: "integers",
    min: 1,
    doc: "Refinement ratios along x, y and z: three values for each refined level. It cannot be combined with `amr.ref_ratio`.",
  },
  grid_eff: {
    type: "real",
    default: 0.7,
    max: 1,
    doc: "The least share of a grid that must be tagged. Higher values follow the tags more closely, with more and smaller grids.",
  },
  n_proper: {
    type: "integer",
    default: 1,
    unit: "cells",
    doc: "The margin that each level keeps inside the one below it. Coarser levels grow to provide it.",
  },
  ...withDirections("refine_grid_layout", {
    type: "boolean",
    default: true,
    doc: "Whether grids are split further while a level has fewer grids than there are ranks.",
  }),
  max_grid_iterations: {
    type: "integer",
    default: 4,
    availability: "AMReX since January 2026; older versions always allow 4",
    doc: "The most passes in which the first mesh is rebuilt so that coarse levels enclose the fine ones.",
  },
  check_input: {
    type: "boolean",
    default: true,
    doc: "Whether the solver checks the domain, blocking factors and grid sizes, and aborts where they do not fit.",
  },
  verbose: { type: "integer", default: 0, doc: "Above 0, AMReX prints more while it builds the mesh." },
  v: { type: "integer", defaultFrom: "amr.verbose", doc: "The older name of `amr.verbose`." },
} as const satisfies OptionTable;

export const geometryOptions = {
  prob_lo: { type: "vector", default: [0, 0, 0], unit: "m", doc: "The low corner of the domain." },
  prob_hi: {
    type: "vector",
    unit: "m",
    doc: "The high corner of the domain. Give either this or `geometry.prob_extent`.",
  },
  prob_extent: {
    type: "vector",
    unit: "m",
    doc: "The size of the domain, measured from `geometry.prob_lo`. Give either this or `geometry.prob_hi`.",
  },
  is_periodic: {
    type: "integers",
    default: [0, 0, 0],
    doc: "1 for each of x, y and z in which the domain repeats. Buffers around tagged cells wrap round a periodic face; shapes do not.",
  },
  coord_sys: {
    type: "integer",
    default: 0,
    doc: "The coordinate system. AMR-Wind is written for 0, Cartesian.",
  },
  mesh_mapping: {
    type: "word",
    doc: "Stretches the mesh by the map of this name, such as `ChannelFlowMap`. Tagging works in the unstretched coordinates.",
  },
  prob_hi_physical: {
    type: "reals",
    unit: "m",
    doc: "The high corner of the domain after stretching, for `ChannelFlowMap` and the `ChannelFlow` physics.",
  },
} as const satisfies OptionTable;

export const terrainDragOptions = {
  terrain_file: {
    type: "file",
    default: "terrain.amrwind",
    doc: "The ground heights: `nx ny`, then the x values, the y values, and the heights with y running fastest. TerrainRefinement reads it even when the TerrainDrag physics is off.",
  },
} as const satisfies OptionTable;
