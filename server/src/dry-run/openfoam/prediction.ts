import { join } from "node:path";
import { InputError } from "../../case/input-error.ts";
import type { FoamCase } from "../../case/openfoam/foam-case.ts";
import { openCase } from "../../case/openfoam/open-case.ts";
import type { DryRunRequest } from "../dry-run.ts";
import { formatCount, formatReal } from "../figures.ts";
import { limits } from "./limits.ts";
import type { AdaptiveMesh } from "./mesh/adaptive-mesh.ts";
import { BaseMesh } from "./mesh/base-mesh.ts";
import { baseSizes, flatAxes } from "./mesh/measures.ts";
import { plant } from "./mesh/plant.ts";
import { whyNothingRefines } from "./nothing-refines.ts";
import { Processors } from "./processors.ts";
import { CellSources } from "./read/cell-sources.ts";
import { readDecomposition } from "./read/decomposition.ts";
import { StartingFields } from "./read/fields.ts";
import { Unpredictable } from "./read/keys.ts";
import type { Materials, Plan } from "./read/plan.ts";
import { readClock, readPlan } from "./read/read-plan.ts";
import { startingMesh } from "./read/starting-mesh.ts";
import { simulate, type Clock, type History } from "./simulate.ts";

/** All that a dry run has found out. */
export interface Prediction extends History {
  readonly plan: Plan;
  /** After the last step. */
  readonly mesh: AdaptiveMesh;
  readonly baseCells: number;
  readonly meshSource: string;
  readonly fieldSources: readonly string[];
  /** The axes along which nothing is solved. */
  readonly flatAxes: readonly number[];
  /** The size of each base cell. */
  readonly baseSizes: Float64Array;
  readonly clock: Clock;
  readonly processors?: Processors;
  readonly reinitialised: boolean;
  /** Why there are no steps, where the count cannot be known. */
  readonly unpredictable?: string;
  readonly nothingRefines?: string;
  readonly notes: readonly string[];
}

/** The folder of results that `--time` names; nothing for the start, to which setFields applies. */
function resultsFolder({ timeFolders, root }: FoamCase, time: string | undefined): string | undefined {
  if (time === undefined || time === "0.orig" || time === "0.org" || Number(time) === 0) return undefined;
  const folder =
    time === "latestTime" ? timeFolders.at(-1) : timeFolders.find((name) => Number(name) === Number(time));
  if (folder !== undefined) return Number(folder) === 0 ? undefined : folder;
  const known =
    timeFolders.length > 0
      ? `The case's times run from ${timeFolders[0]} to ${timeFolders.at(-1)}.`
      : "The case has none.";
  throw new InputError(`There is no such time directory. ${known}`, join(root, time));
}

function engineOf(plan: Plan, materials: Materials): ReturnType<Plan["build"]> | Unpredictable {
  try {
    return plan.build(materials);
  } catch (error) {
    if (error instanceof Unpredictable) return error;
    throw error;
  }
}

export function predict(request: DryRunRequest): Prediction {
  const { options, progress } = request;
  if ((options.steps ?? 0) > limits.steps)
    throw new InputError(`A dry run takes up to ${formatCount(limits.steps)} steps.`);
  const foamCase = openCase(request.path, request);
  const plan = readPlan(foamCase);
  const time = resultsFolder(foamCase, options.time);
  const clock = readClock(foamCase, time === undefined ? undefined : Number(time));
  const start = startingMesh(foamCase, Number(time ?? 0), () => progress("Reading the mesh"));
  const base = new BaseMesh(start.mesh);
  const flat = flatAxes(base);
  // polyRefiner finds a cell's siblings by the levels of their points, and needs no history.
  const mergeable = plan.splitsPolyhedra ? start.mesh.cellLevel : start.history;
  const forest = plant(base, plan.keepsFlat && flat.length > 0, mergeable, () =>
    progress("Tracing the mesh's refinement"),
  );
  const { mesh } = forest;

  progress("Setting the field");
  const cells = new CellSources(foamCase, mesh, (kind, name) => {
    const stored = start.stored(kind, name);
    const marks = stored && new Uint8Array(mesh.size);
    stored?.forEach((mark, cell) => (marks![forest.numbers[cell]!] = mark));
    return marks;
  });
  const fields = new StartingFields(foamCase, forest, cells, time);
  const engineNotes = new Set(plan.notes);
  const built = engineOf(plan, { foamCase, mesh, fields, cells, notes: engineNotes });
  const notes = [...start.notes, ...fields.notes, ...engineNotes];
  const known = {
    plan,
    mesh,
    baseCells: mesh.leafCount,
    meshSource: start.source,
    fieldSources: fields.sources,
    flatAxes: flat,
    baseSizes: baseSizes(mesh, flat[0]),
    clock,
    reinitialised: options.reinitialise === true && fields.hasRegions,
    notes,
  };
  if (built instanceof Unpredictable)
    return { ...known, steps: [], ending: { kind: "open" }, unpredictable: built.message };

  if (options.reinitialise && !known.reinitialised)
    notes.push("--reinitialise has no effect: no setFields region applies to the field.");
  if (!clock.isSteady && built.engine.schedule.turns.some((turn) => turn > clock.start && turn < clock.end)) {
    notes.push(
      `The time windows are counted in steps of ${formatReal(clock.deltaT)}; the solver's own steps may differ.`,
    );
  }
  const decomposition = readDecomposition(foamCase, mesh.leafCount);
  if (typeof decomposition === "string") notes.push(`Cells per processor are left out: ${decomposition}.`);
  const processors = typeof decomposition === "object" ? new Processors(mesh, decomposition) : undefined;
  const afterChange = known.reinitialised ? () => fields.reinitialise() : undefined;
  const history = simulate(mesh, built.engine, { clock, steps: options.steps, afterChange, progress });
  return { ...known, ...history, processors, nothingRefines: whyNothingRefines(plan, built, mesh, history) };
}
