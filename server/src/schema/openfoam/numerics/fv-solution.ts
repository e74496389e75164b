import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  function1,
  label,
  labelIn,
  oneOf,
  onOff,
  openBlock,
  optional,
  scalar,
  scalarIn,
  sequence,
  userNamed,
  word,
} from "../builders.ts";
import { condition } from "../conditions.ts";
import { linearSystemsOf } from "../solvers/linear-systems.ts";
import { runIn } from "../solvers/solver-table.ts";
import type { Condition, FileSchema, Option, Scope } from "../types.ts";
import { pimpleControls, pisoControls, potentialFlowControls, simpleControls } from "./algorithm-controls.ts";
import { linearSolverOptions } from "./linear-solvers.ts";

function systemsSolvedBy(scope: Scope): ReturnType<typeof linearSystemsOf> {
  const run = runIn(scope);
  return (run ? linearSystemsOf(run) : []).filter(({ entry }) => entry?.dictionary === scope.dictionary);
}

const holdsFractionControls = (scope: Scope): boolean =>
  runIn(scope)?.setup.alphaControls?.dictionary === scope.dictionary;

const isSolved = condition("the solver solves for this field", (scope) => systemsSolvedBy(scope).length > 0);

const isDiagonal = condition("the matrix is only a diagonal", (scope) => {
  const systems = systemsSolvedBy(scope);
  return systems.length > 0 && systems.every(({ matrix }) => matrix === "diagonal");
});

const mayBeIdle = condition(
  "no equation may use it",
  (scope) =>
    !systemsSolvedBy(scope).some(({ matrix }) => matrix !== "diagonal") && !holdsFractionControls(scope),
);

const fractionNeeds = (key: string): Condition =>
  condition("this is the entry of the volume fraction", (scope) => {
    const demands = holdsFractionControls(scope) ? runIn(scope)!.demands : [];
    return demands.some(({ fractionKeys }) => fractionKeys?.includes(key));
  });

const fractionKey = (key: string, type: Option["type"], doc: string): Option =>
  optional(key, type, doc, { required: fractionNeeds(key), suggested: "1" });

const subCyclesDoc = "Sub-steps of the volume fraction in each time step.";

// prettier-ignore
const fractionOptions: readonly Option[] = [
  { ...fractionKey("nAlphaCorr", labelIn({ min: 1 }), "Corrections of the volume fraction in each sub-cycle."), otherwise: "never advances the interface to second order" },
  { ...fractionKey("nAlphaSubCycles", label, subCyclesDoc), releases: { ...esi(), ...foundation(0, 11) } },
  { ...fractionKey("nAlphaSubCycles", function1(scalar), subCyclesDoc), releases: foundation(12) },
  optional("nSubCycles", function1(scalar), subCyclesDoc, { releases: foundation(13) }),
  optional("nCorrectors", labelIn({ min: 0 }), "Corrections of the volume fraction in each sub-cycle.", { releases: foundation(13) }),
  { ...fractionKey("cAlpha", scalarIn({ min: 0 }), "The strength of interface compression: 0 is none, and 1 is usual."), otherwise: "spreads the interface" },
  optional("cAlphas", anything, "The strength of interface compression for each pair of phases.", { releases: esi() }),
  optional("icAlpha", scalar, "The share of compression that follows the speed, not the face flux.", { default: 0 }),
  optional("scAlpha", scalar, "Further compression in proportion to shear.", { default: 0 }),
  optional("MULESCorr", onOff, "Predict the volume fraction implicitly, which allows larger steps. It needs a linear solver.", { default: false }),
  optional("nLimiterIter", labelIn({ min: 0 }), "Iterations of the MULES limiter.", { default: 3 }),
  optional("alphaApplyPrevCorr", onOff, "Start from the last step's correction. It helps nearly steady flow.", { default: false }),
  optional("MULES", openBlock(), "The settings of the MULES limiter.", { releases: foundation(13) }),
];

const solverEntry = {
  ...openBlock(() => [...linearSolverOptions(isSolved, isDiagonal), ...fractionOptions]),
  tolerantWhen: mayBeIdle,
};

const share = scalarIn({ above: 0, max: 1 });
const factor: Option = {
  ...userNamed(
    "<field>",
    share,
    "The share of each new solution that is kept. Lower is more stable and slower.",
    { refersTo: "field" },
  ),
  otherwise: "over-relaxes or freezes the solution, and may diverge",
};
const factors = block([factor, { ...factor, type: function1(share), releases: esi(2106) }]);

const relaxationFactors = block([
  optional("fields", factors, "Factors applied to a field after it is solved for. Usually the pressure."),
  optional("equations", factors, "Factors applied to an equation's matrix before it is solved."),
  {
    ...factor,
    doc: "The old form, read only if neither `fields` nor `equations` is given.",
    releases: { ...esi(), ...foundation(0, 13) },
    instead: "Put it under `fields` or `equations`.",
    // Not a slip for one of the two blocks.
    userNamed: { refersTo: "field", matching: /^(?!fi?e?i?lds?$|eq\w+ns?$)/i },
  },
]);

function algorithm(name: string, options: readonly Option[], doc: string): Option {
  const isInUse = (scope: Scope): boolean | undefined => {
    const run = runIn(scope);
    return run && (run.setup.controlsEntry?.key ?? run.solver.algorithm) === name;
  };
  const required = condition(
    "a Foundation solver uses this algorithm",
    (scope) => isInUse(scope) && runIn(scope)?.setup.within(foundation(6)),
  );
  const readWhen = condition("the solver uses this algorithm", (scope) => isInUse(scope) || undefined);
  const tolerantWhen = condition("another algorithm is in use", (scope) => !isInUse(scope));
  return optional(name, { ...openBlock(options), tolerantWhen }, doc, { required, readWhen });
}

export const fvSolution: FileSchema = {
  name: "fvSolution",
  root: openBlock(() => [
    optional(
      "solvers",
      block([
        userNamed(
          "<field>",
          oneOf(solverEntry, sequence(word, anything)),
          "How this field's linear system is solved. `<field>Final` serves the last solution of a time step.",
          { refersTo: "field" },
        ),
      ]),
      "The linear solver of each equation.",
    ),
    algorithm("SIMPLE", simpleControls, "The pressure-velocity coupling of steady solvers."),
    algorithm("PISO", pisoControls, "The pressure-velocity coupling of icoFoam and pisoFoam."),
    algorithm("PIMPLE", pimpleControls, "The pressure-velocity coupling of most transient solvers."),
    optional("potentialFlow", potentialFlowControls, "The settings of potentialFoam."),
    optional("relaxationFactors", relaxationFactors, "Under-relaxation, which keeps iterations stable."),
    optional("cache", openBlock(), "Gradients to keep between uses, such as `grad(U);`."),
    optional("select", word, "The name of a block that holds the settings to use.", {
      releases: { ...esi(), ...foundation(0, 13) },
    }),
  ]),
};
