import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  enumeration,
  label,
  labelIn,
  list,
  namesOnly,
  onlyIn,
  oneOf,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  word,
  wordLike,
} from "../builders.ts";
import { is, isNot } from "../conditions.ts";
import type { Option } from "../types.ts";

const intervalDetails = { oldNames: [{ key: "writeFrequency" }], mistakenAs: ["outputInterval"] };
const compression = "Whether written files are gzipped. Binary files never are.";
const switchNames = namesOnly("on off true false yes no y n t f none");

export const outputOptions: readonly Option[] = [
  optional(
    "writeControl",
    enumeration(
      {
        timeStep: "Write every `writeInterval` steps.",
        runTime: "Write at the step nearest to each `writeInterval` seconds of simulated time.",
        adjustableRunTime: "As `runTime`, but an adjusted time step is trimmed to land on the write time.",
        clockTime: "Write every `writeInterval` seconds of real time.",
        cpuTime: "Write every `writeInterval` seconds of CPU time.",
      },
      ...onlyIn(esi(), [
        { ...choice("adjustable", "Short for `adjustableRunTime`."), replacedBy: "adjustableRunTime" },
        choice("none", "Never write."),
      ]),
    ),
    "What `writeInterval` counts.",
    { default: "timeStep", mistakenAs: ["outputControl"] },
  ),
  required("writeInterval", scalarIn({ min: 1 }), "The number of steps between writes.", {
    readWhen: is("writeControl", "timeStep"),
    ...intervalDetails,
  }),
  required("writeInterval", scalar, "The time between writes.", {
    unit: "s",
    readWhen: isNot("writeControl", "timeStep"),
    ...intervalDetails,
  }),
  optional(
    "purgeWrite",
    labelIn({ min: 0 }),
    "How many time folders to keep; older ones from the same run are deleted. 0 keeps all.",
    { default: 0, otherwise: "warns and keeps every time folder" },
  ),
  optional(
    "writeFormat",
    enumeration({
      ascii: "Text, with `writePrecision` digits.",
      binary: "Raw numbers: smaller, faster and exact.",
    }),
    "How fields and meshes are written.",
    { default: "ascii", otherwise: "warns and writes ASCII" },
  ),
  optional("writePrecision", labelIn({ min: 0 }), "Significant digits in ASCII output and in the log.", {
    default: 6,
    otherwise: "falls back on 6 digits",
  }),
  optional(
    "writeCompression",
    enumeration({}, ...switchNames, ...onlyIn(foundation(), [{ name: "compressed", replacedBy: "on" }]), {
      name: "uncompressed",
    }),
    compression,
    { default: "off", otherwise: "warns and does not compress" },
  ),
  optional(
    "timeFormat",
    enumeration({
      general: "The shortest form: `0`, `0.25`, `1e-05`.",
      fixed: "Always `timePrecision` decimals: `0.250000`.",
      scientific: "Always with an exponent: `2.500000e-01`.",
    }),
    "How time folders are named.",
    { default: "general", otherwise: "warns and uses general" },
  ),
  optional(
    "timePrecision",
    label,
    "Digits in the names of time folders. The solver adds more where two names would be the same.",
    { default: 6 },
  ),
  optional(
    "graphFormat",
    wordLike("raw", "gnuplot", "xmgr", "jplot"),
    "The format of the graphs that a few solvers write.",
    { default: "raw" },
  ),
  optional("writeVersion", anything, "The format version in the headers of written files.", {
    default: "2.0",
  }),
  optional(
    "cacheTemporaryObjects",
    oneOf(list(word), openBlock()),
    "Temporary fields, such as `grad(U)`, to keep so that function objects can use them.",
    { releases: { ...esi(2306), ...foundation(8) } },
  ),
];
