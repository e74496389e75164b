import { oncePerName } from "../../../case/remember.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asName, itemsOf, nameOf } from "../../../case/openfoam/read-value.ts";
import { esi, everyRelease, intersect, possibly } from "../../../case/openfoam/releases.ts";
import type { Scope } from "../types.ts";
import { compressibleSolvers } from "./compressible.ts";
import { passiveScalars } from "./function-object-fields.ts";
import { incompressibleSolvers } from "./incompressible.ts";
import { multiphaseSolvers } from "./multiphase.ts";
import { Setup } from "./setup.ts";
import { turbulenceNeeds } from "./turbulence-models.ts";
import type { Needs, Solver } from "./types.ts";

export const solvers: readonly Solver[] = [
  ...incompressibleSolvers,
  ...multiphaseSolvers,
  ...compressibleSolvers,
];

/** One reason for needs: the solver, its turbulence model, or a function object. */
export interface Demand extends Needs {
  /** For messages: `simpleFoam`, `the kEpsilon model`. */
  readonly by: string;
  /** The entry that names it. */
  readonly entry: Entry;
}

/** A region's solver with all that it needs and makes. */
export interface Run {
  readonly solver: Solver;
  /** The entry of controlDict that names the solver. */
  readonly entry: Entry;
  readonly setup: Setup;
  readonly demands: readonly Demand[];
}

function namedSolver(foamCase: FoamCase, region: string): { entry?: Entry; module: boolean } {
  const controls = foamCase.document("system/controlDict")?.dictionary;
  const application = controls?.get("application");
  const regionSolvers = controls?.block("regionSolvers");
  if (regionSolvers) return { entry: regionSolvers.literal(region), module: true };
  if (region !== "") return { entry: application, module: false };
  const runsModule = !application || nameOf(application) === "foamRun";
  return { entry: runsModule ? controls?.get("solver") : application, module: runsModule };
}

/** The group that lists the region in `regions (fluid (air) solid (wall))`. */
function kindOfRegion(foamCase: FoamCase, region: string): string | undefined {
  const items = itemsOf(foamCase.document("constant/regionProperties")?.dictionary.get("regions")) ?? [];
  const index = items.findIndex(
    (item) => item.kind === "list" && item.items.some((each) => asName(each) === region),
  );
  return asName(items[index - 1]);
}

function readRun(foamCase: FoamCase, region: string): Run | undefined {
  const { entry, module } = namedSolver(foamCase, region);
  const kind = module || region === "" ? undefined : (kindOfRegion(foamCase, region) ?? "unlisted");
  const solver = solvers.find(
    (each) => each.name === nameOf(entry) && (each.module ?? false) === module && each.regionKind === kind,
  );
  if (!entry || !solver || !possibly(foamCase.dialect, solver.releases)) return undefined;
  const setup = new Setup(
    foamCase,
    region,
    solver,
    intersect(foamCase.dialect, solver.releases ?? everyRelease),
  );
  const ofSolver = { by: solver.name, entry };
  const { model, entry: modelEntry } = setup.turbulence;
  const ofModel = model && modelEntry ? { by: `the ${model.name} model`, entry: modelEntry } : ofSolver;
  const demands = [
    ...solver.needs(setup).flatMap((needs) => (needs ? { ...needs, ...ofSolver } : [])),
    ...(solver.flow ? turbulenceNeeds(setup, solver.flow) : []).map((needs) => ({ ...needs, ...ofModel })),
    ...(region === "" && setup.within(esi()) ? passiveScalars(foamCase) : []).map(({ entry, needs }) => ({
      ...needs,
      entry,
      by: `function object ${entry.key}`,
    })),
  ];
  const withoutEquations = (demand: Demand): Demand => ({ ...demand, terms: [], equations: [] });
  return { solver, entry, setup, demands: setup.frozen ? demands.map(withoutEquations) : demands };
}

const runsByRegion = oncePerName(readRun);

/** Nothing for a solver that is not in our table: then no rule may say what the case needs. */
export function runOf(foamCase: FoamCase, region = ""): Run | undefined {
  return runsByRegion(foamCase, region);
}

/** Whether the solver reads dynamicMeshDict. Nothing where we cannot know. */
export function supportsDynamicMesh(foamCase: FoamCase, region = ""): boolean | undefined {
  const run = runOf(foamCase, region);
  return run?.setup.within(run.solver.dynamicMesh ?? {});
}

/** The keys that controlDict must have for this case's solvers, such as `maxAlphaCo`. */
export function requiredControlKeys(foamCase: FoamCase): string[] {
  const demands = foamCase.regions.flatMap((region) => runOf(foamCase, region)?.demands ?? []);
  return demands.flatMap((demand) => demand.controlKeys ?? []);
}

/** A case without fields only makes a mesh, whatever solver its controlDict was copied from. */
export function solvingRun(foamCase: FoamCase, region: string): Run | undefined {
  return foamCase.initialFolder === undefined ? undefined : runOf(foamCase, region);
}

/** The run that a file of `system` or `constant` belongs to. */
export function runIn({ foamCase, document }: Pick<Scope, "foamCase" | "document">): Run | undefined {
  return foamCase.regions.includes(document.subfolder) ? solvingRun(foamCase, document.subfolder) : undefined;
}
