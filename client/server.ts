import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import type { InitializationOptions, Requests } from "../server/src/lsp/protocol.ts";

const languages = ["openfoam", "amr-wind"];

export function isOurs(document: vscode.TextDocument): boolean {
  return languages.includes(document.languageId);
}

/** The language server. It starts on first use, so that it costs nothing in a workspace without cases. */
export class Server {
  /** For registering handlers. To send, use `request`, or wait for `started`. */
  readonly client: LanguageClient;
  #starting: Promise<void> | undefined;

  constructor(context: vscode.ExtensionContext) {
    const module = context.asAbsolutePath("dist/foamlens.js");
    this.client = new LanguageClient(
      "foamlens",
      "foamlens",
      { module, args: ["lsp"], transport: TransportKind.stdio },
      {
        documentSelector: languages.flatMap((language) =>
          ["file", "untitled"].map((scheme) => ({ language, scheme })),
        ),
        initializationOptions: (): InitializationOptions => ({ trusted: vscode.workspace.isTrusted }),
        synchronize: { configurationSection: "foamlens" },
      },
    );
  }

  async started(): Promise<LanguageClient> {
    await (this.#starting ??= this.client.start());
    return this.client;
  }

  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
  ): Promise<Requests[Method]["result"]> {
    return (await this.started()).sendRequest(method, params);
  }

  async restart(): Promise<void> {
    if (!this.#starting) return;
    await this.stop();
    await this.started();
  }

  async stop(): Promise<void> {
    await Promise.allSettled([this.#starting]);
    this.#starting = undefined;
    if (this.client.needsStop()) await this.client.stop();
  }
}
