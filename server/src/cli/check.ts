import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import { isWithin } from "../case/paths.ts";
import type { Context } from "../case/settings.ts";
import { Workspace } from "../case/workspace.ts";
import { loadFeatures } from "../ide/features.ts";
import { lint } from "../rules/linter.ts";
import type { Finding } from "../rules/rule.ts";
import { settingsFor } from "./context.ts";
import type { CaseOptions } from "./options.ts";
import { displayPath, exitCodes, printNote } from "./output.ts";
import { Progress } from "./progress.ts";
import { jsonReporter } from "./reporters/json.ts";
import type { Summary } from "./reporters/reporter.ts";
import { textReporter } from "./reporters/text.ts";
import { select, writableWithin, type Selected } from "./selection.ts";

const reporters = { text: textReporter, json: jsonReporter };

export interface CheckOptions extends CaseOptions {
  readonly format: keyof typeof reporters;
  readonly fix?: boolean;
  readonly strict?: boolean;
}

/** Neighbours share included files, but trees kept for a thousand cases would fill the memory. */
const targetsPerWorkspace = 16;

/** The findings in the parts that the user named, and in what those include. */
async function findingsIn(selected: Selected, context: Context): Promise<Finding[]> {
  const findings = await lint(selected, context);
  if (!selected.parts) return findings;
  const features = await loadFeatures(selected.language);
  const parts = new Set(selected.parts);
  for (const path of parts) {
    const file = context.files.tryRead(path);
    for (const link of (file && features.links?.({ ...context, file })) ?? []) parts.add(link.path);
  }
  return findings.filter(({ at }) => [...parts].some((part) => isWithin(part, at.file.path)));
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const targets = select(paths);
  const mayWrite = writableWithin(paths);
  const reporter = reporters[options.format]();
  const summary: Summary = { checked: 0, error: 0, warning: 0, info: 0, hint: 0, fixable: 0, fixed: 0 };
  const reported = new Set<string>();
  const progress = new Progress();
  let workspace = new Workspace(disk);
  let failed = false;

  /** One file that cannot be read or written costs only itself. */
  async function attempt(path: string, work: () => void | Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      progress.clear();
      printNote(error instanceof InputError ? error.describe() : `${path}: Internal error: ${String(error)}`);
      failed = true;
    }
  }

  async function fix(target: Selected, context: Context): Promise<void> {
    const [{ fixAll }, { saveText }] = await Promise.all([
      import("../rules/fix-all.ts"),
      import("../case/write-file.ts"),
    ]);
    const changes = await fixAll(target, workspace, context.settings, (path) => mayWrite(path, context));
    for (const { original, text, storage, fixCount } of changes) {
      await attempt(original.path, () => {
        saveText(original, text, storage);
        summary.fixed += fixCount;
      });
    }
  }

  function report(finding: Finding, context: Context): void {
    const { at, code, message, severity, fixes } = finding;
    // Cases may include the same file. JSON makes a copy, which does not keep the file's text alive.
    const identity = JSON.stringify([at.file.path, at.start, code, message]);
    if (reported.has(identity)) return;
    reported.add(identity);
    summary[severity]++;
    const safeFix = options.fix ? undefined : fixes.find(({ safe }) => safe);
    if (safeFix && mayWrite(at.file.path, context)) summary.fixable++;
    progress.clear();
    reporter.add(finding);
  }

  for (const [index, target] of targets.entries()) {
    if (index % targetsPerWorkspace === 0) workspace = new Workspace(disk);
    progress.update(`${index + 1}/${targets.length} ${displayPath(target.path)}`);
    const settings = settingsFor(target.path, options, workspace.snapshot());
    await attempt(target.path, async () => {
      if (options.fix) await fix(target, { files: workspace.snapshot(), settings });
      const context = { files: workspace.snapshot(), settings };
      for (const finding of await findingsIn(target, context)) report(finding, context);
      summary.checked++;
    });
  }
  progress.clear();
  await reporter.finish(summary);
  if (failed) process.exitCode = exitCodes.couldNotRun;
  else if (summary.error > 0 || (options.strict && summary.warning > 0)) {
    process.exitCode = exitCodes.faultsFound;
  }
}
