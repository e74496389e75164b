import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  enumeration,
  label,
  labelIn,
  list,
  nameOfA,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  text,
  tuple,
  userNamed,
  vector,
  word,
  wordLike,
} from "../builders.ts";
import { absent, is } from "../conditions.ts";
import type { FileSchema } from "../types.ts";
import { inGroups, patchType, unknownPatchType } from "./block-mesh-dict.ts";

const count = labelIn({ min: 0 });
const angle = { unit: "degrees" };

const shape = openBlock([
  optional(
    "type",
    wordLike("triSurfaceMesh", "searchableBox", "searchableSphere", "searchableCylinder", "searchablePlane"),
    "The kind of surface.",
  ),
  optional("file", text, "The surface's file, in `constant/triSurface` or `constant/geometry`."),
  optional("name", word, "The name by which the rest of this file, and the patches, know it."),
  optional("regions", openBlock(), "Patch names for the named parts of the surface."),
]);

const surface = openBlock([
  optional(
    "level",
    tuple(count, count),
    "The refinement level at the surface, and that where it bends by more than `resolveFeatureAngle`.",
  ),
  optional("regions", openBlock(), "Other levels and patch types for named parts of the surface."),
  optional(
    "patchInfo",
    openBlock([
      optional("type", patchType, "The type of the patches.", { default: "wall", ...unknownPatchType }),
      inGroups,
    ]),
    "The type and groups of the patches that the surface makes.",
  ),
  optional("faceZone", word, "Keeps the surface inside the mesh, as a face zone of this name."),
  optional("cellZone", word, "Puts the cells on one side in a zone of this name."),
  optional(
    "faceType",
    enumeration({
      internal: "Ordinary inner faces.",
      baffle: "Two boundary faces that share their points.",
      boundary: "Two free boundary faces.",
    }),
    "What the faces of `faceZone` become.",
    { default: "internal" },
  ),
]);

const volume = openBlock([
  optional("mode", wordLike("inside", "outside", "distance"), "Where to refine, relative to the surface."),
  optional(
    "levels",
    anything,
    "Pairs of a distance and a level, by rising distance. For `inside` and `outside`, the distance is ignored.",
  ),
  optional("level", anything, "The level, for `inside` and `outside`."),
]);

const pointDoc = "A point in the part of the mesh to keep. It must not lie on a cell face.";

const castellation = openBlock([
  required(
    "maxLocalCells",
    label,
    "Above this many cells on one processor, the mesh is balanced before each refinement.",
  ),
  required(
    "maxGlobalCells",
    label,
    "Refinement stops at about this many cells, counted before the outside is removed.",
  ),
  required("minRefinementCells", label, "Refinement ends once no more than this many cells are chosen."),
  optional("maxLoadUnbalance", scalar, "The imbalance between processors that is tolerated, as a fraction.", {
    default: 0,
  }),
  required("nCellsBetweenLevels", label, "The layers of cells between one level and the next."),
  optional("features", anything, "Files of feature edges, each with its refinement level."),
  required(
    "refinementSurfaces",
    block([userNamed("<surface>", surface, "A surface of `geometry` that the mesh follows.")]),
    "The surfaces to refine at and to cut the mesh by.",
  ),
  optional("resolveFeatureAngle", scalar, "Where a surface bends by more, it gets its higher level.", angle),
  optional(
    "refinementRegions",
    block([userNamed("<surface>", volume, "A surface of `geometry` to refine in or near.")]),
    "Volumes to refine.",
  ),
  optional("locationInMesh", vector, pointDoc, {
    required: absent("locationsInMesh"),
    releases: { ...esi(), ...foundation(0, 9) },
  }),
  optional("insidePoint", vector, pointDoc, {
    required: absent("insidePoints", "outsidePoint", "outsidePoints"),
    releases: foundation(10),
    oldNames: [{ key: "locationInMesh" }],
  }),
  optional(
    "locationsInMesh",
    list(tuple(vector, word)),
    "Several points, each with the cell zone of its part.",
    { releases: esi() },
  ),
  optional("insidePoints", list(vector), "A point in each part of the mesh to keep.", {
    releases: foundation(10),
    instead: "Write `locationInMesh`.",
  }),
  optional("outsidePoint", vector, "A point in a part of the mesh to remove.", { releases: foundation(10) }),
  optional("outsidePoints", list(vector), "A point in each part of the mesh to remove.", {
    releases: foundation(10),
  }),
  required("allowFreeStandingZoneFaces", onOff, "Lets a face zone stand where it bounds no cell zone."),
]);

