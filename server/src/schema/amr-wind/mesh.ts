import type { Origin } from "../../case/source-file.ts";
import { checkBlocking } from "./blocking.ts";
import { amrOptions, geometryOptions } from "./mesh-options.ts";
import { axes, type Vector } from "./option.ts";
import { Section, type Reading } from "./section.ts";

export interface Bounds {
  readonly lo: Vector;
  readonly hi: Vector;
}

export interface LevelSettings {
  readonly blockingFactor: Vector;
  readonly maxGridSize: Vector;
  readonly errorBuffer: Vector;
  /** To the next level; of no meaning on the finest. */
  readonly refRatio: Vector;
}

/** Plain numbers, with defaults filled in and lists spread over levels and directions. */
export interface Mesh extends Bounds {
  readonly cells: Vector;
  readonly periodic: readonly [boolean, boolean, boolean];
  readonly maxLevel: number;
  /** From 0 to `maxLevel`. */
  readonly levels: readonly LevelSettings[];
  readonly gridEfficiency: number;
  readonly properNesting: number;
  readonly refineGridLayout: readonly [boolean, boolean, boolean];
  readonly settlingPasses: number;
}

export type AmrSection = Section<typeof amrOptions>;

/** Far past any real mesh: cell indices overflow 32 bits before this. */
const maxLevels = 100;

export function perAxis<T>(valueOn: (axis: 0 | 1 | 2) => T): readonly [T, T, T] {
  return [valueOn(0), valueOn(1), valueOn(2)];
}

/** The entry of a per-level list for a level; the last one repeats. */
function onLevel(list: readonly number[], level: number): number {
  return list[Math.min(level, list.length - 1)]!;
}

function firstKeyUnder({ input }: Reading, prefix: string): Origin {
  const first = input.definitions.find(({ name }) => name.startsWith(`${prefix}.`)) ?? input.definitions[0];
  return first?.key ?? input.file.at({ start: 0, end: 0 });
}

function readDomain(geometry: Section<typeof geometryOptions>): Bounds | undefined {
  const [lo, corner, extent] = [
    geometry.read("prob_lo"),
    geometry.read("prob_hi"),
    geometry.read("prob_extent"),
  ];
  const given = ["prob_hi", "prob_extent"].filter((key) => geometry.definition(key));
  if (given.length === 0) geometry.missing("prob_hi", "geometry.prob_hi (or geometry.prob_extent)");
  if (given.length === 2) {
    const message =
      "The solver aborts when both geometry.prob_hi and geometry.prob_extent are given. Keep one.";
    geometry.fault("conflict", "prob_extent", message, { at: geometry.definition("prob_extent")!.key });
  }
  const hi = corner ?? (lo && extent && perAxis((axis) => lo[axis] + extent[axis]));
  if (!lo || !hi || given.length !== 1) return undefined;
  const flat = hi.findIndex((value, axis) => value <= lo[axis]!);
  if (flat < 0) return { lo, hi };
  const message = `Along ${axes[flat]} the domain runs from ${lo[flat]} to ${hi[flat]}. It must end above its start, or the solver aborts.`;
  geometry.fault("range", given[0]!, message, { at: geometry.definition(given[0]!)!.at(flat) });
  return undefined;
}

function readRatios(amr: AmrSection, maxLevel: number): (level: number) => Vector {
  if (maxLevel === 0) return () => [2, 2, 2];
  const [ratios = [2], vectors] = [amr.read("ref_ratio"), amr.read("ref_ratio_vect")];
  if (!vectors) return (level) => perAxis(() => onLevel(ratios, level));
  if (amr.definition("ref_ratio")) {
    const message = "The solver aborts when both amr.ref_ratio and amr.ref_ratio_vect are given. Keep one.";
    amr.fault("conflict", "ref_ratio_vect", message, { at: amr.definition("ref_ratio_vect")!.key });
  } else if (vectors.length < 3 * maxLevel) {
    const needed = `${3 * maxLevel} values, three for each refined level`;
    amr.fault(
      "count",
      "ref_ratio_vect",
      `amr.ref_ratio_vect needs ${needed}, and has ${vectors.length}, so the solver aborts.`,
    );
  }
  return (level) => perAxis((axis) => vectors[3 * level + axis] ?? 2);
}

function readLevels(amr: AmrSection, maxLevel: number): LevelSettings[] {
  const spread = (key: "blocking_factor" | "max_grid_size" | "n_error_buf"): ((level: number) => Vector) => {
    const general = amr.read(key) ?? [1];
    const lists = perAxis((axis) => amr.read(`${key}_${axes[axis]}`) ?? general);
    return (level) => perAxis((axis) => onLevel(lists[axis], level));
  };
  const [blocking, size, buffer] = [
    spread("blocking_factor"),
    spread("max_grid_size"),
    spread("n_error_buf"),
  ];
  const ratio = readRatios(amr, maxLevel);
  return Array.from({ length: maxLevel + 1 }, (_, level) => ({
    blockingFactor: blocking(level),
    maxGridSize: size(level),
    errorBuffer: buffer(level),
    refRatio: ratio(level),
  }));
}

function readMaxLevel(amr: AmrSection): number | undefined {
  const maxLevel = amr.read("max_level");
  if (maxLevel === undefined || maxLevel <= maxLevels) return maxLevel;
  const message = `foamlens handles up to ${maxLevels} levels. The solver's cell indices overflow long before.`;
  amr.fault("range", "max_level", message, { uncertain: true });
  return undefined;
}

export interface MeshReading {
  readonly domain?: Bounds;
  readonly maxLevel?: number;
  /** Only if every mesh key is sound. */
  readonly mesh?: Mesh;
}

export function readMesh(reading: Reading): MeshReading {
  const geometry = new Section(reading, "geometry", geometryOptions, firstKeyUnder(reading, "geometry"));
  const amr = new Section(reading, "amr", amrOptions, firstKeyUnder(reading, "amr"));
  const domain = readDomain(geometry);
  const periodic = geometry.read("is_periodic");
  geometry.read("coord_sys");
  const faultsBefore = reading.faults.length;
  const [cells, maxLevel] = [amr.read("n_cell"), readMaxLevel(amr)];
  const levels = readLevels(amr, maxLevel ?? 0);
  const splitting = amr.read("refine_grid_layout") ?? true;
  const numbers = {
    gridEfficiency: amr.read("grid_eff")!,
    properNesting: amr.read("n_proper")!,
    refineGridLayout: perAxis((axis) => amr.read(`refine_grid_layout_${axes[axis]}`) ?? splitting),
    settlingPasses: amr.read("max_grid_iterations")!,
  };
  amr.read(amr.definition("verbose") ? "verbose" : "v");
  const checksInput = amr.read("check_input");
  const isSound = (): boolean =>
    amr.isSound && reading.faults.slice(faultsBefore).every((fault) => fault.uncertain);
  if (cells && maxLevel !== undefined && checksInput && isSound()) checkBlocking(amr, cells, levels);
  if (!domain || !cells || maxLevel === undefined || !periodic || !isSound()) return { domain, maxLevel };
  const mesh = {
    ...domain,
    ...numbers,
    cells,
    maxLevel,
    levels,
    periodic: perAxis((axis) => Boolean(periodic[axis])),
  };
  return { domain, maxLevel, mesh };
}
