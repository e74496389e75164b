import { skipPlainItems } from "../../../../grammar/openfoam/ascii-list.ts";
import { binaryLayoutOf } from "../../../../grammar/openfoam/binary-list.ts";
import type { Window } from "../file-system.ts";

/** A field is mostly lists. Past this much other text, abridging is not worth a second reading. */
const maxKeptBytes = 1024 * 1024;

/** Up to the `(` of a list of a thousand values or more, as OpenFOAM writes it, with its first value. */
const listOpening =
  /\bnonuniform List<\w+> *\r?\n([1-9]\d{3,})\r?\n(?=\(\r?\n(\((?:[^\s()]+ ){0,8}[^\s()]+\)|[^\s()]+)\r?\n)/;
const listClosing = /^\r?\n\)/;

/** The position after the list whose items start here, if it holds just so many plain ones. */
function endOfList(window: Window, start: number, count: number, groupSize: number): number | undefined {
  for (let [position, left] = [start, count]; ;) {
    const text = window(position).toString("latin1");
    const batches = skipPlainItems(text, 0, groupSize, 50);
    const { end, items } = batches.items > 0 ? batches : skipPlainItems(text, 0, groupSize, 1);
    if (items === 0)
      return left === 0 && listClosing.test(text) ? position + text.indexOf(")") + 1 : undefined;
    position += end;
    left -= items;
  }
}

/**
 * A field with each long and faultless list of N values written as `N{first value}`, which the rules judge
 * alike. The file passes through a small window, so memory does not grow with it.
 */
export function abridgeField(window: Window): Uint8Array | undefined {
  const head = window(0).toString("latin1");
  if (!/\bclass\s+\w+Field\b/.test(head) || binaryLayoutOf(head)) return undefined;
  let [kept, position] = ["", 0];
  for (let text = head; text !== ""; text = window(position).toString("latin1")) {
    if (kept.length > maxKeptBytes) return undefined;
    const opening = listOpening.exec(text);
    const before = opening ? text.slice(0, opening.index + opening[0].length) : text;
    kept += before;
    position += before.length;
    if (!opening) continue;
    const [, count, first = ""] = opening;
    const end = endOfList(
      window,
      position + 1,
      Number(count),
      first.startsWith("(") ? first.split(" ").length : 0,
    );
    if (end === undefined) return undefined;
    kept += `{${first}}`;
    position = end;
  }
  return kept.length < position ? Buffer.from(kept, "latin1") : undefined;
}
