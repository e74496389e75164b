import { esi, foundation, possibly } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  label,
  list,
  nameOfA,
  namesOnly,
  oneOf,
  onlyIn,
  onOff,
  optional,
  required,
  scalar,
  selector,
  tuple,
  userNamed,
  word,
} from "../builders.ts";
import { allOf, condition, given, is } from "../conditions.ts";
import { loadBalancedAmr } from "../dynamic-mesh/blast-amr.ts";
import type { BlockType, Choice, FileSchema, Option } from "../types.ts";
import { fieldTypes } from "./field-types.ts";
import { forceTypes } from "./force-types.ts";
import { functionObjectNames } from "./names.ts";
import { samplingTypes } from "./sampling-types.ts";
import { utilityTypes } from "./utility-types.ts";

function types(): Choice[] {
  const described = new Map(
    [...samplingTypes(), ...forceTypes(), ...fieldTypes(), ...utilityTypes()].map((each) => [
      each.name,
      each,
    ]),
  );
  const stock = Object.entries(functionObjectNames).flatMap(([library, groups]) =>
    groups.flatMap(([releases, names]) => namesOnly(names, { releases, library })),
  );
  return [...stock.map((each) => ({ ...described.get(each.name), ...each })), loadBalancedAmr];
}

const control = enumeration(
  {
    timeStep: "Every so many time steps.",
    writeTime: "At every so many writes of the solver.",
    outputTime: "The old name of `writeTime`.",
    runTime: "Every so many seconds of simulated time.",
    adjustableRunTime: "As `runTime`, trimming an adjusted time step to land on the time.",
    clockTime: "Every so many seconds of real time.",
    cpuTime: "Every so many seconds of CPU time.",
    none: "Never.",
  },
  ...onlyIn(esi(), [
    { ...choice("always", "At every time step."), replacedBy: "timeStep" },
    { ...choice("adjustable", "Short for `adjustableRunTime`."), replacedBy: "adjustableRunTime" },
    choice("onEnd", "Once, at the end of the run."),
  ]),
  choice("runTimes", "At listed times.", undefined, { releases: foundation(11) }),
);

function schedule(prefix: "write" | "execute", action: string): Option[] {
  const [controlKey, intervalKey] = [`${prefix}Control`, `${prefix}Interval`];
  const formerly = (key: string): Pick<Option, "oldNames"> =>
    prefix === "write" ? { oldNames: [{ key }] } : {};
  const byTime = is(controlKey, "runTime", "adjustableRunTime", "adjustable", "clockTime", "cpuTime");
  const byCount = allOf(given(controlKey), is(controlKey, "timeStep", "writeTime", "outputTime"));
  return [
    optional(controlKey, control, `When the function object ${action}, in units of \`${intervalKey}\`.`, {
      default: "timeStep",
      ...formerly("outputControl"),
    }),
    optional(intervalKey, label, `After how many steps or writes it ${action}.`, {
      default: 1,
      readWhen: byCount,
      ...formerly("outputInterval"),
    }),
    required(intervalKey, scalar, `After how much time it ${action}.`, {
      unit: "s",
      readWhen: byTime,
      ...formerly("outputInterval"),
    }),
    ...onlyIn(foundation(11), [
      optional(`${prefix}Times`, list(scalar), `The times at which it ${action}, with \`runTimes\`.`),
      optional(
        `${prefix}Frequencies`,
        list(tuple(scalar, scalar)),
        "Pairs of a time and the interval from then on, with `runTimes`.",
      ),
      optional(`${prefix}Repeat`, onOff, "Whether the frequencies start over after the last.", {
        default: false,
      }),
    ]),
  ];
}

const libs = optional(
  "libs",
  list(nameOfA("library")),
  "Libraries to load, which must include the one that holds the type.",
  {
    oldNames: [{ key: "functionObjectLibs", readIn: { ...esi(), ...foundation(0, 10) } }],
    mistakenAs: ["lib", "libraries"],
  },
);

const errors = optional(
  "errors",
  enumeration({
    default: "Stop on a fault in the settings; skip an unknown type with a warning.",
    warn: "Warn and go on without the function object.",
    ignore: "Go on without the function object, silently.",
    strict: "Stop on any fault.",
  }),
  "What a failing function object does to the run.",
  { default: "default", releases: esi(2012) },
);

