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
  optional,
  patternOfA,
  required,
  scalar,
  sequence,
  word,
} from "../builders.ts";
import { absent, allOf, inReleases, is } from "../conditions.ts";
import type { Choice, Option } from "../types.ts";
import { sampledSurface } from "./sampling-types.ts";
import { fieldName, fields, patchList, phase, surfaceFormat, wallPatches } from "./shared-options.ts";

const open = { open: true };
const result = optional("result", word, "The name of the field that it stores.");
const operand = optional("field", nameOfA("field"), "The field to work on.");

const ofOneField = (name: string, doc: string): Choice =>
  choice(name, doc, [{ ...operand, required: true }, result], open);
const ofFields = (name: string, doc: string): Choice => choice(name, doc, [fields("combine"), result], open);
const ofTheFlow = (name: string, doc: string): Choice => choice(name, doc, [operand, result], open);

const perField = { ...esi(), ...foundation(0, 7) };
const base = enumeration({ time: "Weights each step by its length.", iteration: "Weights all steps alike." });
const windowOption = optional(
  "window",
  scalar,
  "Averages over only this much recent time, or this many iterations.",
);
const windowName = optional("windowName", word, "A suffix for the names of the averaged fields.");

const averageOptions = (needed: Option["required"]): Option[] => [
  optional("mean", onOff, "Whether the mean is kept, as `<field>Mean`.", {
    required: needed,
    suggested: "on",
  }),
  optional("prime2Mean", onOff, "Whether the variance is kept, as `<field>Prime2Mean`. It needs `mean`.", {
    required: needed,
    suggested: "off",
  }),
  optional("base", base, "How the steps are weighted.", { required: needed, suggested: "time" }),
  windowOption,
  windowName,
];

const averagedField = block([
  ...averageOptions(inReleases(perField)),
  ...onlyIn(esi(), [
    optional(
      "windowType",
      enumeration({
        none: "No window.",
        approximate: "A decaying average, which stores nothing more.",
        exact: "Stores every step of the window.",
      }),
      "How the window is kept.",
    ),
    optional("allowRestart", onOff, "Whether an exact window survives a restart."),
  ]),
]);

const reduction: readonly Option[] = [
  fields("reduce"),
  required("writeFields", onOff, "Whether the values themselves are written too.", { suggested: "false" }),
  optional("weightField", nameOfA("field", "none"), "A field to weight by, such as `phi` or `rho`."),
  optional("weightFields", list(nameOfA("field", "none")), "Fields whose product is the weight."),
  optional("scaleFactor", scalar, "A factor on the result.", { default: 1 }),
];

const weighted = { releases: { ...esi(), ...foundation(0, 8) } };
const sharedOperations = [
  ...namesOnly("none sum sumMag average min max CoV"),
  ...namesOnly("weightedSum weightedAverage", weighted),
  ...namesOnly("minMag maxMag", { releases: foundation(9) }),
  ...namesOnly("UI", { releases: foundation(13) }),
];
const operation = (...more: Choice[]): Option =>
  required("operation", enumeration({}, ...sharedOperations, ...more), "How the values become one number.");

const byRegionType = { ...esi(), ...foundation(0, 10) };

const surfaceValueOptions: readonly Option[] = [
  ...reduction,
  operation(
    ...namesOnly("areaAverage areaIntegrate areaNormalAverage areaNormalIntegrate"),
    ...namesOnly("weightedAreaAverage weightedAreaIntegrate", weighted),
    ...namesOnly("sumDirection sumDirectionBalance", { releases: byRegionType }),
    ...namesOnly("orientedSum", { releases: foundation(9) }),
    ...namesOnly(
      `uniformity weightedUniformity absWeightedSum absWeightedAverage absWeightedAreaAverage
      absWeightedAreaIntegrate absWeightedUniformity`,
      { releases: esi() },
    ),
  ),
  ...onlyIn(byRegionType, [
    required(
      "regionType",
      enumeration(
        {
          patch: "The patch that `name` gives.",
          faceZone: "The face zone that `name` gives.",
          sampledSurface: "The surface that `sampledSurfaceDict` describes.",
        },
        ...namesOnly("functionObjectSurface", { releases: esi() }),
      ),
      "What kind of surface is reduced.",
      { mistakenAs: ["source"] },
    ),
    optional("name", nameOfA("patch"), "The patch.", {
      readWhen: allOf(is("regionType", "patch"), absent("names")),
      required: true,
      mistakenAs: ["sourceName"],
    }),
    optional("name", nameOfA("faceZone"), "The face zone.", {
      readWhen: allOf(is("regionType", "faceZone"), absent("names")),
      required: true,
      mistakenAs: ["sourceName"],
    }),
  ]),
  optional("names", list(word), "Several patches or face zones, in place of `name`.", {
    releases: esi(2006),
  }),
  ...onlyIn(foundation(11), [
    optional("select", word, "What kind of surface is reduced: `patch`, `faceZone` or `sampledSurface`."),
    optional("patch", patternOfA("patch"), "The patch."),
    optional("patches", patchList, "The patches.", { releases: foundation(13) }),
    optional("faceZone", oneOf(nameOfA("faceZone"), anything), "The face zone."),
  ]),
  optional("sampledSurfaceDict", sampledSurface, "The surface to sample."),
  optional("writeArea", onOff, "Whether the table has the area too.", { default: false }),
  { ...surfaceFormat, required: is("writeFields", true) },
];

