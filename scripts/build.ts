import { spawnSync } from "node:child_process";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { thirdPartyNotices } from "./notices.ts";

const { values: flags } = parseArgs({
  options: {
    /** Keeps names and layout, for profiles and stack traces. */
    readable: { type: "boolean" },
    /** Leaves out the code cache, which serves only this machine's Node. */
    portable: { type: "boolean" },
  },
});

// CommonJS starts sooner than a module. A part behind `await import` is still set up only on first use.
const forNode: BuildOptions = {
  platform: "node",
  target: "node20",
  format: "cjs",
  mainFields: ["module", "main"],
  supported: { "dynamic-import": false },
};

/** Large or slow to set up, and idle in most runs. */
const deferredLibraries = {
  "jsonc-parser": "jsonc-parser",
  re2js: "re2js",
  "vscode-languageserver": "vscode-languageserver/node",
};

/** Leaves a library to a bundle of its own, which `runProgram` loads on first use. */
const deferLibraries: Plugin = {
  name: "defer-libraries",
  setup(bundler) {
    bundler.onResolve({ filter: /^\w/ }, ({ path }) => {
      const name = path.split("/")[0]!;
      return name in deferredLibraries ? { path: `./${name}.js`, external: true } : undefined;
    });
  },
};

const bundles: BuildOptions[] = [
  { ...forNode, entryPoints: deferredLibraries },
  { ...forNode, entryPoints: { foamlens: "server/src/start/launcher.ts" } },
  {
    ...forNode,
    entryPoints: { program: "server/src/main.ts" },
    banner: { js: '(function (require, __dirname) { "use strict";' },
    footer: { js: "})" },
    plugins: [deferLibraries],
  },
  { ...forNode, entryPoints: { "dry-run-worker": "server/src/lsp/dry-run/worker.ts" } },
  { ...forNode, entryPoints: { extension: "client/extension.ts" }, external: ["vscode"] },
  {
    entryPoints: [
      { in: "client/webview/main.ts", out: "preview" },
      { in: "client/webview/style.css", out: "preview" },
    ],
    target: "es2022",
  },
];

const common: BuildOptions = {
  outdir: "dist",
  bundle: true,
  minify: !flags.readable,
  legalComments: "none",
  logLevel: "warning",
};

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all(bundles.map((bundle) => build({ ...common, ...bundle, metafile: true })));
const sources = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(sources));
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');

// One byte a character halves what start-up must copy. esbuild escapes strings, but not regular expressions.
const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
writeFileSync("dist/program.js", readFileSync("dist/program.js", "utf8").replace(/[\u0080-\uffff]/g, escape));

if (!flags.portable) {
  const sample = ["check", "test-fixtures/cases/dropAmr", "examples/wind-farm"];
  spawnSync(process.execPath, [...process.execArgv, "scripts/warm-up.ts", ...sample], {
    stdio: ["ignore", "ignore", "inherit"],
  });
}
