import type { Definition } from "../../case/amr-wind/definition.ts";
import { textOf } from "../../case/source-file.ts";
import { isClosed } from "../../geometry/ring.ts";
import { vertexAt } from "../../schema/amr-wind/polygon.ts";
import type { InputRule } from "../amr-wind/subject.ts";
import { replaceWith, type DiagnosticKind, type Fix } from "../rule.ts";
import { nameOf, soundRings, spaceBefore } from "./rings.ts";

const unclosed: DiagnosticKind = {
  code: "polygon/unclosed",
  severity: "warning",
  summary: "A ring does not end on its first point.",
  explanation:
    "The solver joins the last point to the first itself, so closing the ring does not change the mesh. " +
    "But the pull request's own documentation and GIS tools demand closed rings, and an open one is often " +
    "a sign that points were lost in copying.",
};

/** The text before a value, if it is fit to be repeated. */
function gapBefore({ file, values }: Definition, index: number): string {
  const gap = file.text.slice(values.span(index - 1).end, values.span(index).start);
  if (gap.includes(",")) return gap.includes("#") || /[[\]]/.test(gap) ? ", " : gap;
  return /^[ \t]+(?:\\\r?\n[ \t]*)?$/.test(gap) ? gap : " ";
}

function closing(definition: Definition): Fix {
  const last = definition.values.count - 1;
  const [x, y] = [textOf(definition.at(0)), textOf(definition.at(1))];
  const end = definition.at(last);
  const text =
    gapBefore(definition, last - 1) + x + gapBefore(definition, 1) + y + spaceBefore(end.file.text, end.end);
  return { ...replaceWith({ ...end, start: end.end }, text, "Close the ring"), safe: true };
}

export const closureRule: InputRule = {
  kinds: [unclosed],
  check(subject, report) {
    for (const ring of soundRings(subject)) {
      const { coordinates, definition } = ring;
      if (isClosed(coordinates) || ring.fault?.kind === "too-few-points") continue;
      const first = `${coordinates[0]} ${coordinates[1]}`;
      const message = `${nameOf(ring)} does not end on its first point, ${first}. The solver closes it with a straight edge.`;
      report(unclosed, vertexAt(ring, coordinates.length / 2 - 1), message, { fixes: [closing(definition)] });
    }
  },
};
