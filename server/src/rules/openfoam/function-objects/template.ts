import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { certainly, describeReleases, foundation, possibly } from "../../../case/openfoam/releases.ts";
import { textOf, type Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { hullOf } from "../../../schema/openfoam/coverage.ts";
import { functionTemplates } from "../../../schema/openfoam/function-objects/templates.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import { fieldsOf, findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { noField } from "../control/references.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { newerThanTables } from "../options/choice.ts";

const noTemplate: DiagnosticKind = {
  code: "function/template",
  severity: "warning",
  summary: "`#includeFunc` names no known template.",
  explanation:
    "The name is that of a file in the case's `system` folder or under `caseDicts` in the installation. Without " +
    "one, ESI releases and Foundation up to 9 warn and go on, and later Foundation releases stop. List the " +
    "templates of your own site or `~/.OpenFOAM` under `knownTypes`.",
};

function checkCall(foamCase: FoamCase, call: Origin, report: Report): void {
  const { dialect, scripts, settings } = foamCase;
  const name = /^\w+(?=$|[\s(])/.exec(textOf(call))?.[0];
  if (!name || settings.knownTypes.includes(name) || (scripts.exist && scripts.mayMention(name))) return;
  const templates = functionTemplates();
  const available = templates.filter(({ releases }) => possibly(dialect, releases)).map((each) => each.name);
  if (available.includes(name)) return;
  const elsewhere = templates.filter((each) => each.name === name);
  const meant = nearest(name, available);
  if (!meant && elsewhere.length === 0 && possibly(dialect, newerThanTables)) return;
  const at = { ...call, end: call.start + name.length };
  const fault =
    elsewhere.length > 0
      ? `The template ${name} comes only with ${describeReleases(hullOf(elsewhere))}`
      : `Neither system nor OpenFOAM has a template ${name}`;
  const consequence = certainly(dialect, foundation(10)) ? "stops" : "runs without it";
  report(noTemplate, at, `${fault}, so the solver ${consequence}.${meant ? ` Did you mean ${meant}?` : ""}`, {
    fixes: meant ? [replaceWith(at, meant)] : [],
  });
}

/** Templates whose plain arguments are the fields that they work on. */
const takesFields =
  /^(?:mag|magSqr|components|grad|div|ddt|fieldAverage|cellM(?:in|ax)(?:Mag)?|minMax\w+)\(([^()=]*)\)$/;

function checkFields(foamCase: FoamCase, call: Origin, report: Report): void {
  const text = textOf(call);
  if (!takesFields.test(text) || ownLibrary(foamCase)) return;
  for (const { 0: name, index } of text.matchAll(/(?<=[(,\s])[A-Za-z][\w.:]*/g)) {
    if (findField(foamCase, name).answer !== "no") continue;
    const at = { ...call, start: call.start + index, end: call.start + index + name.length };
    const meant = nearest(
      name,
      fieldsOf(foamCase).map((field) => field.name),
    );
    report(noField, at, `The solver has no field ${name}, so the function writes nothing for it.`, {
      fixes: meant ? [replaceWith(at, meant)] : [],
    });
  }
}

export const template: Rule<FoamCase> = {
  kinds: [noTemplate],
  check(foamCase, report) {
    const includes = ["system/controlDict", "system/functions"].flatMap(
      (path) => foamCase.document(path)?.includes ?? [],
    );
    for (const { at, directive, file } of includes) {
      if (directive !== "includeFunc" || file) continue;
      checkCall(foamCase, at, report);
      checkFields(foamCase, at, report);
    }
  },
};
