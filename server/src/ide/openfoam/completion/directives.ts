import { dirname, join, resolve } from "node:path";
import type { Span } from "../../../../../grammar/span.ts";
import { standardName } from "../../../case/openfoam/case-files.ts";
import { directives } from "../../../case/openfoam/directives.ts";
import { possibly } from "../../../case/openfoam/releases.ts";
import type { Completion } from "../../features.ts";
import type { Site } from "../site.ts";

export function completeDirective({ foamCase, file }: Site, replace: Span): Completion[] {
  const hasArgument = /^[ \t]*[^\s;)]/.test(file.text.slice(replace.end, replace.end + 80));
  return [...directives]
    .filter(([, { releases }]) => possibly(foamCase.dialect, releases))
    .map(([name, { snippet, doc }]) => ({
      label: `#${name}`,
      kind: "directive",
      replace,
      snippet: hasArgument ? undefined : `#${name}${snippet}`,
      documentation: doc,
    }));
}

/** `folder` is the part of the path that is typed already. */
export function completePath(
  { foamCase, file }: Site,
  directive: string,
  folder: string,
  replace: Span,
): Completion[] {
  const { files, settings, root } = foamCase;
  const base = directive.endsWith("Etc") ? settings.etc : dirname(file.path);
  if (base === undefined) return [];
  const inCase = /^(?:<case>|\$\{?FOAM_CASE\}?|<(system|constant)>)\/(.*)/.exec(folder);
  const directory = inCase ? join(root, inCase[1] ?? "", inCase[2]!) : resolve(base, folder);
  return files
    .list(directory)
    .filter((name) => !name.startsWith(".") && join(directory, name) !== file.path)
    .map((name) => ({
      label: files.kind(join(directory, name)) === "directory" ? `${name}/` : name,
      kind: "file",
      replace,
    }));
}

/** The templates of `#includeFunc`: the case's own, and the installation's if we know where it is. */
export function completeTemplate({ foamCase }: Site, replace: Span): Completion[] {
  const { files, settings, root } = foamCase;
  const under = (folder: string, depth: number): string[] =>
    files.list(folder).flatMap((name) => {
      if (files.kind(join(folder, name)) === "directory")
        return depth > 0 ? under(join(folder, name), depth - 1) : [];
      return /\.|Dict$|^README/.test(name) || standardName.test(name) ? [] : [name];
    });
  const installed =
    settings.etc === undefined
      ? []
      : ["postProcessing", "functions"].flatMap((name) => under(join(settings.etc!, "caseDicts", name), 2));
  return [...new Set([...under(join(root, "system"), 0), ...installed])].map((label) => ({
    label,
    kind: "name",
    replace,
  }));
}
