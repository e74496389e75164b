import { basename } from "node:path";
import { readStaticBoxes, type StaticBoxes } from "../../../case/amr-wind/static-boxes.ts";
import { unlessUnreadable } from "../../../case/workspace.ts";
import type { Label } from "../../../schema/amr-wind/labels.ts";
import { axes } from "../../../schema/amr-wind/option.ts";
import type { DiagnosticKind, Report } from "../../rule.ts";
import type { InputRule, Subject } from "../subject.ts";
import { emptyShape, missOf, outsideDomain } from "./bounds.ts";
import { missingFile, readChecked } from "./data-files.ts";

const boxFile: DiagnosticKind = {
  code: "tagging/box-file",
  severity: "warning",
  summary: "A CartBoxRefinement's file is malformed.",
  explanation:
    "The file holds the number of levels, and then for each level from 0 a count and that many lines of " +
    "`xlo ylo zlo xhi yhi zhi`. Text after the numbers of a line is ignored. The solver does not check what " +
    "it reads: after a line with only a comment, or a missing number, it goes on with wrong boxes or none.",
};

export function staticBoxesOf(
  { input, maxLevel = 0 }: Subject,
  { dataFile }: Label,
): StaticBoxes | undefined {
  return dataFile && unlessUnreadable(() => readStaticBoxes(input.files.read(dataFile.path), maxLevel));
}

function checkBoxes({ domain }: Subject, { dataFile }: Label, { levels }: StaticBoxes, report: Report): void {
  const seen = new Set<DiagnosticKind>();
  for (const { corners, places } of levels) {
    for (const [box, at] of places.entries()) {
      const [lo, hi] = [
        [...corners.subarray(6 * box, 6 * box + 3)],
        [...corners.subarray(6 * box + 3, 6 * box + 6)],
      ];
      const flat = lo.findIndex((from, axis) => from > hi[axis]!);
      const miss = missOf(lo, hi, domain);
      const kind = flat >= 0 ? emptyShape : miss && outsideDomain;
      if (!kind || seen.has(kind)) continue;
      seen.add(kind);
      const message =
        flat >= 0
          ? `The box ends before it starts along ${axes[flat]}. The order is xlo ylo zlo xhi yhi zhi.`
          : `The box lies outside the domain: ${miss}.`;
      const place = `${basename(at.file.path)}, line ${at.file.position(at.start).line + 1}`;
      report(kind, dataFile!.at, `${place}: ${message}`, { related: [{ at, message }] });
    }
  }
}

export const boxFileRule: InputRule = {
  kinds: [boxFile, missingFile],
  check(subject, report) {
    for (const label of subject.labels) {
      if (label.type !== "CartBoxRefinement" || !label.dataFile) continue;
      const boxes = readChecked(
        subject,
        label.dataFile,
        boxFile,
        (file) => readStaticBoxes(file, subject.maxLevel ?? 0),
        report,
      );
      if (boxes) checkBoxes(subject, label, boxes, report);
    }
  },
};
