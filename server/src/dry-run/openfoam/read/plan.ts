import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { formatReal } from "../../figures.ts";
import type { Timing } from "../engines/blast-amr.ts";
import { every, type Engine, type Search } from "../engines/engine.ts";
import type { AdaptiveMesh } from "../mesh/adaptive-mesh.ts";
import type { CellSources } from "./cell-sources.ts";
import type { StartingFields } from "./fields.ts";
import type { Keys } from "./keys.ts";

/** What an engine is built on. */
export interface Materials {
  readonly foamCase: FoamCase;
  readonly mesh: AdaptiveMesh;
  readonly fields: StartingFields;
  readonly cells: CellSources;
  /** For the report. */
  readonly notes: Set<string>;
}

/** Says, in the user's keys, why a criterion picked no cell. */
export type Explanation = (search: Search) => string;

export interface Balancing {
  /** The key that sets `allowed`. */
  readonly key: string;
  readonly allowed: number;
  readonly timing: Timing;
  /** The load is looked at only in steps that change the mesh. */
  readonly onlyAfterChange?: boolean;
}

/** A case's refinement, as far as it can be read without the mesh and the fields. */
export interface Plan {
  /** In the user's words. */
  readonly name: string;
  /** What our engine was compared with; absent where it follows the sources only. */
  readonly checkedAgainst?: string;
  /** A two-dimensional mesh splits into four. */
  readonly keepsFlat: boolean;
  readonly splitsPolyhedra: boolean;
  /** Infinite where no key sets one. */
  readonly maxLevel: number;
  readonly maxCells: number;
  /** A setting that rules out any refinement. */
  readonly switchedOff?: string;
  readonly balancing?: Balancing;
  readonly notes: readonly string[];
  /** There is one explanation for each of the engine's searches. Throws Unpredictable. */
  build(materials: Materials): { engine: Engine; explanations: readonly Explanation[] };
}

/** `lowerRefineLevel 0.5` */
export const spelt = (keys: Keys, key: string, fallback?: number): string =>
  `${key} ${keys.number(key, fallback)}`;

export function describeRange([least, greatest]: Search["range"]): string {
  return least === greatest
    ? `is ${formatReal(least, 6)} everywhere`
    : `runs from ${formatReal(least, 6)} to ${formatReal(greatest, 6)}`;
}

/** What a plan builds when it is switched off. */
export const inactive: ReturnType<Plan["build"]> = {
  engine: { schedule: every(0), pass: () => undefined, search: () => [] },
  explanations: [],
};
