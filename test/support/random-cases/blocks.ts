import { hexEdges, hexSides } from "../../../server/src/case/openfoam/mesh/block-mesh-model.ts";
import type { Dice } from "./dice.ts";

// Every mesh lies roughly in the unit cube, and has the patches `floor` and `walls`.

type Point = number[];
type Grading = [length: number, cells: number, expansion: number][];

interface Block {
  corners: number[];
  cells: number[];
  gradings: Grading[];
}

export const list = (items: readonly unknown[]) => `(${items.join(" ")})`;
const even: Grading = [[1, 1, 1]];
const reversed = (grading: Grading): Grading =>
  grading.map(([length, cells, ratio]) => [length, cells, 1 / ratio] as Grading[0]).reverse();

function randomGrading(dice: Dice): Grading {
  const section = (): Grading[0] => [dice.real(1, 2), dice.real(1, 2), dice.real(0.4, 2.5)];
  return dice.pick(even, even, [[1, 1, dice.real(0.3, 3)]], [section(), section()]);
}

/** The same block, described from another corner. */
function turned(block: Block, turns: boolean[]): Block {
  let { corners, cells, gradings } = block;
  for (const isAboutZ of turns) {
    if (isAboutZ) {
      corners = [1, 2, 3, 0, 5, 6, 7, 4].map((at) => corners[at]!);
      [cells, gradings] = [
        [cells[1]!, cells[0]!, cells[2]!],
        [gradings[1]!, reversed(gradings[0]!), gradings[2]!],
      ];
    } else {
      corners = [0, 3, 7, 4, 1, 2, 6, 5].map((at) => corners[at]!);
      [cells, gradings] = [
        [cells[1]!, cells[2]!, cells[0]!],
        [gradings[1]!, gradings[2]!, gradings[0]!],
      ];
    }
  }
  return { corners, cells, gradings };
}

function dictionary(
  dice: Dice,
  vertices: Point[],
  blocks: Block[],
  patches: string[],
  edges: string[] = [],
): string {
  const randomTurns = () => Array.from({ length: dice.whole(0, 6) }, () => dice.chance(0.5));
  // blockMesh needs the faces of a cyclic pair in the same order, so those blocks all turn alike.
  const sharedTurns = patches.join().includes("cyclic") ? randomTurns() : undefined;
  const spelt = blocks.map((block) => {
    const { corners, cells, gradings } = turned(block, sharedTurns ?? randomTurns());
    const each = gradings.map((grading) => (grading.length === 1 ? grading[0]![2] : list(grading.map(list))));
    const grading = dice.chance(0.3)
      ? `edgeGrading ${list(each.flatMap((one) => [one, one, one, one]))}`
      : `simpleGrading ${list(each)}`;
    return `hex ${list(corners)} ${list(cells)} ${grading}`;
  });
  const lines = (key: string, items: string[]) => `${key}\n(\n${items.join("\n")}\n);`;
  const all = [
    lines("vertices", vertices.map(list)),
    lines("blocks", spelt),
    lines("edges", edges),
    lines("boundary", patches),
  ];
  return `${all.join("\n")}\ndefaultPatch { name walls; type wall; }`;
}

const patch = (name: string, type: string, faces: number[][], more = "") =>
  `${name} { type ${type}; ${more} faces ${list(faces.map(list))}; }`;
const sideOf = (side: number) => (block: Block) => hexSides[side]!.map((at) => block.corners[at]!);

function cyclicPair(name: string, first: number[][], second: number[][], more = ""): string[] {
  return [
    patch(`${name}A`, "cyclic", first, `neighbourPatch ${name}B; ${more}`),
    patch(`${name}B`, "cyclic", second, `neighbourPatch ${name}A; ${more}`),
  ];
}

function curvedEdges(dice: Dice, vertices: Point[], blocks: Block[]): string[] {
  const ends = new Map(
    blocks
      .flatMap(({ corners }) => hexEdges.map((edge) => edge.map((at) => corners[at]!)))
      .map((pair) => [String(pair.toSorted()), pair]),
  );
  return [...ends.values()]
    .filter(() => dice.chance(0.2))
    .map((pair) => {
      const [from, to] = dice.chance(0.5) ? pair : pair.toReversed();
      const near = (share: number) =>
        list(
          vertices[from!]!.map(
            (start, axis) => start + share * (vertices[to!]![axis]! - start) + dice.real(-0.03, 0.03),
          ),
        );
      const kind = dice.pick("arc", "spline", "polyLine", "BSpline");
      return `${kind} ${from} ${to} ${kind === "arc" ? near(0.5) : list([near(0.3), near(0.7)])}`;
    });
}

