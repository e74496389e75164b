import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  function1,
  namesOnly,
  oneOf,
  onlyIn,
  optional,
  required,
  scalar,
  selector,
  text,
  userNamed,
  vector,
  word,
} from "../builders.ts";
import { absent } from "../conditions.ts";
import type { BlockType, Choice, Option } from "../types.ts";

const origin = required("origin", vector, "The centre of the rotation.", {
  unit: "m",
  mistakenAs: ["centre", "CofG", "CofR"],
});
const centreOfGravity = required("CofG", vector, "The point that the body turns about.", { unit: "m" });
const angularFrequency = { unit: "rad/s", mistakenAs: ["frequency"] };
const frequencyDoc = "The angular frequency of the oscillation: 2π over its period.";
const omega = required("omega", scalar, frequencyDoc, angularFrequency);
const swing = "The largest displacement from the rest position.";
const untilFoundation = (version: number): Option["releases"] => ({ ...esi(), ...foundation(0, version) });

const shipMotion: readonly Option[] = [
  centreOfGravity,
  required("lamda", scalar, "The ratio of the ship's size to the model's.", {
    releases: untilFoundation(10),
  }),
  required("lambda", scalar, "The ratio of the ship's size to the model's.", {
    releases: foundation(11),
    oldNames: [{ key: "lamda", readIn: {} }],
  }),
  required("rollAmax", scalar, "The largest roll amplitude.", { unit: "rad" }),
  required("rollAmin", scalar, "The smallest roll amplitude.", { unit: "rad" }),
  required("heaveA", scalar, "The heave amplitude.", { unit: "m" }),
  required("swayA", scalar, "The sway amplitude.", { unit: "m" }),
  required("Q", scalar, "The damping coefficient."),
  required("Tp", scalar, "The period of the liquid's motion.", { unit: "s" }),
  required("Tpn", scalar, "The natural period of the ship.", { unit: "s" }),
  required("dTi", scalar, "The time over which the period changes by `dTp`.", { unit: "s" }),
  required("dTp", scalar, "The change of the period in each `dTi`.", { unit: "s" }),
];

const combines = "Combines several motions.";
const partOf = (motion: BlockType): Option =>
  userNamed("<name>", oneOf(motion, anything), "One of the motions.");

const functions = (): Choice[] => [
  choice("linearMotion", "Moves at a constant velocity.", [
    required("velocity", vector, "The velocity.", { unit: "m/s" }),
  ]),
  choice("oscillatingLinearMotion", "Moves to and fro along a line, as a sine.", [
    ...onlyIn({ ...esi(0, 2112), ...foundation() }, [
      required("amplitude", vector, swing, { unit: "m" }),
      omega,
    ]),
    ...onlyIn(esi(2206), [
      required("amplitude", function1(vector), swing, { unit: "m" }),
      required("omega", function1(scalar), frequencyDoc, angularFrequency),
      optional("phaseShift", function1(scalar), "A shift of the sine in time.", { unit: "s" }),
      optional("verticalShift", function1(vector), "A displacement of the rest position.", { unit: "m" }),
    ]),
  ]),
  choice("rotatingMotion", "Turns about an axis.", [
    origin,
    required("axis", vector, "The direction of the axis."),
    required("omega", function1(scalar), "The angular speed.", {
      unit: "rad/s",
      releases: untilFoundation(10),
    }),
    ...onlyIn(foundation(11), [
      optional("omega", function1(scalar), "The angular speed.", { unit: "rad/s", required: absent("rpm") }),
      optional("rpm", function1(scalar), "The speed in revolutions a minute, in place of `omega`.", {
        instead: "Give `omega` in rad/s.",
      }),
    ]),
  ]),
  choice("oscillatingRotatingMotion", "Rocks to and fro about a point, as a sine.", [
    origin,
    required("amplitude", vector, "The largest angle about x, y and z.", { unit: "degrees" }),
    omega,
  ]),
  choice("axisRotationMotion", "Turns at a constant rate about a point.", [
    origin,
    required("radialVelocity", vector, "The angular velocity.", {
      unit: "degrees/s",
      releases: untilFoundation(11),
    }),
    required("omega", vector, "The angular velocity.", { unit: "rad/s", releases: foundation(12) }),
  ]),
  choice("SDA", "The roll, heave and sway of a ship, for sloshing in its tanks.", shipMotion),
  choice(
    "tabulated6DoFMotion",
    "Follows a table of translations and rotations.",
    [centreOfGravity, required("timeDataFileName", text, "The file with the table.")],
    { releases: untilFoundation(8), open: true },
  ),
  choice("sixDoFMotion", "Follows functions of time for translation and rotation.", [centreOfGravity], {
    releases: foundation(9),
    open: true,
  }),
  choice(
    "drivenLinearMotion",
    "Follows a body that a rigid-body solver moves.",
    [
      required("cOfGdisplacement", word, "The name under which that solver stores the body's displacement.", {
        releases: esi(2312),
      }),
    ],
    { releases: esi(), open: true },
  ),
  choice("multiMotion", combines, () => [partOf(block(solidBodyMotion))], { releases: untilFoundation(13) }),
  choice("multiMotion", combines, () => [partOf(typedMotion)], { releases: foundation(14) }),
  ...onlyIn(foundation(14), namesOnly("none multiValveEnginePistonMotion multiValveEngineValveMotion")),
];

const doc = "How the body moves in time.";
const inline = selector("solid-body motion function", functions);
const typedMotion: BlockType = block([required("type", inline, doc)]);

/** The rows that choose a motion function, in each release's form. */
export const solidBodyMotion: readonly Option[] = [
  required("solidBodyMotionFunction", { ...inline, coeffs: "optional" }, doc, {
    releases: untilFoundation(13),
  }),
  required("solidBodyMotionFunction", inline, doc, { releases: foundation(14) }),
  optional("solidBodyMotionFunction", typedMotion, doc, {
    releases: foundation(14),
  }),
];
