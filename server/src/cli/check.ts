import { sourcesOf, type Target } from "../case/discovery.ts";
import { abridgeField } from "../case/openfoam/abridge-field.ts";
import { isWithin } from "../case/paths.ts";
import { parseOptions } from "../case/project/options.ts";
import { projectFilesAt } from "../case/project/project.ts";
import type { Context, Settings } from "../case/settings.ts";
import type { Origin } from "../case/source-file.ts";
import { Workspace, type Files } from "../case/workspace.ts";
import { loadFeatures } from "../ide/features.ts";
import { allKinds } from "../rules/catalogue.ts";
import { lint } from "../rules/linter.ts";
import { checkProjectFile } from "../rules/project-file.ts";
import type { Finding } from "../rules/rule.ts";
import { Batch } from "./batch.ts";
import type { CaseOptions } from "./options.ts";
import { displayPath, printNote } from "./output.ts";
import { githubReporter } from "./reporters/github.ts";
import { jsonReporter } from "./reporters/json.ts";
import type { Summary } from "./reporters/reporter.ts";
import { sarifReporter } from "./reporters/sarif.ts";
import { textReporter } from "./reporters/text.ts";
import { filesOf, select, writableWithin, type Selected } from "./selection.ts";

const reporters = { text: textReporter, json: jsonReporter, sarif: sarifReporter, github: githubReporter };

export interface CheckOptions extends CaseOptions {
  readonly format: keyof typeof reporters;
  readonly fix?: boolean;
  readonly strict?: boolean;
}

async function withIncludes(
  paths: readonly string[],
  { language }: Selected,
  context: Context,
): Promise<Set<string>> {
  const reached = new Set(paths);
  if (reached.size === 0) return reached;
  const features = await loadFeatures(language);
  for (const path of reached) {
    const file = context.files.tryRead(path);
    for (const link of (file && features.links?.({ ...context, file })) ?? []) reached.add(link.path);
  }
  return reached;
}

/** The findings in the parts that the user named, and in what those include. */
async function askedFor(findings: Finding[], selected: Selected, context: Context): Promise<Finding[]> {
  const { parts } = selected;
  if (!parts) return findings;
  const named = filesOf(selected, context.files);
  const wanted = await withIncludes(findings.length > 0 ? named : [], selected, context);
  const sources = sourcesOf(selected, context.files);
  const strays = named.filter((path) => !sources.includes(path));
  const read = await withIncludes(strays.length > 0 ? sources : [], selected, context);
  for (const path of strays.filter((each) => !read.has(each))) {
    printNote(`${displayPath(path)} was not checked: it is no dictionary of its case, and none includes it.`);
  }
  return findings.filter(
    ({ at: { file } }) => wanted.has(file.path) || parts.some((part) => isWithin(part, file.path)),
  );
}

function placesOf({ at, related, fixes }: Finding): Origin[] {
  return [at, ...related.map((place) => place.at), ...fixes.flatMap(({ edits }) => edits)];
}

/** Large fields are skimmed, and read whole only if there is something to show in one. */
async function lintSkimming(
  target: Target,
  settings: Settings,
  workspace: Workspace,
): Promise<{ findings: Finding[]; context: Context }> {
  const skimming = new Workspace(workspace.fileSystem, abridgeField);
  const lintIn = async (source: Workspace): ReturnType<typeof lintSkimming> => {
    const context = { files: source.snapshot(), settings };
    return { findings: await lint(target, context), context };
  };
  const skimmed = await lintIn(skimming);
  const isExact = skimmed.findings.flatMap(placesOf).every(({ file }) => !skimming.abridged.has(file.path));
  return isExact ? skimmed : lintIn(workspace);
}

async function projectFindings({ path }: Selected, files: Files): Promise<Finding[]> {
  const naming = projectFilesAt(path, files).filter((file) => parseOptions(file).ruleCodes.size > 0);
  const kinds = naming.length > 0 ? await allKinds() : [];
  return naming.flatMap((file) => checkProjectFile(file, kinds));
}

export async function check(paths: readonly string[], options: CheckOptions): Promise<void> {
  const batch = new Batch();
  const targets = select(paths, batch.surroundings);
  const mayWrite = writableWithin(paths);
  const reporter = reporters[options.format]();
  const summary: Summary = { checked: 0, error: 0, warning: 0, info: 0, hint: 0, fixable: 0, fixed: 0 };
  const reported = new Set<string>();

  async function fix(target: Selected, settings: Settings, workspace: Workspace): Promise<void> {
    const [{ fixAll }, { saveText }] = await Promise.all([
      import("../rules/fix-all.ts"),
      import("../case/write-file.ts"),
    ]);
    const context = { files: workspace.snapshot(), settings };
    const changes = await fixAll(target, workspace, settings, (path) => mayWrite(path, context));
    for (const { original, text, storage, fixCount } of changes) {
      await batch.attempt(original.path, () => {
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
    batch.progress.clear();
    reporter.add(finding);
  }

  await batch.run(targets, options, async (target, settings, workspace) => {
    if (options.fix) await fix(target, settings, workspace);
    const { findings, context } = await lintSkimming(target, settings, workspace);
    for (const finding of await askedFor(findings, target, context)) report(finding, context);
    for (const finding of await projectFindings(target, batch.surroundings)) report(finding, context);
    summary.checked++;
  });
  await reporter.finish(summary);
  batch.exit(summary.error > 0 || (options.strict === true && summary.warning > 0));
}
