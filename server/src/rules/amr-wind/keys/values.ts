import type { Fault, FaultKind } from "../../../case/amr-wind/fault.ts";
import { parsed } from "../../../case/amr-wind/input.ts";
import { textOf } from "../../../case/source-file.ts";
import { placeOf } from "../../../schema/amr-wind/section.ts";
import { invalidCoordinate, oddCoordinates } from "../../polygon/numbers.ts";
import { replaceWith, type DiagnosticKind } from "../../rule.ts";
import type { InputRule, Subject } from "../subject.ts";
import { reportHabit } from "./punctuation.ts";

const type: DiagnosticKind = {
  code: "amr-wind/type",
  severity: "error",
  summary: "A value is not of the type that its key takes.",
  explanation:
    "The solver aborts. A number may be an expression over other keys, named in full; quote it if it has " +
    "spaces. There is no `pi`. Integer keys use integer arithmetic and reject `1.0`. A switch takes `true`, " +
    "`false` or a number, and not `yes` or `on`.",
};

const count: DiagnosticKind = {
  code: "amr-wind/value-count",
  severity: "error",
  summary: "A list has the wrong number of values.",
  explanation:
    "Points and sizes take three values, and the solver aborts on fewer. The points of a box or a cylinder " +
    "abort on more too. An expression with spaces counts as several values unless it is quoted.",
};

const choice: DiagnosticKind = {
  code: "amr-wind/unknown-choice",
  severity: "error",
  summary: "The solver has no type or operator of this name.",
  explanation:
    "The solver aborts. Type names are case-sensitive. If your own build has this type, add it to `knownTypes`.",
};

const range: DiagnosticKind = {
  code: "amr-wind/range",
  severity: "error",
  summary: "A number is outside what the solver can work with.",
  explanation:
    "The solver aborts on a negative `amr.max_level` and on a domain without cells or without volume. It " +
    "crashes on `amr.grid_eff` above 1 and on a negative `amr.n_error_buf`.",
};

const conflict: DiagnosticKind = {
  code: "amr-wind/conflict",
  severity: "error",
  summary: "Two keys that exclude each other are both given.",
  explanation:
    "The solver aborts on `geometry.prob_hi` with `geometry.prob_extent`, and on `amr.ref_ratio` with " +
    "`amr.ref_ratio_vect`, even if they agree.",
};

const blocking: DiagnosticKind = {
  code: "amr-wind/blocking",
  severity: "error",
  summary: "Cell counts, blocking factors and grid sizes do not fit together.",
  explanation:
    "Unless `amr.check_input` is off, the solver aborts where a blocking factor is no power of two, does not " +
    "divide `amr.n_cell` or the level's `amr.max_grid_size`, or grows from one level to the next by more than " +
    "the refinement ratio. These lists hold one value a level; the `_x`, `_y` and `_z` keys set directions.",
};

const kinds: Record<Exclude<FaultKind, "missing">, DiagnosticKind> = {
  type,
  count,
  choice,
  range,
  conflict,
  blocking,
  "odd-ring": oddCoordinates,
};

/** The entry is broken in a way that is reported already, and we only guessed at its values. */
function followsFromSyntax({ definition }: Fault): boolean {
  if (!definition) return false;
  const { file, entry } = definition;
  return parsed(file).problems.some(
    ({ kind, start }) =>
      (kind === "unclosed" || kind === "runaway-string") && start >= entry.start && start < entry.end,
  );
}

function kindOf(subject: Subject, kind: keyof typeof kinds, key: string): DiagnosticKind {
  return kind === "range" && placeOf(subject, key)?.option?.type === "ring" ? invalidCoordinate : kinds[kind];
}

export const valueRule: InputRule = {
  kinds: [...Object.values(kinds), invalidCoordinate],
  check(subject, report) {
    for (const fault of subject.faults) {
      const { kind, at, message, definition, replacements = [] } = fault;
      if (kind === "missing" || followsFromSyntax(fault)) continue;
      if (kind === "choice" && subject.settings.knownTypes.includes(textOf(at))) continue;
      if (
        kind === "type" &&
        !fault.uncertain &&
        definition &&
        reportHabit(definition, at.start, type, report)
      )
        continue;
      const fixes = replacements.map((text) =>
        replaceWith(at, text, text ? undefined : "Remove the vertex count"),
      );
      const mayRun = fault.uncertain || (subject.isPartial && fault.undefinedName);
      report(kindOf(subject, kind, fault.key), at, message, {
        fixes,
        severity: mayRun ? "warning" : "error",
      });
    }
  },
};
