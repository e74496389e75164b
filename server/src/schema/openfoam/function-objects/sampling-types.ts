import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  label,
  labelIn,
  list,
  nameOfA,
  namedBlockList,
  namesOnly,
  oneOf,
  onlyIn,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  selector,
  userNamed,
  vector,
  word,
} from "../builders.ts";
import { absent, given } from "../conditions.ts";
import type { BlockType, Choice, Option, ValueType } from "../types.ts";
import {
  fieldName,
  fields,
  formatOptions,
  interpolationScheme,
  patchList,
  setFormat,
  surfaceFormat,
} from "./shared-options.ts";

const esiSampling = onlyIn(esi(), [
  optional("verbose", onOff, "Whether the log lists what is sampled.", { default: false }),
  optional("sampleOnExecute", onOff, "Whether it samples at each execution, and not only when it writes.", {
    default: false,
  }),
]);

const probeOptions: readonly Option[] = [
  fields("record"),
  required(
    "probeLocations",
    list(vector),
    "The points to record at. One outside the mesh draws a warning and gives no data.",
    { unit: "m", mistakenAs: ["points", "locations", "probes"] },
  ),
  optional(
    "fixedLocations",
    onOff,
    "Whether the probes stay in place when the mesh moves, instead of moving with their cells.",
  ),
  { ...interpolationScheme, default: "cell" },
  optional("includeOutOfBounds", onOff, "Whether a probe outside the mesh keeps its column in the table.", {
    default: true,
    releases: esi(),
  }),
  ...esiSampling,
];

const line: readonly Option[] = [
  required("start", vector, "One end of the line.", { unit: "m" }),
  required("end", vector, "The other end of the line.", { unit: "m" }),
];
const evenLine = [...line, required("nPoints", labelIn({ min: 1 }), "How many points to sample.")];
const points = [required("points", list(vector), "The points to sample.", { unit: "m" })];

/** ESI's name, Foundation's name, and what both do. */
const renamedSets: readonly [string, string, string, readonly Option[]][] = [
  ["uniform", "lineUniform", "Evenly spaced points on a line.", evenLine],
  ["face", "lineFace", "The points where a line crosses faces.", line],
  ["midPoint", "lineCell", "One point in each cell that a line crosses.", line],
  ["midPointAndFace", "lineCellFace", "A point at each face and in each cell along a line.", line],
  ["cloud", "points", "Listed points.", points],
];

const setType = selector(
  "kind of set",
  () => [
    ...renamedSets.flatMap(([old, name, doc, options]) => [
      choice(old, doc, options, { releases: { ...esi(), ...foundation(0, 5) }, replacedBy: name }),
      choice(name, doc, options, { releases: foundation(6) }),
    ]),
    ...onlyIn(
      esi(),
      namesOnly(
        "array patchSeed patchCloud polyLine patchEdge abaqusMesh shortestPath cellCentre circle triSurfaceMeshPointSet",
      ),
    ),
    ...onlyIn(
      foundation(),
      namesOnly(
        "arcUniform boundaryPoints boundaryRandom boxUniform cellSet circleRandom faceSet sphereRandom triSurface triSurfaceMesh",
      ),
    ),
  ],
  { partial: true },
);

const sampledSet = openBlock([
  required("type", setType, "How the points are placed."),
  optional(
    "axis",
    enumeration(
      {
        x: "The x coordinate.",
        y: "The y coordinate.",
        z: "The z coordinate.",
        xyz: "All three coordinates.",
        distance: "The distance along the set.",
      },
      { name: "default", releases: foundation(10) },
    ),
    "What the first columns of the table hold.",
    { required: true, releases: { ...esi(0, 2112), ...foundation(0, 9) }, suggested: "distance" },
  ),
]);

const isoValue = [
  optional("isoField", nameOfA("scalarField"), "The field whose level set is sampled."),
  optional("isoValue", scalar, "The level."),
  optional("isoValues", list(scalar), "Several levels, in place of `isoValue`."),
];

