import fc from "fast-check";
import { expect, it } from "vitest";
import { edited, findingsIn } from "../support/check.ts";
import { fixture } from "../support/foam.ts";

const cases = ["ductRas", "dropAmr", "shakenChannel"].map((name) => fixture(`cases/${name}`));
const paths = [
  "system/fvSchemes",
  "system/fvSolution",
  "constant/transportProperties",
  "constant/turbulenceProperties",
];
const junk = ["", "{}", "()", "1", '"a|b"', "$x", "#codeStream {}", "none", ";", "constructor", "__proto__"];
const only = /^(?:scheme|solution|solver|version)\//;

it("survives any token being replaced, with fixes that apply", async () => {
  const choices = [
    fc.constantFrom(...cases),
    fc.constantFrom(...paths),
    fc.nat(),
    fc.constantFrom(...junk),
    fc.constantFrom("v1912", "9", undefined),
  ] as const;
  const property = fc.asyncProperty(...choices, async (base, path, place, replacement, openfoam) => {
    const text = String(base[path]);
    const tokens = [...text.matchAll(/\{[^{}]*\}|[^\s;{}]+/g), ...text.matchAll(/[^\s;{}]+/g)];
    const { index, 0: token } = tokens[place % tokens.length]!;
    const tree = { ...base, [path]: text.slice(0, index) + replacement + text.slice(index + token.length) };
    for (const { code, message, fixes } of await findingsIn(tree, { only, openfoam })) {
      expect(code, message).not.toMatch(/^internal/);
      expect(message).not.toMatch(/undefined|\[object/);
      for (const { edits } of fixes) expect(edited(tree, edits)).not.toEqual(tree);
    }
  });
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
