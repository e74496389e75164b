import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  list,
  nameOfA,
  namesOnly,
  oneOf,
  onlyIn,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  selector,
  sequence,
  tuple,
  vector,
  word,
  wordLike,
} from "../builders.ts";
import { absent, condition } from "../conditions.ts";
import type { FileSchema, Option, OptionDetails, ValueType } from "../types.ts";

const coupling: readonly Option[] = [
  optional(
    "neighbourPatch",
    nameOfA("patch"),
    "The patch on the other side, which must name this one in turn.",
    {
      required: absent("coupleGroup"),
    },
  ),
  optional("coupleGroup", word, "A group that holds just this patch and its partner.", { releases: esi() }),
  optional("matchTolerance", scalar, "How far paired faces may differ, relative to their size.", {
    default: 1e-4,
  }),
  optional(
    "transform",
    wordLike("rotational", "translational", "noOrdering", "none"),
    "How one side maps onto the other.",
  ),
  optional("rotationAxis", vector, "The axis of a rotational mapping."),
  optional("rotationCentre", vector, "A point on that axis."),
  optional("separationVector", vector, "From this side to the other, for a translational mapping."),
];

const mapped = "Takes its values from another patch or region.";

export const patchType = selector("patch type", () => [
  choice("patch", "A boundary with no special meaning, such as an inlet or outlet.", []),
  choice("wall", "A solid wall. Wall functions and the wall distance need this type.", []),
  choice("empty", "The front and back of a 2-D or 1-D mesh, one cell apart.", []),
  choice("wedge", "One side of an axisymmetric slice, one cell thick. Each side is a patch of its own.", []),
  choice("symmetryPlane", "A mirror plane. All its faces must lie in one plane.", []),
  choice("symmetry", "A mirror that need not be flat.", []),
  choice("cyclic", "Periodic: joined face by face to `neighbourPatch`.", coupling, { open: true }),
  choice("cyclicSlip", "A periodic patch on which mesh points may slide.", coupling, { open: true }),
  choice("cyclicAMI", "Joined by interpolation to a patch whose faces differ.", coupling, {
    open: true,
    releases: { ...esi(), ...foundation(0, 10) },
  }),
  choice("mappedWall", "A wall that exchanges values with another patch or region."),
  ...namesOnly("processor processorCyclic genericPatch"),
  ...namesOnly("mappedPatch mappedWallVariableThickness", {
    doc: mapped,
    releases: { ...esi(), ...foundation(0, 10) },
  }),
  ...namesOnly("mapped mappedInternal mappedExtrudedWall", { doc: mapped, releases: foundation(11) }),
  ...onlyIn({ ...esi(), ...foundation(0, 9) }, namesOnly("cyclicACMI")),
  ...onlyIn({ ...esi(), ...foundation(0, 7) }, namesOnly("nonuniformTransformCyclic oldCyclic")),
  ...onlyIn(esi(), namesOnly("overset cyclicPeriodicAMI")),
  ...onlyIn(foundation(0, 9), namesOnly("cyclicRepeatAMI regionCoupled regionCoupledWall")),
  ...onlyIn(foundation(8), namesOnly("mergedCyclic")),
  ...onlyIn(foundation(9), namesOnly("internal")),
  ...onlyIn(foundation(10), namesOnly("nonConformalCyclic nonConformalError nonConformalProcessorCyclic")),
  ...onlyIn(foundation(11), namesOnly("filmWall filmSurface mappedFilmWall mappedFilmSurface")),
  ...onlyIn(foundation(12), namesOnly("nonConformalMappedWall")),
]);

export const unknownPatchType: OptionDetails = { otherwise: "treats it as a plain patch, or stops" };

export const inGroups = optional(
  "inGroups",
  list(word),
  "Groups to put the patch in, so that one entry of a field serves them all.",
);

/** The reader of the blocks judges these lists, and says more than their shape could. */
const listOf = (name: string): ValueType => ({ kind: "any", name: `list of ${name}` });