export const sampledSurface = openBlock([
  required(
    "type",
    selector(
      "kind of surface",
      () => [
        choice("patch", "The faces of patches.", [optional("patches", patchList, "The patches to sample.")]),
        choice("isoSurface", "Where a field has a given value.", isoValue),
        choice("cuttingPlane", "A plane through the mesh."),
        ...namesOnly(`plane cutPlane patchInternalField distanceSurface thresholdCellFaces triSurface triSurfaceMesh
          interface meshedSurface meshedSurfaceNormal sampledTriSurfaceMesh sampledTriSurfaceMeshNormal faceZone
          isoSurfacePoint isoSurfaceTopo isoSurfaceCell surfaceCut none`),
      ],
      { partial: true },
    ),
    "How the surface is made.",
  ),
  optional("interpolate", onOff, "Whether values are given at its points, instead of on its faces.", {
    default: false,
  }),
]);

/** Both forks take a list of named blocks, and the later releases a block of blocks. */
function namedSamples(body: BlockType, doc: string): ValueType {
  return oneOf(block([userNamed("<name>", oneOf(body, anything), doc)]), namedBlockList(body));
}

const streamlineOptions: readonly Option[] = [
  fields("sample along the lines"),
  fieldName("U", "The velocity to follow."),
  setFormat,
  required("lifeTime", labelIn({ min: 1 }), "The most steps that a line may take."),
  required("seedSampleSet", oneOf(sampledSet, word), "The points that the lines start from."),
  optional(
    "direction",
    enumeration(
      { forward: "With the flow.", backward: "Against the flow." },
      { name: "bidirectional", releases: esi(), replacedBy: "both" },
      { name: "both", releases: foundation() },
    ),
    "Which way the lines run from their seeds.",
  ),
  optional("nSubCycle", label, "Steps in each cell. Give this or `trackLength`."),
  optional("trackLength", scalar, "The length of a step. Give this or `nSubCycle`.", { unit: "m" }),
  interpolationScheme,
];

export const samplingTypes = (): Choice[] => [
  choice("probes", "Records fields at fixed points, one table a field.", probeOptions),
  choice(
    "patchProbes",
    "Records fields at the patch faces nearest to given points.",
    [
      ...probeOptions,
      ...onlyIn(esi(), [
        optional("patches", patchList, "The patches to probe."),
        optional("patch", word, "The patch to probe.", { required: absent("patches") }),
      ]),
      required("patchName", nameOfA("patch"), "The patch to probe.", { releases: foundation() }),
    ],
    { open: true },
  ),
  choice(
    "sets",
    "Samples fields along lines and at sets of points.",
    [
      { ...fields("sample"), readWhen: given("sets") },
      optional("sets", namedSamples(sampledSet, "A set of points."), "The sets, by name."),
      { ...setFormat, readWhen: given("sets") },
      interpolationScheme,
      formatOptions,
      ...esiSampling,
    ],
    { open: true },
  ),
  choice(
    "surfaces",
    "Samples fields on planes, patches and iso-surfaces.",
    [
      { ...fields("sample"), readWhen: given("surfaces") },
      optional("surfaces", namedSamples(sampledSurface, "A surface."), "The surfaces, by name."),
      { ...surfaceFormat, required: given("surfaces") },
      interpolationScheme,
      formatOptions,
      ...esiSampling,
    ],
    { open: true },
  ),
  choice("streamLine", "Traces streamlines and samples fields along them.", streamlineOptions, {
    open: true,
    replacedBy: "streamlines",
  }),
  choice("streamlines", "Traces streamlines and samples fields along them.", streamlineOptions, {
    open: true,
  }),
  choice(
    "interfaceHeight",
    "Records the height of a free surface above given points.",
    [
      required("locations", list(vector), "The points through which the height is measured.", { unit: "m" }),
      optional("alpha", nameOfA("scalarField"), "The phase fraction.", { default: "alpha" }),
      optional("liquid", onOff, "Whether that phase is the lower one.", { default: true }),
      interpolationScheme,
    ],
    { open: true },
  ),
];
