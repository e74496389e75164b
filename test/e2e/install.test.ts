import { execFileSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { onDisk, under } from "../support/disk.ts";
import { fixture } from "../support/foam.ts";
import { npm } from "./support/code-server.ts";

function expectWorkingInstall(source: string): void {
  const folder = onDisk({ "package.json": "{}", ...under("drop", fixture("cases/dropAmr")) });
  cpSync("examples/wind-farm", join(folder, "wind"), { recursive: true });
  npm(folder, "install", source);
  const run = (...args: string[]) =>
    JSON.parse(
      execFileSync(join(folder, "node_modules/.bin/foamlens"), [...args, "--format", "json"], {
        cwd: folder,
        encoding: "utf8",
      }),
    );
  expect(run("check", "drop", "wind").summary).toMatchObject({ checked: 2, error: 0 });
  expect(run("dry-run", "wind/site.inp").totalCells).toBeGreaterThan(96 * 64 * 24);
  expect(run("dry-run", "drop", "--steps", "1").steps).toHaveLength(1);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => !name.startsWith("."))).toEqual([
    "foamlens",
  ]);
  const notices = readFileSync(join(folder, "node_modules/foamlens/dist/THIRD-PARTY-NOTICES.txt"), "utf8");
  expect(notices).toMatch(/^chevrotain .*Apache/m);
}

test("the npm tarball installs and runs outside the checkout", () => {
  const folder = onDisk({});
  npm(resolve("."), "pack", "--pack-destination", folder);
  expectWorkingInstall(join(folder, readdirSync(folder)[0]!));
});

test("a git URL installs and runs", () => {
  // A repository of the working files, so that the test judges them and not the last commit.
  const repository = onDisk({});
  const names = execFileSync("git", ["ls-files", "-z", "-co", "--exclude-standard"], {
    encoding: "utf8",
  }).split("\0");
  for (const name of names.filter(existsSync)) cpSync(name, join(repository, name));
  const git = (...args: string[]) =>
    execFileSync("git", args, { cwd: repository, env: { PATH: process.env.PATH } });
  git("init", "-q", "-b", "main");
  git("add", "-A");
  git("-c", "user.name=test", "-c", "user.email=test@localhost", "commit", "-qm", "Working files");
  expectWorkingInstall(`git+${pathToFileURL(repository).href}`);
});

test("the extension is under 3 MB and holds no native code", () => {
  expect(statSync("foamlens.vsix").size).toBeLessThan(3_000_000);
  const listing = execFileSync("node_modules/.bin/vsce", ["ls", "--no-dependencies"], { encoding: "utf8" });
  expect(listing).toContain("dist/THIRD-PARTY-NOTICES.txt");
  expect(listing).not.toMatch(/\.(?:node|so|dll|exe)$/m);
});
