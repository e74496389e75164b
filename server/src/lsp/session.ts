import { basename, join } from "node:path";
import type * as lsp from "vscode-languageserver";
import { Emitter, LSPErrorCodes, ResponseError, TextDocuments } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { languageOf, targetOf, type Target } from "../case/discovery.ts";
import { disk } from "../case/file-system.ts";
import { InputError } from "../case/input-error.ts";
import { parseOptions, projectFileName, type Options } from "../case/project/options.ts";
import { mergeSettings, projectFilesAt } from "../case/project/project.ts";
import { remember } from "../case/remember.ts";
import { defaultSettings, type Context, type LanguageId } from "../case/settings.ts";
import { SourceFile, type Origin } from "../case/source-file.ts";
import { unlessUnreadable, Workspace } from "../case/workspace.ts";
import {
  loadFeatures,
  type CursorRequest,
  type FileRequest,
  type LanguageFeatures,
} from "../ide/features.ts";
import { offsetOf, toRange } from "./convert.ts";
import type { InitializationOptions } from "./protocol.ts";
import { fileUri, pathOf } from "./uris.ts";

export interface OpenDocument {
  /** As the client spells it. */
  readonly uri: string;
  readonly path: string;
  readonly version: number;
  /** Absent for a file that is not ours, which may still be included by one that is. */
  readonly language: LanguageId | undefined;
}

/** Registers the handlers of one feature, and returns what the server should announce for it. */
export type Feature = (session: Session) => lsp.ServerCapabilities;

/** `foam` is what Vim and Neovim call an OpenFOAM dictionary. */
const languagesById = new Map<string, LanguageId>([
  ["openfoam", "openfoam"],
  ["foam", "openfoam"],
  ["amr-wind", "amr-wind"],
]);

/** What the features share: the client, its open documents and its settings. */
export class Session {
  readonly workspace = new Workspace(disk);
  readonly client: lsp.ClientCapabilities;
  /** What `workspace/executeCommand` runs, by name. Features add theirs. */
  readonly commands = new Map<string, (...given: lsp.LSPAny[]) => unknown>();
  readonly #open = new Map<string, OpenDocument>();
  readonly #changes = new Emitter<string | undefined>();
  readonly #trusted: boolean;
  /** By the path of an open file, until anything changes. */
  readonly #targets = new Map<string, Target>();
  #editorOptions: Options = {};
  folders: readonly string[];

  /** Fires with the path of a file that was opened, edited, saved or closed; with none when anything may differ. */
  readonly onChange = this.#changes.event;

  constructor(
    readonly connection: lsp.Connection,
    { capabilities, workspaceFolders, rootUri, initializationOptions }: lsp.InitializeParams,
  ) {
    this.client = capabilities;
    this.folders = (workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : [])).map(pathOf);
    this.#trusted = (initializationOptions as InitializationOptions | null)?.trusted !== false;
    this.onChange(() => this.#targets.clear());
    const documents = new TextDocuments(TextDocument);
    documents.onDidChangeContent(({ document }) => this.#store(document));
    documents.onDidSave(({ document }) => this.#store(document));
    documents.onDidClose(({ document }) => {
      const path = pathOf(document.uri);
      this.#open.delete(path);
      this.workspace.closeBuffer(path);
      this.#changes.fire(path);
    });
    documents.listen(connection);
  }

  #store(document: TextDocument): void {
    const { uri, version, languageId } = document;
    const path = pathOf(uri);
    this.workspace.setBuffer(path, document.getText());
    const language = languagesById.get(languageId) ?? languageOf(path, this.workspace.snapshot());
    this.#open.set(path, { uri, path, version, language });
    this.#changes.fire(path);
  }

  /** For a change that the client did not tell us of. An open file may now be stored in another encoding. */
  changedOnDisk(path: string): void {
    const buffer = this.workspace.buffers.get(path);
    if (buffer) this.workspace.setBuffer(path, buffer.text);
    this.#changes.fire(path);
  }

  /** Takes the editor's `foamlens` section, which has the keys of the project file. */
  configure(section: unknown): void {
    const entries = Object.entries(section ?? {}).filter(([key, value]) => value && key !== "trace");
    const path = join(this.folders[0] ?? process.cwd(), projectFileName);
    const { options, problems } = parseOptions(
      new SourceFile(path, JSON.stringify(Object.fromEntries(entries))),
    );
    for (const { place, message } of problems) {
      const { file, start, end } = place as Origin;
      this.warn(`The setting ${file.text.slice(start, end)} is ignored. ${message}`);
    }
    this.#editorOptions = options;
    this.#changes.fire(undefined);
  }

  warn(message: string): void {
    void this.connection.sendNotification("window/showMessage", { type: 2, message: `foamlens: ${message}` });
  }

  get documents(): ReadonlyMap<string, OpenDocument> {
    return this.#open;
  }

  document(uri: string): OpenDocument | undefined {
    return this.#open.get(pathOf(uri));
  }

  targetOf(path: string, language: LanguageId): Target {
    return remember(this.#targets, path, () => targetOf(path, language, this.workspace.snapshot()));
  }

  uriOf(path: string): string {
    return this.#open.get(path)?.uri ?? fileUri(path);
  }

  locationOf(at: Origin): lsp.Location {
    return { uri: this.uriOf(at.file.path), range: toRange(at.file, at) };
  }

  /** A fresh snapshot, with the settings in force at a target. The project's files win over the editor's settings. */
  contextFor(targetPath: string): Context {
    const files = this.workspace.snapshot();
    const layers = (unlessUnreadable(() => projectFilesAt(targetPath, files)) ?? [])
      .map((file) => parseOptions(file).options)
      .map((options) => (this.#trusted ? options : { ...options, etc: undefined }));
    return {
      files,
      settings: mergeSettings(
        [this.#editorOptions, ...layers],
        this.#trusted ? process.env : defaultSettings.environment,
      ),
    };
  }

  /** Runs a feature on an open document in one of our languages. Null for any other. */
  async onFile<Result>(
    { textDocument }: { textDocument: lsp.TextDocumentIdentifier },
    answer: (
      features: LanguageFeatures,
      request: FileRequest,
      language: LanguageId,
    ) => Result | Promise<Result>,
  ): Promise<NonNullable<Result> | null> {
    const { path, language } = this.document(textDocument.uri) ?? {};
    if (!path || !language) return null;
    // The snapshot comes before the wait, so that positions refer to the text that the client meant.
    const context = this.contextFor(this.targetOf(path, language).path);
    const request = { ...context, file: context.files.read(path) };
    try {
      return (await answer(await loadFeatures(language), request, language)) ?? null;
    } catch (error) {
      if (error instanceof InputError) throw new ResponseError(LSPErrorCodes.RequestFailed, briefly(error));
      this.logFailure(path, error);
      return null;
    }
  }

  onCursor<Result>(
    params: lsp.TextDocumentPositionParams,
    answer: (features: LanguageFeatures, request: CursorRequest) => Result,
  ): Promise<NonNullable<Result> | null> {
    return this.onFile(params, (features, request) =>
      answer(features, { ...request, offset: offsetOf(request.file, params.position) }),
    );
  }

  logFailure(path: string, error: unknown): void {
    this.connection.console.error(`Internal error in ${path}: ${(error as Error).stack ?? String(error)}`);
  }
}

/** With the file's name in place of its whole path, to fit a pop-up. */
export function briefly(error: InputError): string {
  const path = typeof error.place === "object" ? error.place.file.path : error.place;
  return path === undefined ? error.message : basename(path) + error.describe().slice(path.length);
}
