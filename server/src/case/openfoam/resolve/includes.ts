import { basename, dirname, join, relative, resolve, sep } from "node:path";
import type { DirectiveNode, ValueNode } from "../../../../../grammar/openfoam/ast.ts";
import { InputError } from "../../input-error.ts";
import { ancestorsOf, isWithin } from "../../paths.ts";
import type { Origin, SourceFile } from "../../source-file.ts";
import { FileTooLarge } from "../../file-bytes.ts";
import { Dictionary } from "../dictionary.ts";
import { treeOf } from "../trees.ts";
import { expandText } from "./macros.ts";
import type { Place, Reading } from "./reading.ts";
import { readStatements } from "./statements.ts";

const maxDepth = 50;
/** What one include costs of the expansion limit, beside its size. */
const includeCost = 100;

export const fileIncludes = new Set(["include", "sinclude", "includeIfPresent", "includeEtc", "sincludeEtc"]);

function expandPath(argument: ValueNode | undefined, place: Place, reading: Reading): string | undefined {
  if (!argument || !("text" in argument)) return undefined;
  const { root, settings } = reading.options;
  // A variable that we lack may be set in the user's shell.
  const path = expandText(argument.text, place.file.at(argument), { ...place, doubtful: true }, reading);
  const tag = /^(?:<(case|system|constant|etc)>|~\w*)(?=\/|$)/.exec(path ?? "");
  if (path?.includes("$")) return undefined;
  if (!tag || path === undefined) return path;
  const [written, name] = tag;
  const base =
    written === "~"
      ? settings.environment.HOME
      : name === "etc"
        ? settings.etc
        : name && join(root, name === "case" ? "" : name);
  return base && base + path.slice(written.length);
}

function reportMissing(
  path: string,
  written: string,
  at: Origin,
  place: Place,
  reading: Reading,
  inEtc: boolean,
): void {
  const name = written.slice(written.lastIndexOf("/") + 1);
  const meant = reading.suggest(name, () => reading.options.files.list(dirname(path)));
  const text = at.file.text.slice(at.start, at.end);
  const where = inEtc ? " in the etc directory" : "";
  reading.fault(place, {
    kind: "missing-include",
    at,
    message: `There is no file ${written}${where}, so OpenFOAM aborts.${meant ? ` Did you mean ${meant}?` : ""}`,
    replacement:
      meant && text.endsWith(`${name}"`) ? `${text.slice(0, -name.length - 1)}${meant}"` : undefined,
    subject: basename([...ancestorsOf(path)].findLast((each) => !reading.options.files.kind(each)) ?? path),
    // The user's and the site's own etc directories are searched first, and we do not see them.
    tolerated: inEtc,
  });
}

/** The place at the start of a file that `at` brings in, unless that would loop or cannot be read. */
export function enter(path: string, at: Origin, place: Place, reading: Reading): Place | undefined {
  const { files, settings } = reading.options;
  if (place.chain.includes(path) || place.chain.length > maxDepth) {
    const message =
      "This include leads back to a file that is being read, so OpenFOAM never finishes reading.";
    reading.fault(place, { kind: "include-cycle", at, message });
    return undefined;
  }
  let file: SourceFile;
  try {
    file = files.read(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    reading.fault(place, {
      kind: error instanceof FileTooLarge ? "limit" : "unreadable-include",
      at,
      message: error.message,
    });
    return undefined;
  }
  const repeated = reading.included.has(file);
  reading.included.add(file);
  if (!reading.spend(includeCost + (repeated ? file.text.length >> 3 : 0), at)) return undefined;
  const installed = settings.etc !== undefined && isWithin(settings.etc, path);
  const reportAt = place.reportAt ?? (installed ? at : undefined);
  return { ...place, file, problems: [], via: place.via ?? at, chain: [...place.chain, path], reportAt };
}

/** A file, the forms that OpenFOAM opens in its place, and its original in `0.orig`. */
function standIns(path: string, root: string): string[] {
  const [folder, ...rest] = relative(root, path).split(sep);
  const originals = folder === "0" ? [join(root, "0.orig", ...rest)] : [];
  return [path, ...originals].flatMap((each) => [each, `${each}.gz`, `${each}.orig`]);
}

/** The place that an include directive leads to; `absent` for an optional file that is not there. */
export function followInclude(
  node: DirectiveNode,
  place: Place,
  reading: Reading,
): Place | "absent" | undefined {
  const { files, settings, root } = reading.options;
  const [argument] = node.arguments;
  const at = place.file.at(argument ?? node);
  const written = expandPath(argument, place, reading);
  const inEtc = node.name.endsWith("Etc");
  const base = inEtc ? settings.etc : dirname(place.file.path);
  const path = written === undefined || base === undefined ? undefined : resolve(base, written);
  // A leading `./` stands for the working directory, which is the case.
  const fromCase = path && !inEtc && written?.startsWith("./") ? [resolve(root, written)] : [];
  const existing =
    path && [...fromCase, path].flatMap((each) => standIns(each, root)).find((each) => files.kind(each));
  const entered = existing ? enter(existing, at, place, reading) : undefined;
  reading.includes.push({ at, directive: node.name, file: entered?.file });
  if (!path || existing) return entered;
  if (/^sinclude|IfPresent$/.test(node.name)) return "absent";
  reportMissing(path, argument && "text" in argument ? argument.text : "", at, place, reading, inEtc);
  return undefined;
}

/** The dictionary behind Foundation's `$file!key`. Its own faults are reported when it is checked itself. */
export function readOtherFile(path: string, place: Place, reading: Reading): Dictionary | undefined {
  const whole = (file: SourceFile): Origin => file.at({ start: 0, end: file.text.length });
  const entered = enter(path, whole(place.file), { ...place, doubtful: true }, reading);
  if (!entered) return undefined;
  const { nodes, problems } = treeOf(entered.file);
  const scope = new Dictionary(whole(entered.file));
  const faults = reading.faults.length;
  readStatements(nodes, scope, { ...entered, scope, problems, doubtful: false }, reading);
  reading.faults.length = faults;
  return scope;
}