const volumeValueOptions: readonly Option[] = [
  ...reduction,
  operation(
    ...namesOnly("volAverage volIntegrate"),
    ...namesOnly("weightedVolAverage weightedVolIntegrate", weighted),
  ),
  ...onlyIn(byRegionType, [
    optional(
      "regionType",
      enumeration(
        { all: "Every cell.", cellZone: "The cell zone that `name` gives." },
        ...namesOnly("cellSet", { releases: esi() }),
      ),
      "Which cells are reduced.",
      { default: "all" },
    ),
    required("name", patternOfA("cellZone"), "The cell zone.", { readWhen: is("regionType", "cellZone") }),
  ]),
  optional("cellZone", oneOf(nameOfA("cellZone", "all"), anything), "The cell zone, or `all`.", {
    releases: foundation(11),
  }),
];

export const fieldTypes = (): Choice[] => [
  choice("fieldMinMax", "Records the smallest and largest value of fields.", [
    fields("search"),
    optional("location", onOff, "Whether it records where they lie.", { default: true }),
    optional(
      "mode",
      enumeration({ magnitude: "Of the magnitude.", component: "Of each component." }),
      "How vectors and tensors are compared.",
      { default: "magnitude" },
    ),
  ]),
  choice("fieldAverage", "Keeps running means and variances of fields.", [
    required(
      "fields",
      list(sequence(nameOfA("field"), averagedField)),
      "The fields to average, each with its settings.",
      { releases: perField },
    ),
    required(
      "fields",
      list(oneOf(sequence(nameOfA("field"), averagedField), nameOfA("field"))),
      "The fields to average.",
      { releases: foundation(8) },
    ),
    ...onlyIn(foundation(8), averageOptions(false)),
    optional("restartOnRestart", onOff, "Whether averaging starts afresh when the run is resumed.", {
      default: false,
      mistakenAs: ["resetOnRestart"],
    }),
    optional("restartOnOutput", onOff, "Whether averaging starts afresh after each write.", {
      default: false,
      mistakenAs: ["resetOnOutput"],
    }),
    optional("periodicRestart", onOff, "Whether averaging starts afresh after each `restartPeriod`.", {
      default: false,
    }),
    required("restartPeriod", scalar, "The time between fresh starts.", {
      unit: "s",
      readWhen: is("periodicRestart", true),
    }),
    optional("restartTime", scalar, "A time at which averaging starts afresh, once.", {
      unit: "s",
      releases: esi(),
    }),
  ]),
  choice(
    "surfaceFieldValue",
    "Sums, averages or integrates fields over a patch, face zone or surface.",
    surfaceValueOptions,
    open,
  ),
  choice(
    "volFieldValue",
    "Sums, averages or integrates fields over the mesh or a cell zone.",
    volumeValueOptions,
    open,
  ),
  choice("yPlus", "Stores y+ on the walls, and logs its range.", [phase], open),
  choice("wallShearStress", "Stores the shear stress on the walls.", [wallPatches, phase], open),
  choice("wallHeatFlux", "Stores the heat flux through the walls.", [wallPatches, phase], open),
  choice(
    "turbulenceFields",
    "Stores quantities of the turbulence model, such as `R` or `omega`.",
    [
      optional("fields", list(word), "The quantities to store.", { required: absent("field") }),
      optional("field", word, "One quantity to store."),
      phase,
    ],
    open,
  ),
  choice(
    "readFields",
    "Loads fields from the time folder for other function objects.",
    [required("fields", list(word), "The fields to load.")],
    open,
  ),
  choice(
    "pressure",
    "Converts pressure to total pressure or a pressure coefficient.",
    [operand, result, fieldName("U", "The velocity.")],
    open,
  ),
  choice("writeCellCentres", "Writes the cell centres as fields."),
  choice("writeCellVolumes", "Writes the cell volumes as a field."),
  ofTheFlow("CourantNo", "Stores the Courant number of each cell."),
  ofTheFlow("MachNo", "Stores the Mach number."),
  ofTheFlow("PecletNo", "Stores the Péclet number of each face."),
  ofTheFlow("Q", "Stores the Q criterion, which marks vortices."),
  ofTheFlow("Lambda2", "Stores the λ₂ criterion, which marks vortices."),
  ofTheFlow("vorticity", "Stores the curl of the velocity."),
  ofTheFlow("enstrophy", "Stores half the squared vorticity."),
  ofTheFlow("streamFunction", "Stores the stream function of a 2-D flow."),
  ofOneField("mag", "Stores the magnitude of a field."),
  ofOneField("magSqr", "Stores the squared magnitude of a field."),
  ofOneField("grad", "Stores the gradient of a field."),
  ofOneField("div", "Stores the divergence of a field."),
  ofOneField("ddt", "Stores the time derivative of a field."),
  ofOneField("components", "Stores each component of a field."),
  ofFields("add", "Stores the sum of fields."),
  ofFields("subtract", "Stores the first field less the others."),
  ofFields("multiply", "Stores the product of fields."),
];
