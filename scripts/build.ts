import { rmSync, writeFileSync } from "node:fs";
import { build, type BuildOptions } from "esbuild";
import { thirdPartyNotices } from "./notices.ts";

const forNode: BuildOptions = { platform: "node", target: "node20", mainFields: ["module", "main"] };

const bundles: BuildOptions[] = [
  // Split into chunks, so that a command loads only the language and the engines it uses.
  {
    ...forNode,
    entryPoints: { foamlens: "server/src/main.ts", "dry-run-worker": "server/src/lsp/dry-run/worker.ts" },
    splitting: true,
    format: "esm",
    banner: {
      js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
    },
  },
  {
    ...forNode,
    entryPoints: { extension: "client/extension.ts" },
    format: "cjs",
    outExtension: { ".js": ".cjs" },
    external: ["vscode"],
  },
  {
    entryPoints: [
      { in: "client/webview/main.ts", out: "preview" },
      { in: "client/webview/style.css", out: "preview" },
    ],
    target: "es2022",
  },
];

rmSync("dist", { recursive: true, force: true });
const results = await Promise.all(
  bundles.map((bundle) =>
    build({ outdir: "dist", bundle: true, logLevel: "warning", ...bundle, metafile: true }),
  ),
);
const sources = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
writeFileSync("dist/THIRD-PARTY-NOTICES.txt", thirdPartyNotices(sources));
