import { applyEdits } from "../../../grammar/span.ts";
import { InputError } from "../case/input-error.ts";
import { isIgnored } from "../case/project/project.ts";
import type { SourceFile } from "../case/source-file.ts";
import { saveText } from "../case/write-file.ts";
import { loadFeatures, type LanguageFeatures } from "../ide/features.ts";
import { Batch } from "./batch.ts";
import { counted, displayPath, print, printable, printJson, printNote } from "./output.ts";
import { filesOf, select, writableWithin } from "./selection.ts";

export interface FormatOptions {
  readonly check?: boolean;
  readonly format: "text" | "json";
}

function formatted(file: SourceFile, features: LanguageFeatures): string | InputError {
  try {
    return applyEdits(file.text, features.format?.(file) ?? []);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export async function format(paths: readonly string[], options: FormatOptions): Promise<void> {
  const batch = new Batch();
  const targets = select(paths, batch.surroundings);
  const mayWrite = writableWithin(paths);
  const seen = new Set<string>();
  const result = { changed: [] as string[], unchanged: 0, withSyntaxErrors: [] as string[] };

  function formatFile(file: SourceFile, features: LanguageFeatures): void {
    const text = formatted(file, features);
    if (text === file.text) return void result.unchanged++;
    const name = displayPath(file.path);
    batch.progress.clear();
    if (text instanceof InputError) {
      result.withSyntaxErrors.push(name);
      return printNote(`${text.describe()} The file is left as it is.`);
    }
    if (!options.check) saveText(file, text);
    result.changed.push(name);
    if (options.format === "text")
      print(`${options.check ? "Would format" : "Formatted"} ${printable(name)}`);
  }

  await batch.run(targets, {}, async (target, settings, workspace) => {
    const features = await loadFeatures(target.language);
    const files = workspace.snapshot();
    for (const path of filesOf(target, files).filter((each) => !isIgnored(each, files))) {
      const real = files.realPath(path);
      if (seen.has(real) || !mayWrite(path, { files, settings })) continue;
      seen.add(real);
      await batch.attempt(path, () => formatFile(files.read(path), features));
    }
  });

  const { changed, unchanged, withSyntaxErrors } = result;
  if (options.format === "json") printJson(result);
  else {
    const faulty = withSyntaxErrors.length > 0 ? `, ${withSyntaxErrors.length} with syntax errors` : "";
    const verb = options.check ? "would change" : "changed";
    print(`${counted(changed.length, "file")} ${verb}, ${unchanged} already formatted${faulty}.`);
  }
  batch.exit(withSyntaxErrors.length > 0 || (options.check === true && changed.length > 0));
}
