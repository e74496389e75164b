import { isAbsolute } from "node:path";
import type { Label } from "../../schema/amr-wind/labels.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { MeshPlan } from "./plan.ts";

/** What keeps a dry run from being the solver's whole answer. */
export interface Caveats {
  /** Labels that need the flow solution. */
  readonly notPredicted: readonly Label[];
  readonly isRestart: boolean;
  readonly isPartial: boolean;
  readonly notes: readonly string[];
}

function regridNote({ input, numbers, labels }: Setup): string | false {
  const definition = input.get("time.regrid_interval");
  const interval = definition && definition.values.count > 0 && numbers.read(definition, 0, true, () => {});
  if (!interval || interval < 0) return false;
  const moving = labels.filter(({ shapes }) =>
    shapes.some(({ solid }) => solid?.type === "udf" && solid.udf.uses.has("t")),
  );
  const follows = moving.map(({ name }) => `, and ${name} moves with t`).join("");
  return `This is the mesh at time 0. time.regrid_interval rebuilds it during the run${follows}.`;
}

function bufferRatioNote({ taggers, ranks }: MeshPlan): string | false {
  const isTiled = taggers
    .flatMap(({ regions }) => regions)
    .some(
      (region) =>
        region.kind === "terrain" &&
        [...region.bufferRatiosLow, ...region.bufferRatiosHigh].some((ratio) => ratio > 0),
    );
  return (
    isTiled &&
    "Buffer ratios scale with the height of the solver's tiles, so the cells depend on the grid layout. " +
      `These are for a CPU build on ${ranks === 1 ? "1 rank; give --ranks for more" : `${ranks} ranks`}. A GPU build makes more.`
  );
}

/** The solver takes a misspelt override in silence, and a user would read that as "it makes no difference". */
function idleOverrideNotes({ input, values }: Setup): string[] {
  const alsoRead = ["io.restart_file", "time.regrid_interval"];
  const isReferredTo = (name: string): boolean =>
    [...input.inForce.values()].some(
      ({ name: key, allValues: { file, start, end } }) =>
        values.has(key) && file.text.slice(start, end).includes(name),
    );
  // Of all the sources of an input, only the command line has no absolute path.
  return input.definitions
    .filter(
      ({ name, file }) =>
        !isAbsolute(file.path) && !values.has(name) && !alsoRead.includes(name) && !isReferredTo(name),
    )
    .map(({ name }) => `The override ${name} has no effect on the mesh: meshing reads no such key here.`);
}

export function caveatsOf(setup: Setup, plan: MeshPlan): Caveats {
  const canRefine = plan.levels.length > 1;
  const notPredicted = setup.labels.filter(({ tagger }) => canRefine && tagger?.kind === "flow");
  const restart = setup.input.get("io.restart_file")?.values;
  const isRestart = restart !== undefined && restart.count > 0 && restart.text(0) !== "";
  const notes = [
    ...notPredicted.map(
      ({ name, type }) =>
        `Partial: ${name} (${type}) needs the flow solution, so its tags are not predicted.`,
    ),
    isRestart &&
      "Partial: io.restart_file is set. These figures are for a fresh start; a restart keeps the grids of " +
        "its checkpoint, which are not predicted, and adds only the levels that it lacks.",
    canRefine && regridNote(setup),
    canRefine && bufferRatioNote(plan),
    ...idleOverrideNotes(setup),
  ].filter((note) => note !== false);
  return { notPredicted, isRestart, isPartial: isRestart || notPredicted.length > 0, notes };
}
