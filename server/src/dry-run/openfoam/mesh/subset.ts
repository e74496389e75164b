import { listAt } from "./arrays.ts";
import { none, type PolyMesh } from "./base-mesh.ts";
import { FaceCollector } from "./face-collector.ts";

/** The marked cells alone, in their order. The faces that this lays bare go to the patch named. */
export function subset(mesh: PolyMesh, keep: Uint8Array, exposedPatch: string): PolyMesh {
  const { owner, neighbour } = mesh;
  let count = 0;
  const numbers = Int32Array.from(keep, (mark) => (mark === 1 ? count++ : none));
  const faces = new FaceCollector(owner.length, mesh.faces.items.length);
  const exposed: [points: Int32Array, cell: number][] = [];
  neighbour.forEach((other, face) => {
    const [first, second, points] = [numbers[owner[face]!]!, numbers[other]!, listAt(mesh.faces, face)];
    if (first !== none && second !== none) faces.add(points, first, second);
    else if (first !== none) exposed.push([points, first]);
    else if (second !== none) exposed.push([points.toReversed(), second]);
  });
  const isNew = !mesh.patches.some(({ name }) => name === exposedPatch);
  const patches = [
    ...mesh.patches,
    ...(isNew ? [{ name: exposedPatch, type: "patch", start: 0, count: 0, partner: none }] : []),
  ];
  const kept = patches.map(({ start, count, partner }) =>
    Array.from({ length: count }, (_, face) => start + face).filter((face) => {
      const cell = numbers[owner[face]!]!;
      const hasTwin = partner === none || keep[owner[patches[partner]!.start + face - start]!] === 1;
      if (cell !== none && !hasTwin) exposed.push([listAt(mesh.faces, face), cell]);
      return cell !== none && hasTwin;
    }),
  );
  patches.forEach((patch, at) => {
    for (const face of kept[at]!) faces.add(listAt(mesh.faces, face), numbers[owner[face]!]!);
    if (patch.name === exposedPatch) for (const [points, cell] of exposed) faces.add(points, cell);
    faces.closePatch(patch);
  });
  return faces.finish(mesh.points, count);
}