const patch = block([
  required("type", patchType, "The kind of boundary.", { suggested: "patch", ...unknownPatchType }),
  required("faces", listOf("faces"), "The block faces that make up the patch, each as its four vertices."),
  inGroups,
  optional("physicalType", word, "A label for other tools; the solver ignores it."),
]);

const defaultPatch = block([
  optional("name", word, "Its name.", { default: "defaultFaces" }),
  optional("type", patchType, "Its type.", { default: "empty", ...unknownPatchType }),
]);

const scaleDoc = "Metres for each unit of the vertices: 0.001 where they are in millimetres.";
const factor = scalarIn({ above: 0 });
const otherwise = "does not scale the mesh as meant";

const esiScale: OptionDetails = { default: 1, otherwise, oldNames: [{ key: "convertToMeters" }] };

const root = openBlock([
  optional("scale", factor, scaleDoc, { ...esiScale, releases: esi(0, 1912) }),
  optional("scale", oneOf(factor, vector), `${scaleDoc} It may be a vector, with a factor for each axis.`, {
    ...esiScale,
    releases: esi(2006),
  }),
  optional("scale", factor, scaleDoc, { default: 1, otherwise, releases: foundation() }),
  optional("convertToMeters", factor, `${scaleDoc} The same as \`scale\`.`, {
    default: 1,
    otherwise,
    releases: foundation(),
  }),
  optional("units", anything, "The unit of the vertices, such as `[mm]`, in place of `scale`.", {
    releases: foundation(14),
    instead: "Write `scale`, in metres for each unit.",
  }),
  optional("prescale", oneOf(scalar, vector), "A scaling before `transform`.", { releases: esi(2106) }),
  optional("transform", openBlock(), "A coordinate system that moves or turns the whole mesh.", {
    releases: esi(2106),
  }),
  required("vertices", listOf("points"), "The corners of the blocks, numbered from 0."),
  required(
    "blocks",
    listOf("blocks"),
    "Each is `hex (8 vertices) (cells in x y z) simpleGrading (3 ratios)`. The first four vertices run anticlockwise as seen from the other four. A word before the cells names a cell zone.",
  ),
  optional(
    "edges",
    listOf("edges"),
    "Curved block edges, such as `arc 0 1 (x y z)`. The others are straight.",
  ),
  optional("faces", listOf("faces"), "Block faces to project onto surfaces of `geometry`."),
  optional("geometry", openBlock(), "Surfaces to project vertices, edges and faces onto."),
  optional(
    "boundary",
    oneOf(list(oneOf(sequence(word, patch), anything)), anything),
    "The patches, each with its type and faces.",
    { mistakenAs: ["boundaries"] },
  ),
  optional(
    "patches",
    list(sequence(patchType, word, listOf("faces"))),
    "The old form of `boundary`: a type, a name and faces for each patch.",
    unknownPatchType,
  ),
  optional("defaultPatch", defaultPatch, "The patch that takes the outer faces that no other lists."),
  optional(
    "mergePatchPairs",
    list(tuple(nameOfA("patch"), nameOfA("patch"))),
    "Pairs of patches to stitch together, where the cells on the two sides do not match.",
  ),
  optional(
    "mergeType",
    enumeration({
      topology: "Joins blocks that share vertices.",
      points: "Joins points that coincide, as collapsed blocks need.",
    }),
    "How blocks are joined.",
    { default: "topology", releases: esi(2006), otherwise: "warns and joins by topology" },
  ),
  optional("fastMerge", onOff, "Joins blocks by their shared vertices, without comparing points.", {
    default: false,
  }),
  optional(
    "checkFaceCorrespondence",
    onOff,
    "Stops where the points of two blocks differ on their shared face.",
    { default: true },
  ),
  optional("verbose", onOff, "Prints each step.", { default: true }),
]);

/** Tutorials keep the part that differs from another case in a `.orig` file, and merge the two by script. */
const mayBePartial = condition(
  "a script builds the file from this one",
  ({ foamCase, document }) =>
    foamCase.scripts.exist && document.file.path.endsWith(".orig") && !document.dictionary.get("vertices"),
);

export const blockMeshDict: FileSchema = {
  name: "blockMeshDict",
  root: { ...root, skippedWhen: mayBePartial },
};
