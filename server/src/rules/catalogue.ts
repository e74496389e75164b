import { dryRunKinds } from "./dry-run.ts";
import { loadLinter } from "./linter.ts";
import { projectFileKinds } from "./project-file.ts";
import type { DiagnosticKind } from "./rule.ts";
import { ruleFailed } from "./run-rules.ts";

/** Every kind of diagnostic, by code. Loads both languages. */
export async function allKinds(): Promise<DiagnosticKind[]> {
  const linters = await Promise.all([loadLinter("openfoam"), loadLinter("amr-wind")]);
  const kinds = [
    ...linters.flatMap((linter) => linter.kinds),
    ...dryRunKinds,
    ...projectFileKinds,
    ruleFailed,
  ];
  const byCode = new Map(kinds.map((kind) => [kind.code, kind]));
  return [...byCode.keys()].sort().map((code) => byCode.get(code)!);
}
