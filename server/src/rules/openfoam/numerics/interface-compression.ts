import { asName } from "../../../case/openfoam/read-value.ts";
import { foundation } from "../../../case/openfoam/releases.ts";
import { removal, type DiagnosticKind } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";
import { termsOf } from "./terms.ts";

const compression: DiagnosticKind = {
  code: "solution/compression",
  severity: "error",
  summary: "`cAlpha` does not agree with the release or the scheme of the volume fraction.",
  explanation:
    "From Foundation 8 the strength of interface compression belongs to the scheme: " +
    "`div(phi,alpha) Gauss interfaceCompression vanLeer 1;`. Versions 8 to 12 fall back on `cAlpha` if the " +
    "scheme does not compress, and stop if that is missing too. From version 13, `cAlpha` itself stops the solver.",
};

export const interfaceCompression = ruleForRuns([compression], (run, report) => {
  const { setup, solver } = run;
  const [controls, scheme] = [
    setup.alphaControls,
    termsOf(run).find(({ key }) => key === "div(phi,alpha)")?.entry,
  ];
  if (solver.material !== "twoPhases" || !controls?.dictionary || !scheme) return;
  const severity = fatalInFile(setup.foamCase, "fvSolution");
  const [cAlpha, name] = [controls.dictionary.get("cAlpha"), asName(scheme.values[1])];
  const advice = "Write div(phi,alpha) Gauss interfaceCompression vanLeer 1 in fvSchemes.";
  if (cAlpha && setup.within(foundation(13))) {
    report(compression, cAlpha.keyOrigin, `From Foundation 13, ${solver.name} stops on cAlpha. ${advice}`, {
      severity,
      fixes: [removal(cAlpha.origin, "Remove cAlpha")],
    });
  }
  const compresses = name === undefined || /Compression$|PLIC/.test(name);
  if (!cAlpha && !compresses && !controls.dictionary.incomplete && setup.within(foundation(8, 12))) {
    const message = `${name} does not compress the interface, and there is no cAlpha, so ${solver.name} stops. ${advice}`;
    report(compression, scheme.values[1]!.origin, message, { severity });
  }
});
