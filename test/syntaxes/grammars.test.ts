import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { describe, expect, test } from "vitest";
import manifest from "../../package.json";
import { fixture } from "../support/foam.ts";

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);

const registry = new textmate.Registry({
  onigLib: Promise.resolve(oniguruma),
  async loadGrammar(scope) {
    const { path } = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope)!;
    return textmate.parseRawGrammar(readFileSync(path, "utf8"), path);
  },
});

async function tokenize(language: string, text: string) {
  const grammar = (await registry.loadGrammar(`source.${language}`))!;
  let state = textmate.INITIAL;
  const scopes = new Map<string, string>();
  for (const line of text.split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    for (const token of tokens)
      scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1)!);
    state = ruleStack;
  }
  return { scopes, depth: state.depth };
}

/** Each token has its scope, and nothing is left open to spoil the colours of what follows. */
const colours = (language: string) => async (text: string, expected: Record<string, string>) => {
  const { scopes, depth } = await tokenize(language, `${text}\n`);
  for (const [token, scope] of Object.entries(expected)) expect(scopes.get(token), token).toContain(scope);
  expect(depth).toBe(1);
};

describe("OpenFOAM", () => {
  test.each<[string, Record<string, string>]>([
    ["deltaT 1e-3; // step", { deltaT: "tag.key", "1e-3": "numeric", "// step": "comment" }],
    ["div(phi,U) Gauss linearUpwind grad(U);", { "div(phi,U)": "tag.key", "grad(U)": "meta.word" }],
    ["div((nuEff*dev2(T(grad(U))))) none;", { "div((nuEff*dev2(T(grad(U)))))": "tag.key", none: "language" }],
    ['"(U|k)"\n{\n  $p;\n  relTol 0;\n}', { '"(U|k)"': "regexp", $p: "macro", relTol: "tag.key" }],
    ["a { $..b.c } d ${:e.${f}};", { "$..b.c": "macro", d: "tag.key", "${:e.${f}}": "macro" }],
    ["dimensions [0 1 -1 0 0 0 0];", { "[0 1 -1 0 0 0 0]": "dimensions" }],
    ["value nonuniform List<scalar> 2(1 -2.5);", { "List<scalar>": "storage", "-2.5": "numeric" }],
    ["boundary (inlet { type patch; faces ((0 1)); });", { type: "tag.key", patch: "meta.word" }],
    ['#include "<system>/x"\nkey on;', { "#include": "directive", key: "tag.key", on: "language" }],
    ["#includeFunc mag(U)\nkey 1;", { "#includeFunc": "directive", key: "tag.key" }],
    ["a #eval{ sqrt($b) }; c 1;", { sqrt: "function", $b: "macro", c: "tag.key" }],
    ["code #{\n  if (x) { return; } // }\n#};\nb 1;", { return: "control.cpp", b: "tag.key" }],
    ['url "a//b"; /* c\n; */ d 1;', { "a//b": "string", d: "tag.key" }],
    ['a "unclosed\n;', { unclosed: "string" }],
  ])("%s", colours("openfoam"));

  test("whole cases end with nothing open", async () => {
    for (const [name, text] of Object.entries(fixture("cases"))) {
      expect((await tokenize("openfoam", String(text))).depth, name).toBe(1);
    }
  });
});

describe("AMR-Wind", () => {
  test.each<[string, Record<string, string>]>([
    [
      "amr.n_cell = 8 1.5e3 # cells",
      { "amr.": "section", n_cell: "tag.key", "1.5e3": "numeric", "# cells": "comment" },
    ],
    ["tagging.a.poly = 0 \\\n 7", { "a.poly": "tag.key", "\\": "continuation", "7": "numeric" }],
    [
      'name = "a # b" c#d flag=true',
      { "a # b": "string.quoted", "c#d": "unquoted", flag: "tag.key", true: "language" },
    ],
    ["FILE = base.inp", { FILE: "include", "base.inp": "path" }],
    [
      "#if AMREX_SPACEDIM == 3\n#endif\n# if so",
      { "#if": "directive", "#endif": "directive", "# if so": "comment" },
    ],
  ])("%s", colours("amr-wind"));
});
