import type { Severity } from "../../case/settings.ts";
import type { Origin } from "../../case/source-file.ts";
import type { Finding } from "../../rules/rule.ts";
import { colours, counted, displayPath, print, printable } from "../output.ts";
import { regionOf, type Reporter, type Summary } from "./reporter.ts";

const paint: Record<Severity, (text: string) => string> = {
  error: colours.red,
  warning: colours.yellow,
  info: colours.blue,
  hint: colours.dim,
};

/** A polygon or a field can fill one line with megabytes. */
const maxExcerpt = 120;
const leadIn = 40;

const wide = /[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60\p{Emoji_Presentation}]/gu;
const shown = (text: string): string => printable(text).replaceAll("\t", "    ");
const widthOf = (text: string): number => [...text.replace(/\p{M}/gu, "").replace(wide, "  ")].length;

function placeOf(at: Origin): string {
  const { line, column } = regionOf(at);
  return `${printable(displayPath(at.file.path))}:${line}:${column}`;
}

function excerpt({ at: { file, start, end }, severity }: Finding): string[] {
  const { line } = file.position(start);
  const whole = file.lineSpan(line);
  const from = whole.end - whole.start > maxExcerpt ? Math.max(whole.start, start - leadIn) : whole.start;
  const to = Math.min(whole.end, from + maxExcerpt);
  const clamp = (offset: number): number => Math.min(offset, to);
  const before = (from > whole.start ? "…" : "") + shown(file.text.slice(from, clamp(start)));
  const marked = shown(file.text.slice(clamp(start), clamp(end)));
  const after = shown(file.text.slice(clamp(end), to)) + (to < whole.end ? "…" : "");
  const number = String(line + 1).padStart(4);
  const carets = paint[severity]("^".repeat(Math.max(widthOf(marked), 1)));
  return [
    `${colours.dim(`${number} |`)} ${before}${marked}${after}`,
    `${colours.dim(`${" ".repeat(number.length)} |`)} ${" ".repeat(widthOf(before))}${carets}`,
  ];
}

function describe(finding: Finding): string {
  const { at, severity, code, message, fixes, related } = finding;
  const remark = (label: string, text: string): string => `     ${colours.dim(`= ${label}:`)} ${text}`;
  return [
    `${colours.bold(placeOf(at))}: ${paint[severity](severity)}: ${printable(message)} ${colours.dim(`[${code}]`)}`,
    ...excerpt(finding),
    ...related.map((place) => remark("see", `${placeOf(place.at)}: ${printable(place.message)}`)),
    ...fixes.slice(0, 1).map(({ title }) => remark("fix", printable(title))),
    "",
  ].join("\n");
}

export function describeSummary(summary: Summary): string {
  const { checked, fixable, fixed } = summary;
  const counts = (["error", "warning", "info", "hint"] as const)
    .filter((severity) => summary[severity] > 0)
    .map((severity) => paint[severity](counted(summary[severity], severity === "info" ? "note" : severity)));
  return [
    `Checked ${counted(checked, "case or file", "cases or files")}: ${counts.join(", ") || colours.green("no problems")}.`,
    ...(fixed > 0 ? [`Applied ${counted(fixed, "fix", "fixes")}.`] : []),
    ...(fixable > 0 ? [`${fixable} can be fixed with --fix.`] : []),
  ].join(" ");
}

export function textReporter(): Reporter {
  return {
    add: (finding) => print(describe(finding)),
    finish: (summary) => print(describeSummary(summary)),
  };
}
