import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fixture } from "../../support/foam.ts";
import { randomBlastAmr, randomDynamicRefine } from "../../support/random-cases/cases.ts";
import { reportFor } from "../../support/refine-case.ts";
import recorded from "./recorded-counts.json" with { type: "json" };

// Every count here was recorded from the real solver: OpenFOAM v1912, with blastAMR of March 2024 where it is used.

test.each(readdirSync(join(import.meta.dirname, "../../../test-fixtures/refine")))("%s", (name) => {
  const tree = fixture(`refine/${name}`);
  const expected = JSON.parse(String(tree["expected.json"]));
  expect(reportFor(tree, { steps: expected.steps.length }).json).toMatchObject(expected);
});

const generators = {
  dynamicRefineFvMesh: randomDynamicRefine,
  blastAMR: (seed: number) => randomBlastAmr(seed, ""),
};

for (const [engine, generate] of Object.entries(generators)) {
  test.each(Object.entries(recorded[engine as keyof typeof recorded]))(
    `${engine}, random case %s`,
    (seed, counts) => {
      const { tree, steps } = generate(Number(seed));
      const { json } = reportFor(tree, { steps });
      expect([json.baseCells, json.steps].flat().join(" ")).toBe(counts);
    },
  );
}
