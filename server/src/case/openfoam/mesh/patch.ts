import type { Origin } from "../../source-file.ts";
import type { Dictionary } from "../dictionary.ts";
import { asName, itemsOf, nameOf } from "../read-value.ts";

/** A patch or zone. */
export interface MeshPart {
  readonly name: string;
  /** Where its name is written. */
  readonly origin: Origin;
  /** The solver will see it. Otherwise a meshing step may make it, or may remove it. */
  readonly certain: boolean;
}

export interface Patch extends MeshPart {
  /** Absent where we cannot know it. */
  readonly type: string | undefined;
  /** Those in `inGroups`, and the one that the type puts it in. */
  readonly groups: readonly string[];
  /** How many faces it has, before any further meshing step. */
  readonly faceCount?: number;
}

/** Patch types that dictate the boundary condition of every field. */
export const constraintTypes: ReadonlySet<string> = new Set([
  ...["empty", "wedge", "symmetry", "symmetryPlane", "cyclic", "cyclicSlip", "processor", "processorCyclic"],
  ...["cyclicAMI", "cyclicACMI", "cyclicPeriodicAMI", "cyclicRepeatAMI", "nonuniformTransformCyclic"],
  ...["overset", "internal", "nonConformalCyclic", "nonConformalProcessorCyclic", "nonConformalError"],
]);

export const isWallType = (type: string): boolean => type === "wall" || /Wall(?:$|[A-Z])/.test(type);

/** Any other type is a slip, or comes from a library and may derive from any of these. */
export const isStockType = (type: string): boolean =>
  type === "patch" || type === "wall" || type.startsWith("mapped") || constraintTypes.has(type);

function implicitGroups(type: string | undefined): string[] {
  if (type === undefined) return [];
  const isMapped = type.startsWith("mapped");
  return [
    ...(isWallType(type) ? ["wall"] : []),
    ...(constraintTypes.has(type) || isMapped ? [type] : []),
    ...(isMapped && type !== "mappedPatch" ? ["mappedPatch"] : []),
  ];
}

/** `body` is the block that holds the patch's `type` and `inGroups`. */
export function patchFrom(
  part: MeshPart,
  body: Dictionary | undefined,
  type = nameOf(body?.get("type")),
): Patch {
  const written = (itemsOf(body?.get("inGroups")) ?? []).flatMap((item) => asName(item) ?? []);
  const { name, origin, certain } = part;
  return { name, origin, certain, type, groups: [...new Set([...written, ...implicitGroups(type)])] };
}
