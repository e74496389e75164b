import type { Entry } from "../../../../grammar/parmparse/ast.ts";
import { touches } from "../../../../grammar/span.ts";
import { Definition } from "../../case/amr-wind/definition.ts";
import { includersOf } from "../../case/amr-wind/includers.ts";
import { Input, parsed } from "../../case/amr-wind/input.ts";
import { readSetup, standsAlone, type Setup } from "../../schema/amr-wind/setup.ts";
import type { CursorRequest, FileRequest } from "../features.ts";

/** The set-up that a file takes part in: its own, or for a fragment, that of an input that includes it. */
export function setupOf({ file, files }: FileRequest): Setup {
  const own = readSetup(new Input(file, files));
  const includer = standsAlone(own) ? undefined : includersOf(file, files)[0];
  return includer ? readSetup(includer) : own;
}

export interface Spot {
  readonly definition: Definition;
  readonly isOnKey: boolean;
  /** The index of the value at the cursor. */
  readonly value?: number;
}

function valueIndexAt({ values }: Entry, offset: number): number | undefined {
  const index = values.bounds.findIndex((bound, place) => place % 2 === 1 && bound >= offset) >> 1;
  return index >= 0 && touches(values.span(index), offset) ? index : undefined;
}

export function spotAt({ file, offset }: CursorRequest): Spot | undefined {
  const entry = parsed(file).entries.findLast((each) => touches(each, offset));
  if (!entry) return undefined;
  return {
    definition: new Definition(file, entry),
    isOnKey: touches(entry.key, offset),
    value: valueIndexAt(entry, offset),
  };
}
