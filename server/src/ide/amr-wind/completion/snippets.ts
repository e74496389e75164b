import type { Span } from "../../../../../grammar/span.ts";
import type { Setup } from "../../../schema/amr-wind/setup.ts";
import { shapeTypes, taggerTypes } from "../../../schema/amr-wind/tagging-options.ts";
import type { Completion } from "../../features.ts";

interface LabelSnippet {
  readonly title: string;
  readonly doc: string;
  /** The name on offer for the label, which is the first tab stop. */
  readonly name: string;
  readonly entries: readonly string[];
}

const shape = (name: string, type: string, entries: readonly string[]): string[] => [
  "type = GeometryRefinement",
  "level = ${2:0}",
  `shapes = ${name}`,
  ...[`type = ${type}`, ...entries].map((entry) => `${name}.${entry}`),
];

const labelSnippets: readonly LabelSnippet[] = [
  {
    title: "terrain polygon",
    doc: taggerTypes.TerrainRefinement.doc,
    name: "site",
    entries: [
      "type = TerrainRefinement",
      "level = ${2:0}",
      "vertical_distance = ${3:100}",
      "poly_exterior = ${4:0 0  500 0  500 500  0 500  0 0}",
    ],
  },
  {
    title: "box",
    doc: shapeTypes.box.doc,
    name: "zone",
    entries: shape("box", "box", [
      "origin = ${3:0 0 0}",
      "xaxis = ${4:100} 0 0",
      "yaxis = 0 ${5:100} 0",
      "zaxis = 0 0 ${6:100}",
    ]),
  },
  {
    title: "cylinder",
    doc: shapeTypes.cylinder.doc,
    name: "rotor",
    entries: shape("disc", "cylinder", [
      "start = ${3:0 0 90}",
      "end = ${4:200 0 90}",
      "outer_radius = ${5:80}",
    ]),
  },
  {
    title: "udf",
    doc: shapeTypes.udf.doc,
    name: "layer",
    entries: shape("region", "udf", ['udf = "${3:z < 100}"']),
  },
  {
    title: "static boxes",
    doc: taggerTypes.CartBoxRefinement.doc,
    name: "static",
    entries: ["type = CartBoxRefinement", "static_refinement_def = ${2:static_box.txt}"],
  },
  {
    title: "field threshold",
    doc: taggerTypes.FieldRefinement.doc,
    name: "front",
    entries: ["type = FieldRefinement", "field_name = ${2:density}", "grad_error = ${3:0.1}"],
  },
];

const domainSnippet = [
  "geometry.prob_lo = ${1:0 0 0}",
  "geometry.prob_hi = ${2:1280 1280 640}",
  "geometry.is_periodic = ${3:0 0 0}",
  "amr.n_cell = ${4:64 64 32}",
  "amr.max_level = ${5:1}",
];

/** A second `tagging.labels` would replace the first, so it is written only where there is none. */
function bodyOf({ input }: Setup, { name, entries }: LabelSnippet): string {
  const unused = [name, ...[2, 3, 4, 5, 6, 7, 8, 9].map((number) => name + number)].find(
    (each) => !input.get(`tagging.${each}.type`),
  );
  const lines = [
    ...(input.get("tagging.labels") ? [] : ["tagging.labels = $1"]),
    ...entries.map((entry) => `tagging.$1.${entry}`),
  ];
  return lines.join("\n").replace("$1", `\${1:${unused ?? name}}`);
}

export function setupSnippets(setup: Setup, replace: Span): Completion[] {
  const common = { kind: "snippet", replace, rank: 3 } as const;
  const labels = labelSnippets.map((each) => ({
    ...common,
    label: `tagging.… ${each.title}`,
    detail: "a whole label",
    documentation: each.doc,
    snippet: bodyOf(setup, each),
  }));
  if (setup.input.get("amr.n_cell")) return labels;
  return [
    {
      ...common,
      label: "geometry.… domain",
      detail: "the domain and level 0",
      snippet: domainSnippet.join("\n"),
    },
    ...labels,
  ];
}
