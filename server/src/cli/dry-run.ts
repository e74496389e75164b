import { runDry } from "../dry-run/dry-run.ts";
import { tableLines, type Report } from "../dry-run/report.ts";
import { findingsOf } from "../rules/dry-run.ts";
import type { Finding } from "../rules/rule.ts";
import type { MeshOptions } from "./mesh-options.ts";
import { outputPath, withMeshRequest } from "./mesh-request.ts";
import { colours, displayPath, print, printable, printJson } from "./output.ts";

interface Options extends MeshOptions {
  readonly format: string;
  readonly vtk?: string;
}

function placed({ at, severity, code, message }: Finding): Record<string, string | number> {
  const { line, column } = at.file.position(at.start);
  return { file: displayPath(at.file.path), line: line + 1, column: column + 1, severity, code, message };
}

function reportText({ tables, facts, notes }: Report, findings: readonly Finding[]): string {
  const nameWidth = Math.max(0, ...facts.map(([name]) => name.length));
  const sections = [
    ...tables.map((table) =>
      tableLines(table).map((line, at) => (at === 0 ? colours.bold(printable(line)) : printable(line))),
    ),
    facts.map(([name, value]) => `${colours.bold(printable(name.padEnd(nameWidth)))}  ${printable(value)}`),
    findings
      .map(placed)
      .map(({ file, line, column, severity, code, message }) =>
        colours.yellow(printable(`${file}:${line}:${column}: ${severity}: ${message} [${code}]`)),
      ),
    notes.map(printable),
  ];
  return sections.flatMap((lines) => (lines.length === 0 ? [] : lines.join("\n"))).join("\n\n");
}

export async function dryRun(path: string, overrides: string[], options: Options): Promise<void> {
  const { result: run, files, settings } = await withMeshRequest(path, overrides, options, runDry);
  const { report } = run;
  const findings = findingsOf(report.warnings, settings);
  if (options.vtk !== undefined) {
    const { writeAtomically } = await import("../case/write-file.ts");
    const pieces = Array.from(run.vtk(), (piece) => (typeof piece === "string" ? Buffer.from(piece) : piece));
    writeAtomically(outputPath(options.vtk, files), Buffer.concat(pieces));
  }
  if (options.format === "json")
    printJson({ ...report.json, notes: report.notes, warnings: findings.map(placed) });
  else print(reportText(report, findings));
}
