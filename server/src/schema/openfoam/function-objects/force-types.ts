import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  label,
  list,
  nameOfA,
  onlyIn,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  vector,
  word,
} from "../builders.ts";
import { absent, allOf, given, is } from "../conditions.ts";
import type { Choice, Option } from "../types.ts";
import { fieldName, patchList, phase } from "./shared-options.ts";

const positive = scalarIn({ above: 0 });
const centreDoc = "The point that moments are taken about.";
const frameKeys = ["coordinateSystem", "origin"];
const density = { unit: "kg/m³" };
const fromStresses = is("directForceDensity", false);

const forceOptions: readonly Option[] = [
  required("patches", patchList, "The patches to integrate over.", {
    readWhen: fromStresses,
    mistakenAs: ["patch"],
    releases: { ...esi(), ...foundation(0, 12) },
  }),
  optional("patches", patchList, "The patches to integrate over.", {
    required: absent("patch"),
    releases: foundation(13),
  }),
  optional("patch", nameOfA("patch"), "The patch to integrate over.", {
    releases: foundation(13),
    instead: "Write `patches` and a list.",
  }),
  fieldName("p", "The pressure."),
  fieldName("U", "The velocity."),
  optional(
    "rho",
    nameOfA("scalarField", "rhoInf"),
    "The density field, or `rhoInf` for an incompressible solver, which has none.",
    { default: "rho", mistakenAs: ["rhoName"] },
  ),
  optional("rhoInf", positive, "The density that turns kinematic pressure into a force.", {
    ...density,
    readWhen: allOf(is("rho", "rhoInf"), fromStresses),
    required: true,
    otherwise: "stops, or gives forces that make no sense",
  }),
  optional("pRef", scalar, "A pressure to subtract before integrating.", { unit: "Pa", default: 0 }),
  optional("CofR", vector, centreDoc, {
    unit: "m",
    required: absent(...frameKeys),
    suggested: "(0 0 0)",
    mistakenAs: ["centreOfRotation"],
  }),
  optional("coordinateSystem", anything, "The frame that the results are given in, in place of `CofR`."),
  optional("origin", vector, "The origin of the frame, in place of `CofR`.", { unit: "m" }),
  ...["e1", "e2", "e3", "rotation", "coordinateRotation"].map((key) =>
    optional(key, anything, "The orientation of the frame at `origin`."),
  ),
  optional("porosity", onOff, "Whether the drag of porous zones is included.", { default: false }),
  optional(
    "directForceDensity",
    onOff,
    "Whether the force is integrated from the field `fD`, instead of from pressure and shear.",
    { default: false },
  ),
  optional("fD", word, "The force density, with `directForceDensity`.", { default: "fD" }),
  optional(
    "binData",
    openBlock([
      optional("nBin", label, "How many slices."),
      optional("direction", vector, "The direction across the slices."),
      optional("cumulative", onOff, "Whether each slice includes those before it."),
    ]),
    "Also gives the force in slices of the body.",
  ),
  optional("writeFields", onOff, "Whether the force on each face is written as a field.", {
    default: false,
    releases: esi(),
  }),
  phase,
];

const withCentre = { readWhen: given("CofR") };

const coefficientOptions: readonly Option[] = [
  ...forceOptions,
  required("magUInf", positive, "The free-stream speed.", {
    unit: "m/s",
    otherwise: "stops, or divides by zero",
  }),
  required("lRef", positive, "The reference length of the moment coefficients.", {
    unit: "m",
    otherwise: "stops, or divides by zero",
  }),
  required("Aref", positive, "The reference area.", { unit: "m²", otherwise: "stops, or divides by zero" }),
  required("rhoInf", scalar, "The free-stream density.", density),
  required("liftDir", vector, "The direction of lift.", withCentre),
  required("dragDir", vector, "The direction of drag.", withCentre),
  required("pitchAxis", vector, "The axis of the pitching moment.", { releases: foundation() }),
  ...onlyIn(esi(), [
    optional("pitchAxis", vector, "Not needed: the axis follows from `liftDir` and `dragDir`."),
    optional("coefficients", list(word), "The coefficients to write, such as `Cd` and `Cl`.", {
      default: { described: "all" },
    }),
  ]),
];

export const forceTypes = (): Choice[] => [
  choice("forces", "Integrates pressure and shear over patches to forces and moments.", forceOptions),
  choice("forceCoeffs", "Lift, drag and moment coefficients of patches.", coefficientOptions),
];
