import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { boxAround, overlap } from "../../../case/openfoam/mesh/block-geometry.ts";
import { matchesPattern } from "../../../case/openfoam/pattern.ts";
import {
  asNumbers,
  nameOf,
  onlyValue,
  switchOf,
  valueOrigin,
  vectorOf,
} from "../../../case/openfoam/read-value.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import type { DocumentInCase } from "../subject.ts";
import { describeExtents, meshExtents } from "./mesh-subject.ts";

const unknownSurface: DiagnosticKind = {
  code: "snappy/unknown-surface",
  severity: "warning",
  summary: "A refinement entry names no surface of `geometry`.",
  explanation:
    "snappyHexMesh warns and goes on without it, so the body or the refinement is missing from the mesh. A " +
    "surface that has a `name` is known by that name, and not by its key in `geometry`.",
};

const levels: DiagnosticKind = {
  code: "snappy/levels",
  severity: "error",
  summary: "A surface's first refinement level is above its second.",
  explanation: "`level (min max)` gives the lower level first. snappyHexMesh stops otherwise.",
};

const outside: DiagnosticKind = {
  code: "snappy/outside-point",
  severity: "error",
  summary: "The point that marks the part to keep lies outside the background mesh.",
  explanation:
    "`locationInMesh`, or `insidePoint`, must lie in a cell of the mesh that blockMesh makes, or snappyHexMesh " +
    "stops. It is in metres: the `scale` of blockMeshDict does not apply.",
};

const missingSurface: DiagnosticKind = {
  code: "snappy/missing-file",
  severity: "error",
  summary: "A surface's file does not exist.",
  explanation:
    "snappyHexMesh looks for surfaces in `constant/triSurface` and, in newer Foundation releases, " +
    "`constant/geometry`. The rule is silent where a run script may put the file there.",
};

function checkSurfaceFiles({ foamCase }: DocumentInCase, geometry: Dictionary, report: Report): void {
  if (foamCase.scripts.exist || meshFacts(foamCase).source === "polyMesh") return;
  for (const { key, keyOrigin, dictionary } of geometry.entries) {
    const file = dictionary?.get("file");
    const name = file ? nameOf(file) : key;
    const isOnDisk = /^(?:closedT|t)riSurface(?:Mesh)?$/.test(nameOf(dictionary?.get("type")) ?? "");
    // A path may lead anywhere, and hold variables.
    if (!isOnDisk || name === undefined || /[/$<]/.test(name)) continue;
    if (["triSurface", "geometry"].some((folder) => foamCase.locate(`constant/${folder}/${name}`))) continue;
    report(
      missingSurface,
      file ? valueOrigin(file) : keyOrigin,
      `There is no ${name} in constant/triSurface or constant/geometry, so snappyHexMesh stops.`,
    );
  }
}

function checkSurfaceNames(geometry: Dictionary, controls: Dictionary, report: Report): void {
  // Foundation drops the extension from a key that is a file name.
  const names = geometry.entries.flatMap(({ key, dictionary }) =>
    dictionary?.get("name")
      ? (nameOf(dictionary.get("name")) ?? key)
      : [key, key.replace(/\.\w+(?:\.gz)?$/, "")],
  );
  const entries = ["refinementSurfaces", "refinementRegions"].flatMap(
    (key) => controls.block(key)?.entries ?? [],
  );
  for (const { key, isPattern, keyOrigin, dictionary } of entries) {
    if (!dictionary || names.some((name) => (isPattern ? matchesPattern(key, name) : name === key))) continue;
    const meant = nameOf(geometry.block(key)?.get("name")) ?? nearest(key, names);
    report(
      unknownSurface,
      keyOrigin,
      `geometry has no surface ${key}, so snappyHexMesh ignores this entry.${meant ? ` Did you mean ${meant}?` : ""}`,
      {
        fixes: meant ? [replaceWith(keyOrigin, meant)] : [],
      },
    );
  }
}

function checkLevels(surfaces: Dictionary | undefined, report: Report): void {
  for (const { dictionary } of surfaces?.entries ?? []) {
    const value = onlyValue(dictionary?.get("level"));
    const [min = 0, max = min] = asNumbers(value) ?? [];
    if (value && min > max) {
      report(levels, value.origin, "The lower level comes first, so snappyHexMesh stops.", {
        fixes: [replaceWith(value.origin, `(${max} ${min})`)],
      });
    }
    checkLevels(dictionary?.block("regions"), report);
  }
}

export const snappySettings: Rule<DocumentInCase> = {
  kinds: [missingSurface, unknownSurface, levels, outside],
  check(subject, report) {
    const { name, dictionary } = subject.document;
    const controls = name === "snappyHexMeshDict" ? dictionary.block("castellatedMeshControls") : undefined;
    if (!controls) return;
    const geometry = dictionary.block("geometry");
    if (geometry && !geometry.incomplete) checkSurfaceNames(geometry, controls, report);
    if (geometry) checkSurfaceFiles(subject, geometry, report);
    checkLevels(controls.block("refinementSurfaces"), report);
    const entry = controls.get("insidePoint") ?? controls.get("locationInMesh");
    const point = vectorOf(entry);
    const extents = point && switchOf(dictionary.get("castellatedMesh")) ? meshExtents(subject) : undefined;
    if (entry && point && extents && !extents.some((extent) => overlap(extent, boxAround([point])))) {
      report(
        outside,
        valueOrigin(entry),
        `This point lies outside the background mesh, so snappyHexMesh stops. ${describeExtents(extents)}`,
      );
    }
  },
};
