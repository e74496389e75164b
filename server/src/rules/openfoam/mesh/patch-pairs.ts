import { areaVector, pointsAt } from "../../../case/openfoam/mesh/block-geometry.ts";
import { length } from "../../../geometry/vectors.ts";
import type { BlockMesh, BlockPatch } from "../../../case/openfoam/mesh/block-mesh-model.ts";
import { cellFaceCount, sidesOfPatch } from "../../../case/openfoam/mesh/block-topology.ts";
import { isStockType } from "../../../case/openfoam/mesh/patch.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { hasShapeFault } from "./block-shape.ts";
import { blockMeshRule } from "./mesh-subject.ts";

const partner: DiagnosticKind = {
  code: "mesh/partner",
  severity: "error",
  summary: "Two patches that should be joined do not pair up.",
  explanation:
    "Each cyclic patch names the other in `neighbourPatch`. Both have the same type and, unless they are " +
    "`cyclicAMI`, the same number of faces and the same area. The patches in `mergePatchPairs` must exist.",
};

const duplicate: DiagnosticKind = {
  code: "mesh/duplicate-patch",
  severity: "error",
  summary: "Two patches have one name.",
  explanation:
    "Patch names are unique. To give several faces one name, list them all in one patch's `faces`.",
};

const neighbourOf = (patch: BlockPatch): string | undefined =>
  nameOf(patch.dictionary?.get("neighbourPatch"));

function reportAbsent(mesh: BlockMesh, name: string, at: Origin, report: Report, likely?: string): void {
  const meant =
    likely ??
    nearest(
      name,
      mesh.patches.map((patch) => patch.name),
    );
  report(
    partner,
    at,
    `There is no patch ${name}, so blockMesh stops.${meant ? ` Did you mean ${meant}?` : ""}`,
    {
      fixes: meant ? [replaceWith(at, meant)] : [],
    },
  );
}

function areaOf(mesh: BlockMesh, patch: BlockPatch): number | undefined {
  const outlines = sidesOfPatch(mesh, patch).map(({ corners }) => pointsAt(mesh, corners));
  const isStraight = mesh.edges?.length === 0 && !mesh.projectedFaces;
  if (!isStraight || !outlines.every((outline) => outline !== undefined)) return undefined;
  return outlines.reduce((sum, outline) => sum + length(areaVector(outline)), 0);
}

/** How two cyclic patches fail to match face by face. */
function misfit(mesh: BlockMesh, pair: readonly [BlockPatch, BlockPatch]): string | undefined {
  const [ours, theirs] = pair.map(({ faces }) => mesh.blocks && faces && cellFaceCount(mesh.blocks, faces));
  if (ours === undefined || theirs === undefined || hasShapeFault(mesh)) return undefined;
  if (ours !== theirs) return `${pair[0].name} has ${ours} faces and ${pair[1].name} has ${theirs}`;
  const [first = 0, second = first] = pair.map((patch) => areaOf(mesh, patch));
  const isTolerant = pair.some((patch) => patch.dictionary?.get("matchTolerance"));
  const differs = !isTolerant && first > 0 && Math.abs(first - second) > 0.001 * first;
  return differs ? `${pair[0].name} and ${pair[1].name} differ in area` : undefined;
}

function checkCyclic(mesh: BlockMesh, patch: BlockPatch, report: Report): void {
  const name = neighbourOf(patch);
  if (name === undefined) return;
  const at = valueOrigin(patch.dictionary!.get("neighbourPatch")!);
  const other = mesh.patches.find((each) => each.name === name);
  const suitor = mesh.patches.find((each) => each !== patch && neighbourOf(each) === patch.name);
  if (!other) return reportAbsent(mesh, name, at, report, suitor?.name);
  if (other === patch || (suitor && suitor !== other && neighbourOf(other) !== patch.name)) {
    const fault =
      other === patch ? "A patch cannot be its own partner" : `${name} does not name ${patch.name} in turn`;
    return report(partner, at, `${fault}, so the mesh cannot be used.`, {
      fixes: suitor ? [replaceWith(at, suitor.name)] : [],
    });
  }
  if (other.type !== undefined && other.type !== patch.type && !other.type.startsWith("cyclic")) {
    if (!isStockType(other.type)) return;
    const message = `${name} is the partner of the ${patch.type} patch ${patch.name}, so it must be ${patch.type} too.`;
    return report(partner, other.typeOrigin, message, {
      fixes: [replaceWith(other.typeOrigin, patch.type!)],
    });
  }
  const isLater = mesh.patches.indexOf(patch) > mesh.patches.indexOf(other);
  const fault =
    isLater && patch.type === "cyclic" && neighbourOf(other) === patch.name && misfit(mesh, [other, patch]);
  if (fault) report(partner, patch.origin, `${fault}, so they cannot be joined.`);
}

export const patchPairs = blockMeshRule([partner, duplicate], (mesh, report) => {
  if (!mesh.allPatchesRead) return;
  const names = new Set<string>();
  for (const { name, origin } of mesh.patches) {
    if (names.has(name))
      report(duplicate, origin, `There is already a patch ${name}. List all its faces there.`);
    names.add(name);
  }
  for (const patch of mesh.patches) if (patch.type?.startsWith("cyclic")) checkCyclic(mesh, patch, report);
  for (const { name, origin } of mesh.mergedPatches.flat()) {
    if (!names.has(name) && name !== mesh.defaultPatch.name) reportAbsent(mesh, name, origin, report);
  }
});
