import { hull, type Box } from "../box.ts";

/** How many later boxes AMReX tries for each. */
const lookAhead = 100;

function fitTogether(a: Box, b: Box): boolean {
  const sameX = a[0] === b[0] && a[3] === b[3];
  const sameY = a[1] === b[1] && a[4] === b[4];
  if (!sameX && !sameY) return false;
  const along = sameX && sameY ? 2 : sameX ? 1 : 0;
  if (along !== 2 && (a[2] !== b[2] || a[5] !== b[5])) return false;
  return a[along] <= b[along + 3]! + 1 && b[along] <= a[along + 3]! + 1;
}

/** One sweep that joins boxes sharing a whole face. It leaves some that a second sweep would join. */
export function mergeOnce(boxes: readonly Box[]): Box[] {
  const sorted = boxes.toSorted((a, b) => a[2] - b[2] || a[1] - b[1] || a[0] - b[0]);
  const merged: Box[] = [];
  for (let at = 0; at < sorted.length; at++) {
    const box = sorted[at]!;
    const end = Math.min(at + 1 + lookAhead, sorted.length);
    let partner = at + 1;
    while (partner < end && !fitTogether(box, sorted[partner]!)) partner++;
    if (partner < end) sorted[partner] = hull(box, sorted[partner]!);
    else merged.push(box);
  }
  return merged;
}
