import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { certainly, describeReleases, foundation, possibly } from "../../../case/openfoam/releases.ts";
import { applicationRenames, moduleRenames } from "../../../schema/openfoam/renames.ts";
import { replaceWith, type DiagnosticKind, type Rule } from "../../rule.ts";

const renamed: DiagnosticKind = {
  code: "version/application",
  severity: "info",
  summary: "The solver has another name in this fork or version.",
  explanation:
    "From Foundation 11, one program, `foamRun`, runs the module that `solver` names. Scripts under the old " +
    "names forward to it, so those are only noted. A name that the release no longer has, such as " +
    "`interDyMFoam`, is a warning: run scripts start what `application` names.",
};

export const renamedApplication: Rule<FoamCase> = {
  kinds: [renamed],
  check(foamCase, report) {
    const { dialect } = foamCase;
    const controls = foamCase.document("system/controlDict")?.dictionary;
    const entry = controls?.get("application");
    const name = nameOf(entry);
    if (!controls || !entry) return;
    const [at, release] = [valueOrigin(entry), describeReleases(dialect)];
    const applying = ({ old, releases }: (typeof moduleRenames)[number]): boolean =>
      old === name && certainly(dialect, releases);
    const [application, module] = [applicationRenames.find(applying), moduleRenames.find(applying)];
    if (application) {
      const message = `${release} has no ${name}. ${application.now} does its work.`;
      report(renamed, at, message, { severity: "warning", fixes: [replaceWith(at, application.now)] });
    } else if (module && !controls.get("solver")) {
      const isForwarded = possibly(dialect, module.readIn);
      const state = isForwarded
        ? `In ${release}, ${name} only forwards to foamRun`
        : `${release} has no ${name}`;
      const gap = entry.origin.file.text.slice(entry.keyOrigin.end, at.start);
      const solverGap = /^ +$/.test(gap) && gap.length > 1 ? `${gap}     ` : " ";
      const text = `application${gap}foamRun;${at.file.lineEnd}solver${solverGap}${module.now};`;
      report(renamed, at, `${state}. Write application foamRun and solver ${module.now}.`, {
        severity: isForwarded ? "info" : "warning",
        fixes: entry.values[0]!.via
          ? []
          : [replaceWith(entry.origin, text, `Run ${module.now} with foamRun`)],
      });
    } else if (/^foam(?:Multi)?Run$/.test(name ?? "") && !possibly(dialect, foundation(11))) {
      const former = moduleRenames.find(({ now }) => now === nameOf(controls.get("solver")));
      const advice = former ? ` Use an application such as ${former.old}.` : "";
      report(renamed, at, `${release} has no ${name}.${advice}`, { severity: "warning" });
    }
  },
};
