import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import tseslint from "typescript-eslint";

// Each folder with the folders it must not import. docs/architecture.md gives the reasons.
const fronts = ["lsp", "cli", "client"];
const forbidden = {
  client: ["grammar", "server"],
  "server/src/lsp": ["cli", "client"],
  "server/src/cli": ["lsp", "client"],
  "server/src/ide": fronts,
  "server/src/rules": [...fronts, "ide"],
  "server/src/preview": [...fronts, "ide", "rules"],
  "server/src/dry-run": [...fronts, "ide", "rules", "preview"],
  "server/src/schema": [...fronts, "ide", "rules", "preview", "dry-run"],
  "server/src/case": [...fronts, "ide", "rules", "preview", "dry-run", "schema"],
  "server/src/geometry": [...fronts, "ide", "rules", "preview", "dry-run", "schema", "case"],
  grammar: ["server", "client"],
};

const layerRules = Object.entries(forbidden).map(([folder, others]) => ({
  files: [`${folder}/**/*.ts`],
  rules: {
    "@typescript-eslint/no-restricted-imports": [
      "error",
      {
        patterns: [
          {
            regex: `^(\\.\\./)+(${others.join("|")})/`,
            message: "Imports point down the layers; see docs/architecture.md.",
            // The client shares the types of our custom LSP messages, and no code.
            allowTypeImports: folder === "client",
          },
        ],
      },
    ],
  },
}));

export default defineConfig(
  { ignores: ["dist"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    files: ["{grammar,server,client,scripts,bench}/**/*.ts"],
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
    },
  },
  layerRules,
);
