import { execFileSync, spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { chromium, type Browser, type Locator, type Page } from "playwright-core";
import { writeTree } from "../../support/disk.ts";
import type { Tree } from "../../support/workspace.ts";
import { codeServerEntry } from "./code-server.ts";

const quietSettings = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "workbench.editor.enablePreview": false,
  "workbench.colorTheme": "Default Dark Modern",
  "explorer.compactFolders": false,
  "explorer.autoReveal": false,
  "editor.minimap.enabled": false,
  "files.autoSave": "off",
  "git.enabled": false,
  "chat.commandCenter.enabled": false,
  "extensions.autoCheckUpdates": false,
  "extensions.ignoreRecommendations": true,
  "telemetry.telemetryLevel": "off",
  "workbench.enableExperiments": false,
  "json.schemaDownload.enable": false,
  "security.workspace.trust.startupPrompt": "never",
};

export interface VsCodeOptions {
  /** User settings, over ours. */
  readonly settings?: object;
  /** Open the folder in Restricted Mode. */
  readonly untrusted?: boolean;
  readonly env?: NodeJS.ProcessEnv;
}

function listeningAddress(server: ChildProcess): Promise<string> {
  return new Promise((found, failed) => {
    let log = "";
    const read = (data: Buffer): void => {
      log += data.toString();
      const address = /listening on (http:\/\/127\.0\.0\.1:\d+)/.exec(log)?.[1];
      if (address) found(address);
    };
    server.stdout!.on("data", read);
    server.stderr!.on("data", read);
    server.once("exit", () => failed(new Error(`code-server stopped:\n${log}`)));
  });
}

/** Real VS Code with `foamlens.vsix` installed, on a temporary copy of some files. Everything stays on loopback. */
export class VsCode {
  page!: Page;
  readonly #home = mkdtempSync(join(tmpdir(), "foamlens-vscode-"));
  /** The workspace folder. */
  readonly folder = join(this.#home, "work");
  #server: ChildProcess | undefined;
  #browser: Browser | undefined;

  static async start(tree: Tree, options: VsCodeOptions = {}): Promise<VsCode> {
    const vscode = new VsCode();
    try {
      await vscode.#start(tree, options);
      return vscode;
    } catch (error) {
      await vscode.stop();
      throw error;
    }
  }

  async #start(tree: Tree, { settings, untrusted, env: extra }: VsCodeOptions): Promise<void> {
    const home = this.#home;
    writeTree(this.folder, tree);
    writeTree(home, {
      "config.yaml": "auth: none\n",
      "user/User/settings.json": JSON.stringify({ ...quietSettings, ...settings }),
    });
    const command = [codeServerEntry(), "--config", join(home, "config.yaml")];
    command.push("--user-data-dir", join(home, "user"), "--extensions-dir", join(home, "extensions"));
    const env = { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}", ...extra };
    execFileSync(process.execPath, [...command, "--install-extension", resolve("foamlens.vsix")], { env });
    command.push(
      "--bind-addr",
      "127.0.0.1:0",
      "--disable-telemetry",
      "--disable-update-check",
      "--disable-proxy",
    );
    if (!untrusted) command.push("--disable-workspace-trust");
    // In a process group of its own, so that stopping it takes its extension host along.
    this.#server = spawn(process.execPath, command, { env, detached: true });
    const address = await listeningAddress(this.#server);

    this.#browser = await chromium.launch({
      executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium",
      args: [
        ...["background-networking", "component-update", "sync", "quic"].map((name) => `--disable-${name}`),
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    });
    this.page = await this.#browser.newPage({ viewport: { width: 1440, height: 860 }, locale: "en-US" });
    this.page.setDefaultTimeout(120_000);
    await this.page.goto(`${address}/?folder=${encodeURIComponent(this.folder)}`);
    await this.#explorerRows().first().waitFor();
  }

  #explorerRows(): Locator {
    return this.page.locator(".explorer-folders-view").getByRole("treeitem");
  }

  /** The text editor that has, or last had, the focus. */
  get editor(): Locator {
    return this.page.locator(".editor-group-container.active .editor-instance > .monaco-editor");
  }

  /** Through the explorer: this build has no file search. */
  async open(name: string): Promise<void> {
    const parts = name.split("/");
    for (const [index, part] of parts.entries()) {
      const row = this.#explorerRows()
        .and(this.page.locator(`[aria-level="${index + 1}"][aria-label="${part}"]`))
        .first();
      if ((await row.getAttribute("aria-expanded")) !== "true") await row.click();
    }
    await this.page.locator(`.editor-instance > .monaco-editor[data-uri$="/${encodeURI(name)}"]`).click();
  }

  /** Types into the list that is open, and takes a row. */
  async pick(text: string, row: string | RegExp): Promise<void> {
    const widget = this.page.locator(".quick-input-widget");
    await widget.locator("input[type=text]").fill(text);
    await widget.locator(".monaco-list-row", { hasText: row }).first().click();
  }

  async #quickInput(text: string, row: string): Promise<void> {
    await this.page.keyboard.press("F1");
    await this.pick(text, row);
  }

  save(): Promise<void> {
    return this.command("File: Save All Files");
  }

  /** Applies one of the fixes on offer at the cursor. */
  async quickFix(title: RegExp, screenshot?: string): Promise<void> {
    await this.command("Quick Fix...");
    const row = this.page.locator(".action-widget .monaco-list-row.action", { hasText: title }).first();
    await row.waitFor();
    if (screenshot) await this.screenshot(screenshot);
    // The menu ignores clicks until the pointer has moved over it.
    await row.hover({ force: true });
    await row.click({ force: true });
  }

  /** Runs a command of the palette by its title. */
  command(title: string): Promise<void> {
    return this.#quickInput(`>${title}`, title);
  }

  /** Puts the cursor at the end of some text, which is looked up in the saved file. */
  async goTo(name: string, text: string): Promise<void> {
    const saved = this.saved(name);
    if (!saved.includes(text)) throw new Error(`${name} does not hold ${text}`);
    const lines = saved.slice(0, saved.indexOf(text) + text.length).split("\n");
    await this.#quickInput(`:${lines.length}:${lines.at(-1)!.length + 1}`, "Go to line");
  }

  /** The file as it is on disk. */
  saved(name: string): string {
    const path = join(this.folder, name);
    return existsSync(path) ? readFileSync(path, "utf8") : "";
  }

  statusBarItem(text: string | RegExp): Locator {
    return this.page.locator(".statusbar-item", { hasText: text });
  }

  /** Written to the folder named by `FOAMLENS_SCREENSHOTS`, if that is set. */
  async screenshot(name: string): Promise<void> {
    const folder = process.env.FOAMLENS_SCREENSHOTS;
    if (!folder) return;
    mkdirSync(folder, { recursive: true });
    await this.page.screenshot({ path: join(folder, `${name}.png`) });
  }

  async stop(): Promise<void> {
    await this.#browser?.close();
    if (this.#server?.pid && this.#server.exitCode === null) {
      const exited = once(this.#server, "exit");
      process.kill(-this.#server.pid, "SIGKILL");
      await exited;
    }
    rmSync(this.#home, { recursive: true, force: true, maxRetries: 10 });
  }
}
