import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve, sep } from "node:path";
import { expect, onTestFinished } from "vitest";
import type { Tree } from "./workspace.ts";

export function writeTree(folder: string, tree: Tree): void {
  for (const [name, content] of Object.entries(tree)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** The same files, inside a folder. */
export function under(folder: string, tree: Tree): Tree {
  return Object.fromEntries(Object.entries(tree).map(([name, content]) => [`${folder}/${name}`, content]));
}

/** A real folder with these files, which lasts for one test. */
export function onDisk(tree: Tree): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "foamlens-test-")));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 }));
  writeTree(folder, tree);
  return folder;
}

export const builtCommand = resolve("dist/foamlens.js");

/** Runs the built command in a folder, with no environment but the one given. */
export function foamlens(cwd: string, args: readonly string[], env: NodeJS.ProcessEnv = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [builtCommand, ...args], {
    cwd,
    env,
    encoding: "utf8",
  });
  return { status, stdout, stderr };
}

export interface JsonDiagnostic {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly severity: string;
  readonly code: string;
}

/** What `check` reports, as `file code`, for the codes that match. */
export function reported(cwd: string, args: readonly string[], only = /./): string[] {
  const { stdout, stderr } = foamlens(cwd, ["check", ...args, "--format", "json"]);
  expect(stderr).toBe("");
  return (JSON.parse(stdout) as { diagnostics: JsonDiagnostic[] }).diagnostics
    .filter(({ code }) => only.test(code))
    .map(({ file, code }) => `${file.replaceAll(sep, "/")} ${code}`);
}
