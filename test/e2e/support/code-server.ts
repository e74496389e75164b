import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

/** VS Code 1.100, the oldest that we support, with its real Node extension host. */
const version = "4.100.3";

/** `npm run` passes its own project's settings on in the environment, which would mislead a nested npm. */
export function npm(cwd: string, ...args: string[]): string {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^npm_(config_local_prefix|package_)/.test(name),
  );
  const env = Object.fromEntries(inherited);
  return execFileSync("npm", [...args, "--no-audit", "--no-fund"], {
    cwd,
    env,
    encoding: "utf8",
    stdio: "pipe",
  });
}

function installInto(folder: string): void {
  writeFileSync(join(folder, "package.json"), "{}");
  // Its install scripts download binaries. Only these three native modules are needed, and they build from source.
  npm(folder, "install", "--ignore-scripts", `code-server@${version}`);
  npm(folder, "rebuild", "argon2");
  const vscode = join(folder, "node_modules/code-server/lib/vscode");
  npm(vscode, "install", "--omit=dev", "--ignore-scripts");
  npm(vscode, "rebuild", "@vscode/spdlog", "native-watchdog");
  symlinkSync("node_modules", join(vscode, "node_modules.asar"));
}

/** The entry script of code-server, which is installed into the user's cache on first use. */
export function codeServerEntry(): string {
  const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "foamlens");
  const home = join(cache, `code-server-${version}-abi${process.versions.modules}`);
  if (!existsSync(home)) {
    mkdirSync(cache, { recursive: true });
    const draft = mkdtempSync(`${home}-`);
    try {
      installInto(draft);
      if (!existsSync(home)) renameSync(draft, home);
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  }
  return join(home, "node_modules/code-server/out/node/entry.js");
}
