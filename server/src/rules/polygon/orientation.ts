import type { Definition } from "../../case/amr-wind/definition.ts";
import type { FileEdit } from "../../case/source-file.ts";
import { isClosed, isCounterClockwise } from "../../geometry/ring.ts";
import type { InputRule } from "../amr-wind/subject.ts";
import type { DiagnosticKind } from "../rule.ts";
import { nameOf, soundRings, spaceBefore } from "./rings.ts";

const orientation: DiagnosticKind = {
  code: "polygon/orientation",
  severity: "info",
  summary: "A ring runs against the convention.",
  explanation:
    "By the convention of OGC and GeoJSON, an exterior runs counter-clockwise and its holes clockwise. The " +
    "solver ignores the direction, so reversing a ring does not change the mesh. The setting " +
    "`polygonOrientation` flips the convention (`clockwise`) or drops it (`any`).",
};

/** Only the numbers move: the first vertex stays first, and spaces and line breaks stay where they are. */
function reversal(definition: Definition, lastVertex: number): FileEdit {
  const { file, values } = definition;
  const { bounds } = values;
  let text = "";
  for (let index = 2; index <= 2 * lastVertex + 1; index++) {
    const source = 2 * (lastVertex + 1 - (index >> 1)) + (index & 1);
    if (index > 2) text += file.text.slice(bounds[2 * index - 1], bounds[2 * index]);
    text += file.text.slice(bounds[2 * source], bounds[2 * source + 1]);
    text += spaceBefore(file.text, bounds[2 * index + 1]!);
  }
  return { ...definition.at(2, 2 * lastVertex + 1), text };
}

const direction = (counterClockwise: boolean): string =>
  counterClockwise ? "counter-clockwise" : "clockwise";

export const orientationRule: InputRule = {
  kinds: [orientation],
  check(subject, report) {
    const convention = subject.settings.polygonOrientation;
    if (convention === "any") return;
    for (const ring of soundRings(subject)) {
      const { coordinates, definition, isHole, fault } = ring;
      // A ring that meets itself has no one direction, and one that crosses another was not followed to its end.
      if (fault && !["hole-outside", "holes-nested", "disconnected"].includes(fault.kind)) continue;
      const wanted = (convention === "counterclockwise") !== isHole;
      if (isCounterClockwise(coordinates) === wanted) continue;
      const lastVertex = coordinates.length / 2 - (isClosed(coordinates) ? 2 : 1);
      const usual = `by convention ${isHole ? "a hole" : "an exterior"} runs ${direction(wanted)}`;
      const fix = {
        title: "Reverse the ring",
        safe: true,
        get edits() {
          return [reversal(definition, lastVertex)];
        },
      };
      const message = `${nameOf(ring)} runs ${direction(!wanted)}; ${usual}. The solver ignores the direction.`;
      report(orientation, definition.key, message, { fixes: [fix] });
    }
  },
};
