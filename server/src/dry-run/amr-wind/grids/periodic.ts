import { highOf, intersection, isEmpty, lengthOf, lowOf, withRange, type Box } from "../box.ts";
import { directions, type Triple } from "../plan.ts";
import type { BlockSet } from "./block-set.ts";

/** The shifts by one domain length, or none, in each periodic direction; without the null shift. */
function shiftsOf(domain: Box, periodic: Triple<boolean>): Triple[] {
  const [xs, ys, zs] = directions.map((d) =>
    periodic[d] ? [0, -lengthOf(domain, d), lengthOf(domain, d)] : [0],
  );
  return xs!.flatMap((x) => ys!.flatMap((y) => zs!.map((z): Triple => [x, y, z]))).slice(1);
}

function shifted(box: Box, by: Triple, sign = 1): Box {
  return directions.reduce(
    (moved, d) => withRange(moved, d, lowOf(box, d) + sign * by[d], highOf(box, d) + sign * by[d]),
    box,
  );
}

/** The boxes and their periodic images, as far as they lie in the domain. */
export function wrapped(boxes: readonly Box[], domain: Box, periodic: Triple<boolean>): Box[] {
  const shifts = shiftsOf(domain, periodic);
  return boxes.flatMap((box) => {
    const inside = intersection(box, domain);
    if (inside.every((end, at) => end === box[at])) return [box];
    return [inside, ...shifts.map((by) => intersection(shifted(box, by), domain))].filter(
      (part) => !isEmpty(part),
    );
  });
}

/** Adds the periodic images of a set's blocks, as far as they fall in `reach`, which holds the whole set. */
export function addImages(blocks: BlockSet, reach: Box, domain: Box, periodic: Triple<boolean>): void {
  if (!periodic.includes(true)) return;
  const originals = blocks.copy();
  for (const by of shiftsOf(domain, periodic)) {
    const source = intersection(reach, shifted(reach, by, -1));
    if (isEmpty(source)) continue;
    originals.eachRun(
      (i, j, bottom, top) => blocks.addRun(i + by[0], j + by[1], bottom + by[2], top + by[2]),
      source,
    );
  }
}
