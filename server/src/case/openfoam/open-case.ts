import { basename, dirname, join } from "node:path";
import { caseRootOf } from "../discovery.ts";
import { portablePath } from "../paths.ts";
import { remember } from "../remember.ts";
import type { Context, Settings } from "../settings.ts";
import type { Files } from "../workspace.ts";
import {
  dictionariesUnder,
  initialFolderOf,
  locateIn,
  solverName,
  standardName,
  timeFoldersOf,
} from "./case-files.ts";
import { detectDialect, type Detection } from "./dialect.ts";
import type { CaseDocument, FoamCase, Scripts } from "./foam-case.ts";
import { nameOf } from "./read-value.ts";
import type { Releases } from "./releases.ts";
import { reuseOrRead } from "./reuse-document.ts";
import { readScripts } from "./scripts.ts";

function lazy<T>(compute: () => T): () => T {
  let result: [T] | undefined;
  return () => (result ??= [compute()])[0];
}

class OpenCase implements FoamCase {
  readonly files: Files;
  readonly settings: Settings;
  readonly #documents = new Map<string, CaseDocument | undefined>();
  readonly #located = new Map<string, string | undefined>();
  readonly #detection = lazy((): Detection => detectDialect(this.root, this, this.looseFile));
  readonly #scripts = lazy(() => readScripts(this.root, this.files, this.looseFile ? 4 : 1));
  readonly #timeFolders = lazy(() => timeFoldersOf(this.root, this.files));
  readonly #initialFolder = lazy(() => initialFolderOf(this.root, this.files));
  readonly #regions = lazy(() => this.#findRegions());
  readonly #checked = lazy(() => this.#findDocuments());

  constructor(
    readonly root: string,
    context: Context,
    private readonly looseFile?: string,
  ) {
    this.files = context.files;
    this.settings = context.settings;
    // With this listing at hand, asking for an absent folder or file costs nothing.
    if (!looseFile) this.files.list(root);
  }

  get dialect(): Releases {
    return this.#detection().dialect;
  }

  get dialectReason(): string {
    return this.#detection().dialectReason;
  }

  get scripts(): Scripts {
    return this.#scripts();
  }

  get timeFolders(): readonly string[] {
    return this.#timeFolders();
  }

  get initialFolder(): string | undefined {
    return this.#initialFolder();
  }

  get regions(): readonly string[] {
    return this.#regions();
  }

  get documents(): readonly CaseDocument[] {
    return this.#checked();
  }

  locate(path: string): string | undefined {
    return remember(this.#located, path, () => locateIn(this.root, path, this.files));
  }

  document(path: string): CaseDocument | undefined {
    return remember(this.#documents, path, () => this.#read(path));
  }

  #read(path: string): CaseDocument | undefined {
    const { root, files, settings } = this;
    const located = this.locate(path);
    const file = located && files.tryRead(located);
    if (!file) return undefined;
    const [first, ...rest] = path.split("/");
    const name = solverName(rest.pop() ?? first!);
    const folder =
      first === "system" || first === "constant" ? first : first === this.initialFolder ? "initial" : "other";
    const document = reuseOrRead(file, { root, files, settings, dialect: this.dialect });
    // V8 is slow to add keys after a spread.
    return { name, folder, subfolder: rest.join("/"), ...document };
  }

  #findRegions(): string[] {
    const named = this.files
      .list(join(this.root, "system"))
      .filter((name) => this.files.kind(join(this.root, "system", name)) === "directory")
      .filter((name) => this.locate(`system/${name}/fvSchemes`) ?? this.locate(`system/${name}/fvSolution`));
    const control = this.document("system/controlDict")?.dictionary;
    const allNamed = this.locate("constant/regionProperties") ?? control?.literal("regionSolvers");
    return named.length > 0 && allNamed ? named : ["", ...named];
  }

  /** A file that only serves as part of another is checked there, where its macros have their meaning. */
  #findDocuments(): CaseDocument[] {
    if (this.looseFile) return [this.document(portablePath(this.root, this.looseFile))!];
    const folders = ["system", "constant", ...(this.initialFolder ? [this.initialFolder] : [])];
    const all = folders
      .flatMap((folder) => dictionariesUnder(this.root, folder, this.files))
      .flatMap((path) => this.document(path) ?? []);
    const included = new Set(all.flatMap(({ includes }) => includes.map(({ file }) => file)));
    const standsAlone = ({ name, header }: CaseDocument): boolean =>
      standardName.test(name) || /Field$/.test(nameOf(header?.literal("class")) ?? "");
    return all.filter((document) => !included.has(document.file) || standsAlone(document));
  }
}

export function openCase(root: string, context: Context): FoamCase {
  return new OpenCase(root, context);
}

/** A case whose only document is this file, with the surroundings it has. Throws if it cannot be read. */
export function openLooseFile(path: string, context: Context): FoamCase {
  context.files.read(path);
  const folder = dirname(path);
  const inCaseFolder = /^(?:system|constant)$/.test(basename(folder));
  return new OpenCase(
    caseRootOf(path, context.files) ?? (inCaseFolder ? dirname(folder) : folder),
    context,
    path,
  );
}