/** Up to two blocks along each axis: bent and with gaps, or straight and periodic. */
export function lattice(dice: Dice, { flat = false, periodic = false, plain = false } = {}): string {
  const counts = [0, 1, 2].map((axis) => (plain || (flat && axis === 2) ? 1 : dice.whole(1, 2)));
  const cellsAlong = (count: number) =>
    dice.whole(...((flat ? [10, 16] : [5, 8]).map((cells) => Math.ceil(cells / count)) as [number, number]));
  const slabs = counts.map((count, axis) =>
    Array.from({ length: count }, () =>
      axis === 2 && (flat || (periodic && dice.chance(0.2)))
        ? { cells: flat ? 1 : dice.whole(1, 2), grading: even }
        : { cells: cellsAlong(count), grading: plain ? even : randomGrading(dice) },
    ),
  );
  const places = (sizes: number[]) =>
    Array.from({ length: sizes[0]! * sizes[1]! * sizes[2]! }, (_, at) => [
      at % sizes[0]!,
      Math.floor(at / sizes[0]!) % sizes[1]!,
      Math.floor(at / sizes[0]! / sizes[1]!),
    ]);
  const isBent = !flat && !periodic && !plain;
  const vertices = places(counts.map((count) => count + 1)).map((place) =>
    place.map((index, axis) => index / counts[axis]! + (isBent ? dice.real(-0.06, 0.06) : 0)),
  );
  const vertex = (i: number, j: number, k: number) => i + (counts[0]! + 1) * (j + (counts[1]! + 1) * k);
  const placed = places(counts)
    .filter((_, at) => at === 0 || periodic || dice.chance(0.8))
    .map(([i = 0, j = 0, k = 0]) => ({
      place: [i, j, k],
      corners: [k, k + 1].flatMap((z) => [
        vertex(i, j, z),
        vertex(i + 1, j, z),
        vertex(i + 1, j + 1, z),
        vertex(i, j + 1, z),
      ]),
      cells: [i, j, k].map((index, axis) => slabs[axis]![index]!.cells),
      gradings: [i, j, k].map((index, axis) => slabs[axis]![index]!.grading),
    }));
  const outer = (side: number) =>
    placed
      .filter(({ place }) => place[side >> 1] === (side % 2) * (counts[side >> 1]! - 1))
      .map(sideOf(side));
  const wrapped = [0, 1, 2].filter(
    (axis) => periodic && !(flat && axis === 2) && (axis === 0 || dice.chance(0.5)),
  );
  const patches = [
    ...wrapped.flatMap((axis) => cyclicPair(`periodic${axis}`, outer(2 * axis), outer(2 * axis + 1))),
    ...(flat ? [patch("frontAndBack", "empty", [...outer(4), ...outer(5)])] : []),
    patch("floor", "wall", wrapped.includes(1) ? [] : outer(2)),
  ];
  return dictionary(dice, vertices, placed, patches, isBent ? curvedEdges(dice, vertices, placed) : []);
}

/** Three, five or six blocks round a common edge. */
export function star(dice: Dice, flat = false): string {
  const count = dice.pick(3, 5, 6);
  const rim = Array.from({ length: 2 * count }, (_, at) => {
    const [radius, angle] = [
      at % 2 === 0 ? 0.45 * Math.cos(Math.PI / count / 1.2) : 0.6,
      (Math.PI * at) / count,
    ];
    return [0.5 + radius * Math.cos(angle), 0.5 + radius * Math.sin(angle)];
  });
  const vertices = [0, 1].flatMap((z) => [...rim, [0.5, 0.5]].map((point) => [...point, z]));
  const [across, along] = [flat ? 6 : dice.whole(2, 4), flat ? 1 : dice.whole(3, 6)];
  const blocks = Array.from({ length: count }, (_, at): Block => {
    const base = [2 * count, 2 * at, 2 * at + 1, (2 * at + 2) % (2 * count)];
    return {
      corners: [...base, ...base.map((corner) => corner + 2 * count + 1)],
      cells: [across, across, along],
      gradings: [even, even, even],
    };
  });
  const ends = flat
    ? [patch("frontAndBack", "empty", [...blocks.map(sideOf(4)), ...blocks.map(sideOf(5))])]
    : [];
  return dictionary(dice, vertices, blocks, [patch("floor", "wall", blocks.map(sideOf(1))), ...ends]);
}

/** A sector about the z axis, with prisms on the axis or a hole there. */
export function sector(dice: Dice, sides: "wall" | "cyclic" | "wedge"): string {
  const [angle, inner] = [sides === "wedge" ? 0.04 : dice.real(0.3, 0.7), dice.pick(0, 0.3)];
  const at = (radius: number, turn: number, z: number) => [
    radius * Math.cos(turn),
    radius * Math.sin(turn),
    z,
  ];
  const vertices = [0, 1].flatMap((z) => [
    at(inner, -angle, z),
    at(1, -angle, z),
    at(1, angle, z),
    at(inner, angle, z),
  ]);
  const block: Block = {
    corners: inner === 0 ? [0, 1, 2, 0, 4, 5, 6, 4] : [0, 1, 2, 3, 4, 5, 6, 7],
    cells:
      sides === "wedge"
        ? [dice.whole(8, 14), 1, dice.whole(8, 14)]
        : [dice.whole(5, 8), dice.whole(3, 6), dice.whole(4, 7)],
    gradings: [randomGrading(dice), even, randomGrading(dice)],
  };
  const [low, high] = [[sideOf(2)(block)], [sideOf(3)(block)]];
  const flanks =
    sides === "cyclic"
      ? cyclicPair("flank", low, high, "transform rotational; rotationAxis (0 0 1); rotationCentre (0 0 0);")
      : [patch("front", sides, low), patch("back", sides, high)];
  const arcs = sides === "wedge" ? [] : [`arc 1 2 ${list(at(1, 0, 0))}`, `arc 5 6 ${list(at(1, 0, 1))}`];
  return dictionary(dice, vertices, [block], [...flanks, patch("floor", "wall", [sideOf(4)(block)])], arcs);
}