const useNamePrefix = optional(
  "useNamePrefix",
  onOff,
  "Whether the names of stored fields begin with the function object's name.",
  { default: false, releases: esi(2106) },
);

function commonOptions(): Option[] {
  const type = selector("function object", types);
  const typeDoc = "What the function object does.";
  const [from, until] = ["The time from which it is active.", "The time after which it is no longer active."];
  const readIn = foundation(0, 11);
  return [
    required("type", type, typeDoc, {
      releases: { ...esi(), ...foundation(0, 9) },
      otherwise: "warns and runs without this function object",
    }),
    required("type", type, typeDoc, { releases: foundation(10) }),
    libs,
    optional("enabled", onOff, "Off leaves the function object out of the run.", {
      default: true,
      mistakenAs: ["active"],
    }),
    optional("log", onOff, "Whether it reports its results in the log."),
    optional("region", nameOfA("region"), "The mesh region that it works on.", { default: "region0" }),
    ...schedule("write", "writes"),
    ...schedule("execute", "computes"),
    ...onlyIn(esi(), [
      optional("timeStart", scalar, from, { unit: "s" }),
      optional("timeEnd", scalar, until, { unit: "s" }),
      optional(
        "controlMode",
        enumeration({
          time: "Active between `timeStart` and `timeEnd`.",
          trigger: "Active between `triggerStart` and `triggerEnd`.",
          timeOrTrigger: "Active in either window.",
          timeAndTrigger: "Active where both windows overlap.",
        }),
        "What switches it on and off.",
        { default: "time" },
      ),
      optional("triggerStart", label, "The trigger of a `runTimeControl` from which it is active."),
      optional("triggerEnd", label, "The trigger after which it is no longer active."),
      optional(
        "deltaTCoeff",
        scalar,
        "The most by which it may change the time step to land on a write time.",
      ),
      optional("regions", anything, "The regions, for the few types that work on several."),
      optional("subRegion", word, "A registry of stored fields to work on, in place of the mesh."),
      optional("writeToFile", onOff, "Whether it writes its table under `postProcessing`.", {
        default: true,
      }),
      optional("writePrecision", label, "Significant digits in its table.", {
        default: { described: "that of controlDict" },
      }),
      optional("useUserTime", onOff, "Whether its table gives times in the user's unit.", { default: true }),
      optional("updateHeader", onOff, "Whether its table gets a new header when the mesh changes."),
      errors,
      useNamePrefix,
    ]),
    ...onlyIn(foundation(), [
      optional("startTime", scalar, from, { unit: "s", oldNames: [{ key: "timeStart", readIn }] }),
      optional("endTime", scalar, until, { unit: "s", oldNames: [{ key: "timeEnd", readIn }] }),
      optional("executeAtStart", onOff, "Whether it runs before the first time step too.", {
        releases: foundation(8),
      }),
      optional("timeDelta", scalar, "How near a step must be to a listed time, with `runTimes`.", {
        releases: foundation(11),
      }),
    ]),
    optional(
      "nStepsToStartTimeChange",
      label,
      "How many steps before a write time it starts to trim the time step.",
      { releases: { ...esi(), ...foundation(0, 11) } },
    ),
  ];
}

const forgivesFaults = condition("`errors` is `warn` or `ignore`", (scope) => {
  const policy = (scope.entry("errors") ? scope : scope.parent)?.value("errors");
  return policy === "warn" || policy === "ignore";
});

const functionObject: BlockType = {
  ...block(commonOptions),
  skippedWhen: is("enabled", false),
  tolerantWhen: forgivesFaults,
};

const listOptions = [
  libs,
  errors,
  useNamePrefix,
  // The solver only warns of an entry that is no block, and so does a rule of ours.
  userNamed(
    "<name>",
    oneOf(functionObject, anything),
    "A function object. Its results go to `postProcessing/<name>`.",
  ),
];

export const functionsBlock = block(listOptions);

export const functionsFile: FileSchema = {
  name: "functions",
  appliesTo: ({ name, folder, subfolder }, { dialect }) =>
    name === "functions" && folder === "system" && subfolder === "" && possibly(dialect, foundation(12)),
  root: functionsBlock,
};
