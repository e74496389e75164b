import { amrOptions, geometryOptions, terrainDragOptions } from "./mesh-options.ts";
import type { OptionTable } from "./option.ts";
import { labelOptions, shapeOptions, shapeTypes, taggerTypes, taggingOptions } from "./tagging-options.ts";

export interface OptionGroup {
  readonly prefix: string;
  /** The `type` of the label or shape that reads these options. */
  readonly type?: string;
  /** Markdown, on that type. */
  readonly doc?: string;
  readonly options: OptionTable;
}

const typed = (prefix: string, types: Record<string, Omit<OptionGroup, "prefix">>): OptionGroup[] =>
  Object.entries(types).map(([type, variant]) => ({ prefix, type, ...variant }));

/** Every option that foamlens knows, in the order of the reference. */
export const amrWindOptionGroups: readonly OptionGroup[] = [
  { prefix: "geometry", options: geometryOptions },
  { prefix: "amr", options: amrOptions },
  { prefix: "TerrainDrag", options: terrainDragOptions },
  { prefix: "tagging", options: taggingOptions },
  { prefix: "tagging.<label>", options: labelOptions },
  ...typed("tagging.<label>", taggerTypes),
  { prefix: "tagging.<label>.<shape>", options: shapeOptions },
  ...typed("tagging.<label>.<shape>", shapeTypes),
];
