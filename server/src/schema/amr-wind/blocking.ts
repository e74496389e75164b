import type { Fault } from "../../case/amr-wind/fault.ts";
import type { AmrSection, LevelSettings } from "./mesh.ts";
import { axes, type Vector } from "./option.ts";

/** One per-level setting in one direction. */
interface Setting {
  readonly key: "blocking_factor" | "max_grid_size";
  readonly level: number;
  readonly axis: number;
}

const isPowerOfTwo = (value: number): boolean => Number.isInteger(Math.log2(value));

function multiplesAround(value: number, step: number): string[] {
  const below = Math.floor(value / step) * step;
  const both = value - below < step / 2 ? [below, below + step] : [below + step, below];
  return both.filter((multiple) => multiple > 0).map(String);
}

/** Reports at the first of these settings that the input spells out. */
function blame(
  amr: AmrSection,
  suspects: readonly Setting[],
  message: string,
  more: Partial<Fault> = {},
): void {
  for (const [rank, { key, level, axis }] of suspects.entries()) {
    const spelt = [`${key}_${axes[axis]}`, key].find((name) => amr.definition(name));
    if (!spelt) continue;
    const definition = amr.definition(spelt)!;
    const at = definition.at(Math.min(level, definition.values.count - 1));
    if (amr.reading.faults.some((fault) => fault.definition === definition && fault.at.start === at.start))
      return;
    return amr.fault("blocking", spelt, message, {
      ...more,
      at,
      replacements: rank === 0 ? more.replacements : [],
    });
  }
  const ratioKey = amr.definition("ref_ratio") ? "ref_ratio" : "ref_ratio_vect";
  if (!amr.reading.faults.some(({ key }) => key === `amr.${ratioKey}`))
    amr.fault("blocking", ratioKey, message);
}

function checkLevel(amr: AmrSection, levels: readonly LevelSettings[], level: number, axis: number): void {
  const [here, finer] = [levels[level]!, levels[level + 1]];
  const [factor, size, ratio] = [here.blockingFactor[axis]!, here.maxGridSize[axis]!, here.refRatio[axis]!];
  const ownFactor: Setting = { key: "blocking_factor", level, axis };
  const ownSize: Setting = { key: "max_grid_size", level, axis };
  if (factor <= size && size % factor !== 0) {
    const outcome = finer ? "so the solver aborts" : "on which AMReX aborts since April 2026";
    const message = `On level ${level}, the grid size ${size} is no multiple of the blocking factor ${factor}, ${outcome}.`;
    if (finer || level > 0) {
      blame(amr, [ownSize, ownFactor], message, {
        uncertain: !finer,
        replacements: multiplesAround(size, factor),
      });
    }
    return;
  }
  if (!finer) return;
  const finerFactor = finer.blockingFactor[axis]!;
  const suspects = [{ ...ownFactor, level: level + 1 }, ownFactor];
  const block = Math.max(1, Math.floor(finerFactor / ratio));
  if (factor * ratio < finerFactor) {
    const limit = `${factor * ratio}, that of level ${level} times the refinement ratio`;
    blame(
      amr,
      suspects,
      `The blocking factor of level ${level + 1} is ${finerFactor}. Above ${limit}, the solver aborts.`,
    );
  } else if (Math.min(factor, size) % block !== 0) {
    const blocks = `Level ${level + 1} is built from blocks of ${block} cells of level ${level} (blocking factor ${finerFactor} over ratio ${ratio})`;
    const message = `${blocks}, which do not divide its grids of ${Math.min(factor, size)}, so the solver aborts.`;
    blame(amr, size < factor ? [ownSize, ...suspects] : suspects, message);
  }
}

function checkPowersOfTwo(amr: AmrSection, levels: readonly LevelSettings[]): boolean {
  let allAre = true;
  for (const [level, { blockingFactor }] of levels.entries()) {
    for (const [axis, factor] of blockingFactor.entries()) {
      if (isPowerOfTwo(factor)) continue;
      const below = 2 ** Math.floor(Math.log2(factor));
      const message = `The blocking factor ${factor} is not a power of two, so the solver aborts${singleLevelNote(levels)}.`;
      blame(amr, [{ key: "blocking_factor", level, axis }], message, {
        replacements: [`${below}`, `${2 * below}`],
      });
      allAre = false;
    }
  }
  return allAre;
}

function singleLevelNote(levels: readonly LevelSettings[]): string {
  return levels.length === 1 ? " (only AMReX from after April 2026 lets a single level pass)" : "";
}

/** AMReX's own checks of blocking factors and grid sizes. */
export function checkBlocking(amr: AmrSection, cells: Vector, levels: readonly LevelSettings[]): void {
  if (!checkPowersOfTwo(amr, levels)) return;
  for (const [axis, count] of cells.entries()) {
    const factor = levels[0]!.blockingFactor[axis]!;
    if (factor <= levels[0]!.maxGridSize[axis]! && count % factor !== 0) {
      const replacements = multiplesAround(count, factor);
      const cause = `${count} cells along ${axes[axis]} are no multiple of the blocking factor ${factor}`;
      const message = `${cause}, so the solver aborts${singleLevelNote(levels)}. Write ${replacements.join(" or ")}.`;
      amr.fault("blocking", "n_cell", message, { at: amr.definition("n_cell")!.at(axis), replacements });
    }
    for (const level of levels.keys()) checkLevel(amr, levels, level, axis);
  }
}
