import type { Target } from "../case/discovery.ts";
import { isIgnored } from "../case/project/project.ts";
import type { Context, LanguageId } from "../case/settings.ts";
import type { DiagnosticKind, Finding, Report } from "./rule.ts";
import { familyOf, isSuppressed } from "./suppression.ts";

export type { Target };

export interface Linter {
  readonly kinds: readonly DiagnosticKind[];
  check(path: string, context: Context, report: Report): void;
}

/** Each language is a chunk of its own, loaded on first use. */
export async function loadLinter(language: LanguageId): Promise<Linter> {
  const module = await (language === "openfoam"
    ? import("./openfoam/linter.ts")
    : import("./amr-wind/linter.ts"));
  return module.linter;
}

/** The findings in every file of the target, as the editor and the command line both show them. */
export async function lint(target: Target, context: Context): Promise<Finding[]> {
  const linter = await loadLinter(target.language);
  const findings = new Map<string, Finding>();
  linter.check(target.path, context, (kind, at, message, details = {}) => {
    const { rules } = context.settings;
    const usual = kind.optIn ? "off" : (rules[familyOf(kind.code)] ?? details.severity ?? kind.severity);
    const severity = rules[kind.code] ?? usual;
    // A file that several others include would repeat its findings.
    const identity = `${at.file.path}:${at.start}:${at.end}:${kind.code}:${message}`;
    if (severity === "off" || findings.has(identity) || isSuppressed(kind.code, at)) return;
    const { fixes = [], related = [] } = details;
    findings.set(identity, { code: kind.code, severity, at, message, fixes, related });
  });
  const paths = new Set([...findings.values()].map(({ at }) => at.file.path));
  const ignored = new Set([...paths].filter((path) => isIgnored(path, context.files)));
  return [...findings.values()].filter(({ at }) => !ignored.has(at.file.path)).sort(byPlace);
}

function byPlace({ at: a }: Finding, { at: b }: Finding): number {
  if (a.file.path === b.file.path) return a.start - b.start;
  return a.file.path < b.file.path ? -1 : 1;
}
