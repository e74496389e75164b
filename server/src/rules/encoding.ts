import type { SourceFile } from "../case/source-file.ts";
import type { DiagnosticKind, Report } from "./rule.ts";

export const byteOrderMark: DiagnosticKind = {
  code: "text/byte-order-mark",
  severity: "error",
  summary: "The file starts with a byte order mark.",
  explanation:
    "Some Windows editors put three invisible bytes at the start of a UTF-8 file. The solver takes them for part " +
    "of the first word, so it cannot read the header or the first key. Save the file as UTF-8 without the mark.",
};

export const utf16: DiagnosticKind = {
  code: "text/utf-16",
  severity: "error",
  summary: "The file is stored as UTF-16.",
  explanation:
    "The solver reads bytes, and UTF-16 has a zero between every two letters. PowerShell's `>` and Notepad's " +
    '"Unicode" write it. Save the file as UTF-8.',
};

export const lookalike: DiagnosticKind = {
  code: "text/lookalike",
  severity: "error",
  summary: "A character only looks like the one the solver needs.",
  explanation:
    "Text pasted from a web page, a PDF or a word processor brings curly quotes, non-breaking spaces and long " +
    "dashes. The solver takes them for letters, so it reads another name or fails on a number. " +
    "Use the plain characters of the keyboard.",
};

export const decimalComma: DiagnosticKind = {
  code: "text/decimal-comma",
  severity: "error",
  summary: "A number is written with a decimal comma.",
  explanation:
    "The solver knows only the decimal point, whatever the system's language. Write `0.01`, not `0,01`.",
};

export const encodingKinds = [byteOrderMark, utf16, lookalike, decimalComma];

/** The text is decoded whatever its encoding, so the rest of the file is still checked. */
export function checkEncoding(file: SourceFile, solver: string, report: Report): void {
  const at = file.at({ start: 0, end: Math.min(1, file.lineSpan(0).end) });
  const fixes = [
    { title: "Save as UTF-8 without a byte order mark", edits: [], safe: true, saveAsUtf8: true },
  ];
  if (file.storage.encoding.startsWith("utf16")) {
    report(utf16, at, `This file is stored as UTF-16, which ${solver} cannot read. Save it as UTF-8.`, {
      fixes,
    });
  } else if (file.storage.byteOrderMark) {
    const message = `This file starts with a byte order mark, which ${solver} takes for part of the first word. Save it as plain UTF-8.`;
    report(byteOrderMark, at, message, { fixes });
  }
}
