import { basename } from "node:path";
import { DataFileError } from "../../../case/amr-wind/data-file.ts";
import { InputError } from "../../../case/input-error.ts";
import { textOf, type SourceFile } from "../../../case/source-file.ts";
import type { DataFile } from "../../../schema/amr-wind/labels.ts";
import { checkEncoding, decimalComma, lookalike } from "../../encoding.ts";
import type { DiagnosticKind, Fix, Report } from "../../rule.ts";
import { similarFileFixes } from "../file-name.ts";
import { slipsIn } from "../keys/slips.ts";
import { isWhole, type Subject } from "../subject.ts";

export const missingFile: DiagnosticKind = {
  code: "tagging/missing-file",
  severity: "error",
  summary: "A terrain or box file cannot be read.",
  explanation:
    "The solver aborts. It looks in its working directory, which foamlens takes to be the folder of the main " +
    "input. TerrainRefinement needs `TerrainDrag.terrain_file` (by default `terrain.amrwind`) even when the " +
    "TerrainDrag physics is off. CartBoxRefinement needs `static_refinement_def` (by default `static_refinement.txt`).",
};

function reportUnreadable(subject: Subject, { path, at }: DataFile, cause: string, report: Report): void {
  // A misspelt key left the default name in force.
  if ([...slipsIn(subject).values()].some((meant) => /(?:terrain_file|static_refinement_def)$/.test(meant)))
    return;
  report(missingFile, at, `The solver aborts, since it cannot read ${basename(path)}. ${cause}`, {
    severity: isWhole(subject) ? "error" : "warning",
    fixes: similarFileFixes(path, at, subject.input.files),
  });
}

const habits = [
  {
    kind: decimalComma,
    pattern: /(?<=(?:^|\s)[-+]?\d+),(?=\d+(?:[eE][-+]?\d+)?(?:\s|$))/g,
    text: ".",
    title: "Use decimal points",
  },
  { kind: lookalike, pattern: /[\u00a0\u202f]/g, text: " ", title: "Use plain spaces" },
  { kind: lookalike, pattern: /[\u2013\u2212]/g, text: "-", title: "Use plain minus signs" },
];

function inWholeFile(file: SourceFile, { pattern, text, title }: (typeof habits)[number]): Fix {
  return {
    title: `${title} in ${basename(file.path)}`,
    get edits() {
      return [{ file, start: 0, end: file.text.length, text: file.text.replace(pattern, text) }];
    },
  };
}

/** Reads a data file, and reports what stops that. A fault inside it shows in the input, with a pointer. */
export function readChecked<Data>(
  subject: Subject,
  dataFile: DataFile,
  malformed: DiagnosticKind,
  read: (file: SourceFile) => Data,
  report: Report,
): Data | undefined {
  try {
    const file = subject.input.files.read(dataFile.path);
    checkEncoding(file, "AMR-Wind", report);
    return read(file);
  } catch (error) {
    if (error instanceof DataFileError) {
      const { at, message, aborts } = error;
      const place = `${basename(dataFile.path)}, line ${at.file.position(at.start).line + 1}`;
      const habit = habits.find(({ pattern }) => textOf(at).search(pattern) >= 0);
      report(habit?.kind ?? malformed, dataFile.at, `${place}: ${message}`, {
        severity: aborts ? "error" : "warning",
        related: [{ at, message }],
        fixes: habit ? [inWholeFile(at.file, habit)] : [],
      });
    } else if (error instanceof InputError) reportUnreadable(subject, dataFile, error.message, report);
    else throw error;
    return undefined;
  }
}
