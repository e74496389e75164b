import { esi } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  enumeration,
  function1,
  label,
  list,
  nameOfA,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  text,
  tuple,
  word,
} from "../builders.ts";
import { absent } from "../conditions.ts";
import type { Choice, Option } from "../types.ts";
import { fieldName, fields } from "./shared-options.ts";

const open = { open: true };

const action = optional(
  "action",
  enumeration(
    {
      noWriteNow: "Stop without writing.",
      writeNow: "Write and stop.",
      nextWrite: "Stop at the next write.",
    },
    { name: "endTime", doc: "Run on." },
  ),
  "How the run stops.",
  { default: "nextWrite" },
);
const stopFile = [optional("file", text, "The file whose appearance stops the run."), action];
const code = (key: string, when: string): Option =>
  optional(key, text, `C++ that runs ${when}. foamlens never runs or checks it.`);
const calls = (key: string, when: string): Option =>
  optional(key, list(text), `Shell commands to run ${when}.`);

export const utilityTypes = (): Choice[] => [
  choice(
    "residuals",
    "Records the initial residual of each equation.",
    [required("fields", list(word), "The fields whose equations are recorded.")],
    { replacedBy: "solverInfo" },
  ),
  choice("solverInfo", "Records the residuals and iteration counts of each equation.", [
    fields("record the equations of"),
    optional("writeResidualFields", onOff, "Whether the residual of each cell is written as a field.", {
      default: false,
    }),
  ]),
  choice(
    "writeObjects",
    "Writes fields that the solver holds, on a schedule of their own.",
    [
      optional("objects", list(word), "The objects to write.", { required: absent("field", "fields") }),
      optional("fields", list(word), "The fields to write."),
      optional("field", word, "One field to write."),
      optional(
        "writeOption",
        enumeration(
          {
            autoWrite: "Only objects that the solver writes anyway.",
            noWrite: "Only objects that it does not.",
            anyWrite: "Both.",
          },
          { name: "log", doc: "None: lists them.", releases: esi(2312) },
        ),
        "Which of the objects are written.",
        { default: "anyWrite" },
      ),
    ],
    open,
  ),
  choice("abort", "Stops the run when a file appears.", stopFile, { replacedBy: "stopAtFile" }),
  choice("stopAtFile", "Stops the run when a file appears.", stopFile),
  choice("stopAtClockTime", "Stops the run after a length of real time, as before a job's limit.", [
    required("stopTime", scalar, "The real time after which to stop.", { unit: "s" }),
    action,
  ]),
  choice(
    "setTimeStep",
    "Sets the time step from a function of time.",
    [required("deltaT", function1(scalar), "The time step.", { unit: "s" })],
    open,
  ),
  choice(
    "timeActivatedFileUpdate",
    "Replaces a file with others at set times.",
    [
      required("fileToUpdate", text, "The file to replace."),
      optional(
        "timeVsFile",
        list(tuple(scalar, text)),
        "Pairs of a time and the file that applies from then on.",
      ),
    ],
    open,
  ),
  choice(
    "runTimeControl",
    "Ends the run, or sets a trigger, once conditions are met.",
    [
      required("conditions", openBlock(), "The conditions, by name."),
      optional("nWriteStep", label, "How many more steps to write before the end.", { default: 0 }),
    ],
    open,
  ),
  choice(
    "systemCall",
    "Runs shell commands.",
    [
      calls("executeCalls", "at each execution"),
      calls("writeCalls", "at each write"),
      calls("endCalls", "at the end"),
    ],
    open,
  ),
  choice(
    "coded",
    "Compiles and runs C++ from the dictionary.",
    [
      optional("name", word, "The name of the generated class."),
      code("codeRead", "when the settings are read"),
      code("codeExecute", "at each execution"),
      code("codeWrite", "at each write"),
      code("codeEnd", "at the end"),
    ],
    open,
  ),
  choice(
    "scalarTransport",
    "Solves the transport of a passive scalar.",
    [
      optional("field", word, "The scalar, which is read from the start folder.", { default: "s" }),
      fieldName("phi", "The flux that carries it."),
      optional("rho", nameOfA("scalarField", "none"), "The density, with a mass flux.", { default: "rho" }),
      optional("D", anything, "A constant diffusivity, in place of one from the viscosities.", {
        unit: "m²/s",
      }),
      optional("schemesField", word, "The field whose schemes and solver it borrows.", {
        default: { follows: "field" },
      }),
      optional("nCorr", label, "Extra solutions in each step.", { default: 0 }),
    ],
    open,
  ),
  choice("vtkWrite", "Writes fields in VTK format as the solver runs.", [fields("write")], open),
  choice("ensightWrite", "Writes fields in EnSight format as the solver runs.", [fields("write")], open),
];
