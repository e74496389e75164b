import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import { rangeOver } from "../mesh/arrays.ts";
import { cellsOnPatches, faceJumps, leaves } from "../mesh/neighbours.ts";
import { edgeJumps } from "../mesh/point-use.ts";
import type { Due, Engine, Schedule, Workbench } from "./engine.ts";
import type { Estimate, Estimator } from "./estimators.ts";
import { grownAcrossFaces, grownAcrossPoints, marksWhere, union, withChildren, type Marks } from "./marks.ts";
import { irregularCells, nonHexahedra } from "./protection.ts";
import { cellsToSplit, maxLevelOf, parentsToMerge, parentsWhere, type Jumps } from "./selection.ts";

/** Every `interval` steps from `begin` to `end`, both included. */
export interface Timing {
  readonly enabled: boolean;
  readonly interval: number;
  readonly begin: number;
  readonly end: number;
}

interface BlastSettings {
  readonly refiner: "hexRefiner" | "polyRefiner";
  readonly estimator: Estimator;
  readonly refining: Timing;
  readonly merging: Timing;
  /** When a function object is called at all. */
  readonly calls?: Timing;
  readonly maxCells: number;
  readonly refineBuffer: number;
  readonly mergeBuffer: number;
  readonly protectedPatches: readonly number[];
  /** So many layers of cells beyond those on the protected patches lose their flags. */
  readonly protectedDepth: number;
  readonly balanceAcrossEdges: boolean;
}

export const isDue = ({ enabled, interval, begin, end }: Timing, step: number, time: number): boolean =>
  enabled && step % interval === 0 && time >= begin && time <= end;

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

function scheduleOf({ refining, merging, calls }: BlastSettings): Schedule {
  const timings = [refining, merging, ...(calls ? [calls] : [])].filter(({ enabled }) => enabled);
  return {
    due(step, time) {
      if (calls && !isDue(calls, step, time)) return { refine: false, merge: false };
      return {
        refine: step === 1 || isDue(refining, step, time),
        merge: isDue(merging, step, time),
        forced: step === 1,
      };
    },
    period: timings.reduce(
      (period, { interval }) => (period * interval) / greatestDivisor(period, interval),
      1,
    ),
    turns: timings.flatMap(({ begin, end }) => [begin, end]),
  };
}

function faceAndEdgeJumps(mesh: AdaptiveMesh): Int32Array {
  const [faces, edges] = [mesh.derived(faceJumps), mesh.derived(edgeJumps)];
  const both = new Int32Array(faces.length + edges.length);
  both.set(faces);
  both.set(edges, faces.length);
  return both;
}

export function blastAmr(settings: BlastSettings): Engine {
  const { refiner, refineBuffer, mergeBuffer, protectedPatches } = settings;
  const isHex = refiner === "hexRefiner";
  const jumps: Jumps = !isHex && settings.balanceAcrossEdges ? faceAndEdgeJumps : faceJumps;

  function estimate(mesh: AdaptiveMesh): Estimate {
    const result = settings.estimator(mesh);
    if (protectedPatches.length === 0) return result;
    const shielded = grownAcrossFaces(mesh, cellsOnPatches(mesh, protectedPatches), settings.protectedDepth);
    const flags = result.flags.map((flag, cell) => (shielded[cell] === 1 ? 0 : flag));
    if (!result.flaggedOnly) return { ...result, flags };
    const maxLevel = shielded.map((mark, cell) =>
      mark === 1 ? mesh.level[cell]! : maxLevelOf(result.maxLevel, cell),
    );
    return { ...result, flags, maxLevel };
  }

  function wantedCells(mesh: AdaptiveMesh, { flags, maxLevel }: Estimate): Marks {
    let wanted = marksWhere(mesh, (cell) => flags[cell] === 1);
    let layers = refineBuffer;
    if (isHex && layers > 0) {
      const front = marksWhere(
        mesh,
        (cell) => flags[cell] === 1 && mesh.level[cell]! < maxLevelOf(maxLevel, cell),
      );
      wanted = union(wanted, grownAcrossFaces(mesh, front, 1));
      layers--;
    }
    wanted = grownAcrossFaces(mesh, wanted, layers);
    if (protectedPatches.length === 0) return wanted;
    const onPatches = cellsOnPatches(mesh, protectedPatches);
    return wanted.map((mark, cell) => mark & ~onPatches[cell]!);
  }

  function refine(bench: Workbench, verdict: Estimate): Marks {
    const { mesh } = bench;
    const wanted = wantedCells(mesh, verdict);
    const protectedCells = isHex ? nonHexahedra(mesh) : irregularCells(mesh);
    if (isHex) for (const cell of protectedCells) wanted[cell] = 0;
    const maxCells = isHex ? settings.maxCells : undefined;
    const split = cellsToSplit(mesh, wanted, { maxLevel: verdict.maxLevel, maxCells, protectedCells, jumps });
    bench.split(split);
    return withChildren(mesh, wanted, split);
  }

  function pass(bench: Workbench, due: Due): void {
    const { mesh } = bench;
    const verdict = estimate(mesh);
    const refines = due.refine && (due.forced || mesh.leafCount < settings.maxCells);
    const marked = refines ? refine(bench, verdict) : new Uint8Array(mesh.size);
    if (!due.merge) return;
    const idle = parentsWhere(mesh, (child) => marked[child] === 0 && verdict.flags[child] === -1);
    if (idle.length === 0) return;
    const buffered = (isHex ? grownAcrossFaces : grownAcrossPoints)(mesh, marked, mergeBuffer);
    const onPatches = cellsOnPatches(mesh, protectedPatches);
    const held = union(buffered, onPatches);
    // In three dimensions, polyRefiner merges no cell that has a finer one at a face, even one that merges in the same pass.
    const beside = isHex || mesh.flat ? [] : mesh.derived(faceJumps);
    for (let at = 1; at < beside.length; at += 2) held[beside[at]!] = 1;
    const free = parentsWhere(mesh, (child) => held[child] === 0, idle);
    bench.merge(parentsToMerge(mesh, free, jumps));
  }

  return {
    schedule: scheduleOf(settings),
    pass,
    search: (mesh) =>
      settings.estimator(mesh).parts.map(({ values, flags }) => ({
        range: rangeOver(values, mesh.derived(leaves)),
        picked: flags.filter((flag) => flag === 1).length,
      })),
  };
}
