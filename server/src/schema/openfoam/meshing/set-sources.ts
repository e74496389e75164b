import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  list,
  namesOnly,
  nameOfA,
  onlyIn,
  optional,
  patternOfA,
  required,
  scalar,
  scalarIn,
  sequence,
  text,
  vector,
  word,
} from "../builders.ts";
import { absent } from "../conditions.ts";
import type { Choice, Option, ValueType } from "../types.ts";

export const corners: ValueType = sequence(vector, vector);

export const boxKeys: readonly Option[] = [
  optional("box", corners, "The lowest corner, then the highest, in metres.", {
    required: absent("boxes", "min"),
  }),
  optional("boxes", list(corners), "Several boxes, each as its lowest and highest corner."),
  ...onlyIn(esi(), [
    optional("min", vector, "The lowest corner, in place of `box`."),
    optional("max", vector, "The highest corner, in place of `box`."),
  ]),
];

const radius = required("radius", scalarIn({ above: 0 }), "The radius.", {
  unit: "m",
  otherwise: "selects nothing, or stops",
});
const innerRadius = optional("innerRadius", scalar, "Leaves out a core of this radius.", {
  default: 0,
  releases: esi(),
});

export const sphereKeys: readonly Option[] = [
  required("centre", vector, "The centre.", { releases: foundation(), mistakenAs: ["origin"] }),
  required("origin", vector, "The centre.", {
    releases: esi(),
    oldNames: [{ key: "centre" }],
    mistakenAs: ["center"],
  }),
  radius,
  innerRadius,
];

const axisEnds: readonly Option[] = ["1", "2"].flatMap((end) => {
  const doc = `The centre of the ${end === "1" ? "first" : "second"} end.`;
  return [
    required(`p${end}`, vector, doc, { releases: { ...esi(0, 2106), ...foundation(0, 8) } }),
    required(`point${end}`, vector, doc, {
      releases: { ...esi(2112), ...foundation(9) },
      oldNames: [{ key: `p${end}` }],
    }),
  ];
});

export const cylinderKeys: readonly Option[] = [
  ...axisEnds,
  { ...radius, required: absent("outerRadius") },
  innerRadius,
];

const annulusKeys: readonly Option[] = [
  ...axisEnds,
  optional("outerRadius", scalar, "The outer radius.", { required: absent("radius") }),
  optional("innerRadius", scalar, "The inner radius."),
];

const rotatedBoxKeys: readonly Option[] = [
  optional("origin", vector, "One corner.", { required: absent("box") }),
  ...["i", "j", "k"].map((key) =>
    optional(key, vector, "One of the three edges from `origin`.", { required: absent("box") }),
  ),
];

const setKeys = [
  optional("set", word, "The set to read.", { required: absent("sets") }),
  optional("sets", list(word), "Several sets.", { releases: esi() }),
];
const zoneKeys = [
  optional("zone", word, "The zone.", { required: absent("zones", "name") }),
  optional("zones", list(word), "Several zones.", { releases: esi() }),
];
const patchKeys = [
  optional("patch", patternOfA("patch"), "The patch.", { required: absent("patches", "name") }),
  optional("patches", list(patternOfA("patch")), "Several patches.", { releases: esi() }),
];

const source = (
  name: string,
  doc: string,
  options: readonly Option[],
  releases?: Choice["releases"],
): Choice => choice(name, doc, options, { open: true, releases });

/** One source for each kind of element, whose position is that of its centre. */
function shapeSources(
  shape: string,
  where: string,
  options: readonly Option[],
  kinds: string,
  esiKinds = "",
): Choice[] {
  const of = (kind: string): Choice =>
    source(`${shape}To${kind}`, `The ${kind.toLowerCase()}s ${where}.`, options);
  const each = (names: string): Choice[] => names.match(/\w+/g)?.map(of) ?? [];
  return [...each(kinds), ...each(esiKinds).map((row) => ({ ...row, releases: esi() }))];
}

/** What selects cells, faces or points in topoSet and setFields. */
export const setSources = (): Choice[] => [
  ...shapeSources("box", "within a box along the axes", boxKeys, "Cell Face Point"),
  ...shapeSources("sphere", "within a sphere", sphereKeys, "Cell", "Face Point"),
  ...shapeSources("cylinder", "within a cylinder", cylinderKeys, "Cell Face", "Point"),
  ...shapeSources("cylinderAnnulus", "between two cylinders", annulusKeys, "Cell Face"),
  ...shapeSources("rotatedBox", "within a box at any angle", rotatedBoxKeys, "Cell"),
  ...shapeSources("patch", "at patches", patchKeys, "Face", "Cell"),
  ...shapeSources("cell", "of a set of cells", setKeys, "Cell Face Point"),
  ...shapeSources("face", "at a set of faces", setKeys, "Cell Face Point"),
  ...shapeSources("point", "at a set of points", setKeys, "Cell Face Point"),
  ...shapeSources(
    "label",
    "with the listed numbers",
    [required("value", anything, "The list of numbers.")],
    "Cell Face Point",
  ),
  ...shapeSources(
    "nearest",
    "nearest to given points",
    [required("points", list(vector), "The points.")],
    "Cell Point",
  ),
  ...shapeSources("zone", "of a zone", zoneKeys, "Cell Face Point"),
  source("fieldToCell", "The cells where a field lies in a range.", [
    required("field", nameOfA("field"), "The field."),
    required("min", scalar, "The lowest value."),
    required("max", scalar, "The highest value."),
  ]),
  source("surfaceToCell", "The cells inside, outside or near a surface.", [
    required("file", text, "The surface's file."),
  ]),
  source("setToCellZone", "Makes a zone of a set of cells.", setKeys),
  source("setToPointZone", "Makes a zone of a set of points.", setKeys),
  source("setToFaceZone", "Makes a zone of a set of faces.", [
    required("faceSet", word, "The set of faces."),
  ]),
  source("setsToFaceZone", "Makes a zone of a set of faces, facing away from a set of cells.", [
    required("faceSet", word, "The set of faces."),
    required("cellSet", word, "The cells on one side."),
  ]),
  ...namesOnly(`badQualityToCell badQualityToFace boundaryToFace faceZoneToCell faceZoneToFaceZone nbrToCell
    normalToFace regionToCell regionToFace searchableSurfaceToFaceZone setAndNormalToFaceZone shapeToCell
    surfaceToPoint targetVolumeToCell`),
  ...onlyIn(
    esi(),
    namesOnly(`boundaryToCell haloToCell regionsToCell searchableSurfaceToCell searchableSurfaceToFace
    searchableSurfaceToPoint`),
  ),
  ...onlyIn(
    esi(2006),
    namesOnly("cellToFaceZone clipPlaneToCell clipPlaneToFace clipPlaneToPoint holeToFace"),
  ),
  ...onlyIn({ ...esi(2006), ...foundation(8) }, namesOnly("planeToFaceZone")),
  ...onlyIn(foundation(9), namesOnly("patchDistanceToCell")),
  ...onlyIn(foundation(10), namesOnly("patchFluxToFace rotatedBoxToFace")),
  ...onlyIn(foundation(12), namesOnly("hemisphereToCell truncatedConeToCell")),
  ...onlyIn(foundation(13), namesOnly("setAndPointToFaceZone")),
];
