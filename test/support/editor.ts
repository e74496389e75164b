import { spawn, type ChildProcess } from "node:child_process";
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import * as lsp from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { URI } from "vscode-uri";

/** What VS Code announces, as far as the server looks. A plain client announces nothing. */
export const richClient: lsp.ClientCapabilities = {
  workspace: { workspaceEdit: { documentChanges: true, resourceOperations: ["create"] } },
  textDocument: {
    completion: { completionItem: { snippetSupport: true, documentationFormat: ["markdown"] } },
    hover: { contentFormat: ["markdown"] },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};

export interface EditorOptions {
  readonly capabilities?: lsp.ClientCapabilities;
  readonly initializationOptions?: object;
  readonly env?: NodeJS.ProcessEnv;
  readonly nodeFlags?: readonly string[];
}

/** The built language server in a process of its own, driven over the protocol. Files go by names from `root`. */
export class Editor {
  readonly process: ChildProcess;
  readonly connection: lsp.MessageConnection;
  /** The latest pushed for each file, by path. */
  readonly #diagnostics = new Map<string, lsp.PublishDiagnosticsParams>();
  readonly #documents = new Map<string, TextDocument>();
  readonly messages: string[] = [];
  readonly logs: string[] = [];

  private constructor(
    readonly root: string,
    { env = {}, nodeFlags = [] }: EditorOptions,
  ) {
    this.process = spawn(process.execPath, [...nodeFlags, resolve("dist/foamlens.js"), "lsp", "--stdio"], {
      env,
      stdio: ["pipe", "pipe", "inherit"],
    });
    this.connection = lsp.createMessageConnection(this.process.stdout!, this.process.stdin!);
    this.connection.onNotification(
      "textDocument/publishDiagnostics",
      (params: lsp.PublishDiagnosticsParams) => {
        this.#diagnostics.set(URI.parse(params.uri).fsPath, params);
      },
    );
    this.connection.onNotification("window/showMessage", ({ message }) => void this.messages.push(message));
    this.connection.onNotification("window/logMessage", ({ message }) => void this.logs.push(message));
    this.connection.onRequest(() => null);
    this.connection.listen();
  }

  static async start(root: string, options: EditorOptions = {}): Promise<Editor> {
    const editor = new Editor(root, options);
    const { capabilities = richClient, initializationOptions } = options;
    await editor.request("initialize", {
      processId: null,
      rootUri: editor.uri(""),
      capabilities,
      initializationOptions,
    });
    await editor.connection.sendNotification("initialized", {});
    return editor;
  }

  uri(name: string): string {
    return name.startsWith("untitled:") ? name : pathToFileURL(join(this.root, name)).href;
  }

  text(name: string): string {
    return this.#documents.get(this.uri(name))!.getText();
  }

  request<Result>(method: string, params: object): Promise<Result> {
    return this.connection.sendRequest(method, params);
  }

  /** A request about a whole file. */
  about<Result>(method: string, name: string, rest: object = {}): Promise<Result> {
    return this.request(`textDocument/${method}`, { textDocument: { uri: this.uri(name) }, ...rest });
  }

  /** The range of the first occurrence of some text. */
  find(name: string, text: string): lsp.Range {
    const document = this.#documents.get(this.uri(name))!;
    const offset = document.getText().indexOf(text);
    if (offset < 0) throw new Error(`${name} does not hold ${text}`);
    return { start: document.positionAt(offset), end: document.positionAt(offset + text.length) };
  }

  /** A request with the cursor at the end of some text. */
  after<Result>(method: string, name: string, text: string, rest: object = {}): Promise<Result> {
    return this.about(method, name, { position: this.find(name, text).end, ...rest });
  }

  async open(
    name: string,
    languageId = "",
    text = readFileSync(join(this.root, name), "utf8"),
  ): Promise<void> {
    const uri = this.uri(name);
    this.#documents.set(uri, TextDocument.create(uri, languageId, 1, text));
    await this.connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId, version: 1, text },
    });
  }

  async close(name: string): Promise<void> {
    await this.connection.sendNotification("textDocument/didClose", {
      textDocument: { uri: this.uri(name) },
    });
  }

  async replace(name: string, old: string, text: string): Promise<void> {
    const document = this.#documents.get(this.uri(name))!;
    const contentChanges = [{ range: this.find(name, old), text }];
    const { uri, version } = TextDocument.update(document, contentChanges, document.version + 1);
    await this.connection.sendNotification("textDocument/didChange", {
      textDocument: { uri, version },
      contentChanges,
    });
  }

  /** The text of an open file as it would be after some edits. */
  edited(name: string, change: lsp.WorkspaceEdit | lsp.TextEdit[]): string {
    const uri = this.uri(name);
    const edits = Array.isArray(change)
      ? change
      : (change.changes?.[uri] ??
        change.documentChanges!.flatMap((each) =>
          "edits" in each && each.textDocument.uri === uri ? each.edits : [],
        ));
    return TextDocument.applyEdits(this.#documents.get(uri)!, edits as lsp.TextEdit[]);
  }

  /** The server brings its diagnostics up to date before it answers, without waiting for a pause in typing. */
  actions(name: string, text: string, only?: string[]): Promise<lsp.CodeAction[]> {
    return this.about("codeAction", name, {
      range: this.find(name, text),
      context: { diagnostics: [], only },
    });
  }

  published(name: string): lsp.PublishDiagnosticsParams | undefined {
    return this.#diagnostics.get(URI.parse(this.uri(name)).fsPath);
  }

  /** Resolves to the server's exit status. */
  async stop(): Promise<number | null> {
    const exited = new Promise<number | null>((done) => this.process.once("exit", done));
    await this.connection.sendRequest("shutdown");
    await this.connection.sendNotification("exit");
    const status = await exited;
    this.connection.dispose();
    return status;
  }
}
