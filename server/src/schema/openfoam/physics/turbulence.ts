import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  choice,
  dimensioned,
  enumeration,
  namesOnly,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  selector,
} from "../builders.ts";
import { condition, inReleases, is, not } from "../conditions.ts";
import { runIn } from "../solvers/solver-table.ts";
import { specialModels, turbulenceModels, type SimulationType } from "../solvers/turbulence-models.ts";
import type { Choice, FileSchema, Option } from "../types.ts";
import { coefficientsOf } from "./model-coefficients.ts";

const isRead = condition("the solver reads this file", (scope) => {
  const run = runIn(scope);
  return run?.solver.flow !== undefined && run.setup.turbulenceFile === scope.document;
});

const shortModelKey = { ...esi(2012), ...foundation(8) };

function modelRows(type: SimulationType): Option[] {
  const models = selector(
    `${type} model`,
    (): Choice[] => [
      ...turbulenceModels[type].map(({ name, doc, releases, library }) => ({
        name,
        doc,
        releases,
        library,
        options: coefficientsOf(name),
        open: true,
      })),
      ...namesOnly(specialModels[type].join(" ")),
    ],
    { coeffs: "optional" },
  );
  const [oldKey, doc] = [`${type}Model`, "The model of the stress. It decides which fields the case needs."];
  return [
    required(oldKey, models, doc, { releases: { ...esi(0, 2006), ...foundation(0, 7) } }),
    required("model", models, doc, { releases: shortModelKey, oldNames: [{ key: oldKey }] }),
  ];
}

// prettier-ignore
const switches: readonly Option[] = [
  optional("turbulence", onOff, "Solve the model's equations. When off, the eddy viscosity keeps its first value.", {
    default: true,
    required: inReleases({ ...esi(0, 1912), ...foundation(0, 12) }),
    suggested: "on",
  }),
  optional("printCoeffs", onOff, "Print the model's coefficients at the start.", { default: false }),
  ...["kMin", "epsilonMin", "omegaMin"].map((key) => optional(key, dimensioned(scalar), "The floor that the field is clipped to.")),
];

const deltaName = selector("LES filter width", [
  choice("cubeRootVol", "The cube root of the cell's volume."),
  choice("maxDeltaxyz", "The cell's largest extent. Usual in detached eddy simulation."),
  choice("vanDriest", "Another width, damped near walls."),
  choice("Prandtl", "Another width, limited by the mixing length near walls."),
  choice("smooth", "Another width, with a limit on its growth from cell to cell."),
  choice("IDDESDelta", "The width that IDDES models need."),
  choice("maxDeltaxyzCubeRoot", "The larger of `maxDeltaxyz` and `cubeRootVol`.", undefined, {
    releases: esi(),
  }),
  choice("DeltaOmegaTilde", "The cell's extent across the vorticity.", undefined, { releases: esi(2212) }),
  choice("SLADelta", "A width that shrinks in shear layers.", undefined, { releases: esi(2212) }),
]);

function section(type: SimulationType, doc: string, rows: readonly Option[]): Option {
  const options = openBlock(() => [...modelRows(type), ...rows]);
  return optional(type, options, doc, {
    required: type !== "laminar" && isRead,
    readWhen: is("simulationType", type),
  });
}

const simulationType = enumeration(
  {
    laminar: "No turbulence model.",
    RAS: "Reynolds-averaged: all turbulence is modelled.",
    LES: "Large eddies are resolved, and those below the cell size modelled.",
  },
  choice("twoPhaseTransport", "Each phase has a model, in a file of its own."),
);

export const turbulenceProperties: FileSchema = {
  name: "turbulenceProperties",
  appliesTo: ({ name, folder }) =>
    folder === "constant" && /^(?:turbulenceProperties|momentumTransport)(?:\.(?!template)\w+)?$/.test(name),
  root: {
    ...openBlock(() => [
      optional("simulationType", simulationType, "How turbulence is treated.", { required: isRead }),
      section("RAS", "The Reynolds-averaged model.", switches),
      section("LES", "The subgrid model.", [
        ...switches,
        required("delta", deltaName, "How the filter width follows from a cell.", {
          suggested: "cubeRootVol",
        }),
      ]),
      section("laminar", "The laminar stress. Without this block, it is plain viscous stress.", []),
      optional(
        "density",
        enumeration({
          uniform: "The model's equations ignore the density.",
          variable: "The model's equations hold the mixture's density, and use `rhoPhi`.",
        }),
        "Whether the turbulence of a two-phase mixture feels its density.",
        { default: "uniform", releases: esi(2112) },
      ),
    ]),
    tolerantWhen: not(isRead, "the solver may not read this file"),
  },
};
