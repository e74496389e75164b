import type { FileEdit } from "../../case/source-file.ts";
import { counted } from "../../dry-run/figures.ts";
import type { Hole, Polygon } from "../../schema/amr-wind/polygon.ts";
import type { Section } from "../../schema/amr-wind/section.ts";
import { renaming, slipsIn } from "../amr-wind/keys/slips.ts";
import type { InputRule } from "../amr-wind/subject.ts";
import type { DiagnosticKind, Fix, Report } from "../rule.ts";
import { nameOf, polygonsIn } from "./rings.ts";

const holeCount: DiagnosticKind = {
  code: "polygon/hole-count",
  severity: "warning",
  summary: "`poly_num_holes` does not match the holes that are defined.",
  explanation:
    "The solver reads `poly_hole_0` up to the count, which is 0 by default. It ignores holes past the count, " +
    "so they are refined after all, and it takes a missing hole as empty. `--fix` corrects the count and the " +
    "numbers only where that leaves the mesh as it is; the editor's quick fix always does.",
};

function countEdit(section: Section, holes: readonly Hole[]): FileEdit {
  const stated = section.definition("poly_num_holes");
  if (stated) return { ...stated.at(0), text: String(holes.length) };
  const { file, entry } = holes[0]!.definition;
  const key = file.text.slice(entry.key.start, entry.key.end).replace(/poly_hole_\d+/, "poly_num_holes");
  const before = file.text.slice(file.lineSpan(file.position(entry.start).line).start, entry.start);
  const indent = /^[ \t]*/.exec(before)![0];
  return {
    file,
    start: entry.start,
    end: entry.start,
    text: `${key} = ${holes.length}${file.lineEnd}${indent}`,
  };
}

function recount(section: Section, polygon: Polygon): Fix {
  const holes = [...polygon.holes, ...polygon.ignoredHoles];
  // Replaced definitions move too, or one of them would come into force under the old number.
  const names = new Map(
    holes.flatMap(({ definition, number }, index) =>
      number === index ? [] : [[definition.name, `${section.prefix}.poly_hole_${index}`]],
    ),
  );
  const renumbering = section.reading.input.definitions.flatMap((definition) =>
    names.has(definition.name)
      ? renaming(definition, names.get(definition.name)!).flatMap(({ edits }) => edits)
      : [],
  );
  const counting = polygon.holeCount === holes.length ? [] : [countEdit(section, holes)];
  const steps = [
    counting.length > 0 && `set poly_num_holes to ${holes.length}`,
    names.size > 0 && "number the holes from 0",
  ];
  const title = steps.filter(Boolean).join(" and ");
  return {
    title: title[0]!.toUpperCase() + title.slice(1),
    edits: [...counting, ...renumbering],
    safe: polygon.ignoredHoles.length === 0,
  };
}

function checkCount(section: Section, polygon: Polygon, count: number, report: Report): void {
  const { holes, ignoredHoles } = polygon;
  if (ignoredHoles.length === 0 && holes.length >= count) return;
  const stated = section.definition("poly_num_holes");
  const firstAbsent = holes.findIndex(({ number }, index) => number !== index);
  const ignored =
    ignoredHoles.length > 3 ? counted(ignoredHoles.length, "hole") : ignoredHoles.map(nameOf).join(", ");
  const effects = [
    holes.length < count && `finds no poly_hole_${firstAbsent < 0 ? holes.length : firstAbsent}`,
    ignoredHoles.length > 0 && `ignores ${ignored}`,
  ];
  const cause = stated ? `poly_num_holes is ${count}` : "There is no poly_num_holes";
  const message = `${cause}, so the solver ${effects.filter(Boolean).join(" and ")}. Holes are numbered from 0.`;
  report(holeCount, stated?.at(0) ?? ignoredHoles[0]!.definition.key, message, {
    fixes: [recount(section, polygon)],
  });
}

export const holeCountRule: InputRule = {
  kinds: [holeCount],
  check(subject, report) {
    if (!subject.input.isComplete) return;
    const meant = [...slipsIn(subject).values()];
    for (const { section, polygon } of polygonsIn(subject)) {
      const isMisspelt = meant.some(
        (name) => name.startsWith(`${section.prefix}.poly_`) && name.includes("hole"),
      );
      if (polygon.holeCount !== undefined && !isMisspelt)
        checkCount(section, polygon, polygon.holeCount, report);
    }
  },
};