const snapping = openBlock([
  required("nSmoothPatch", count, "Passes of smoothing over the boundary before it is moved."),
  required("tolerance", scalar, "How far a point may be drawn to the surface, in local edge lengths."),
  required("nSolveIter", count, "Iterations that spread the boundary's motion inward."),
  required("nRelaxIter", count, "Attempts at a valid mesh, each with less motion."),
  optional("nFeatureSnapIter", label, "Iterations of snapping to feature edges. Without it there are none."),
  optional("implicitFeatureSnap", onOff, "Finds feature edges by sampling the surface.", { default: false }),
  optional("explicitFeatureSnap", onOff, "Uses the edges listed in `features`.", { default: true }),
  optional("multiRegionFeatureSnap", onOff, "Snaps to the lines between surfaces too.", { default: false }),
]);

const layer = openBlock([required("nSurfaceLayers", label, "The number of layers.")]);

const layering = openBlock([
  required(
    "relativeSizes",
    anything,
    "Whether thicknesses are fractions of the cell size beside the layers, or metres.",
  ),
  required(
    "layers",
    block([
      userNamed("<patch>", layer, "A patch, group or pattern that gets layers.", { refersTo: "patch" }),
    ]),
    "Where to add layers.",
  ),
  optional(
    "expansionRatio",
    scalarIn({ above: 0 }),
    "Each layer's thickness over that of the one nearer the wall. Give two of this and the three thicknesses.",
  ),
  optional("firstLayerThickness", scalar, "The thickness of the layer at the wall."),
  optional("finalLayerThickness", scalar, "The thickness of the layer farthest from the wall."),
  optional("thickness", scalar, "The thickness of all layers together."),
  required("minThickness", scalar, "Where the layers would be thinner in all, none are added."),
  required("nGrow", label, "Rings of faces around a place without layers that get none either."),
  required("featureAngle", scalar, "Layers stop at edges that bend by more.", angle),
  required("maxFaceThicknessRatio", scalar, "Layers stop on faces that are warped by more."),
  optional(
    "maxThicknessToMedialRatio",
    scalar,
    "Thins the layers where they would take more of a narrow gap.",
  ),
  optional("minMedialAxisAngle", scalar, "The angle by which the middle of a gap is recognised.", {
    ...angle,
    oldNames: [{ key: "minMedianAxisAngle", readIn: { ...esi(0, 2212), ...foundation() } }],
  }),
  optional("nRelaxIter", label, "Attempts at a valid mesh, each with less motion."),
  optional("nSmoothSurfaceNormals", label, "Passes of smoothing over the surface normals."),
  optional("nSmoothNormals", label, "Passes of smoothing over the direction of motion inside."),
  optional("nSmoothThickness", label, "Passes of smoothing over the thickness."),
  required("nBufferCellsNoExtrude", label, "Cells over which the layers step down where they end."),
  required("nLayerIter", label, "The most iterations of adding layers."),
  optional("nRelaxedIter", label, "After this many, the `relaxed` quality limits apply."),
]);

const quality = openBlock([
  optional("maxNonOrtho", scalar, "The greatest non-orthogonality. 180 turns the check off.", angle),
  optional("maxBoundarySkewness", scalar, "The greatest skewness of boundary faces."),
  optional("maxInternalSkewness", scalar, "The greatest skewness of inner faces."),
  optional("maxConcave", scalar, "The greatest concavity of a face.", angle),
  optional("minVol", scalar, "The least volume of a face's pyramid.", { unit: "m³" }),
  optional("minTetQuality", scalar, "The least quality of the tetrahedra that particle tracking uses."),
  optional("minDeterminant", scalar, "The least cell determinant, where 1 is a cube."),
  optional("nSmoothScale", label, "Passes that spread a reduction of motion."),
  optional("errorReduction", scalar, "The factor on the motion at a faulty place."),
  optional("relaxed", openBlock(), "Looser limits for the late iterations of adding layers."),
]);

export const snappyHexMeshDict: FileSchema = {
  name: "snappyHexMeshDict",
  root: openBlock([
    required("castellatedMesh", onOff, "Refines the background mesh and removes the cells outside."),
    required("snap", onOff, "Moves the boundary onto the surfaces."),
    required("addLayers", onOff, "Adds layers of thin cells at walls."),
    required(
      "geometry",
      block([userNamed("<surface>", shape, "A surface file or a simple shape.")]),
      "The surfaces that the other blocks refer to.",
    ),
    required("castellatedMeshControls", castellation, "The settings of refinement."),
    optional("snapControls", snapping, "The settings of snapping.", {
      required: true,
      readWhen: is("snap", true),
    }),
    optional("addLayersControls", layering, "The settings of layers.", {
      required: true,
      readWhen: is("addLayers", true),
    }),
    required("meshQualityControls", quality, "Limits on cell quality. A change that breaks one is undone."),
    required("mergeTolerance", scalar, "Points closer than this fraction of the domain's size are one."),
    optional("libs", list(nameOfA("library")), "Libraries to load."),
  ]),
};
