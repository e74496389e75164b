import fc from "fast-check";
import { RE2JS } from "re2js";
import { expect, test } from "vitest";
import { documentOf } from "./support.ts";

const joined = (pieces: string[], maxLength: number) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map((each) => each.join(""));

test("a quoted key matches just the names that RE2 matches, however simple it is", () => {
  const pieces = ["a", "b", ".", ".*", "(a|b)", "(ab|)", "(a.b)", "\\.", "\\(", "\\)", ",", "-", "b+", "|"];
  const names = fc.array(joined(["a", "b", ".", "(", ")", ",", "-"], 4), { minLength: 40, maxLength: 40 });
  let matches = 0;
  fc.assert(
    fc.property(joined(pieces, 4), names, (pattern, candidates) => {
      const { dictionary } = documentOf({ dict: `"${pattern}" 1;` });
      const expression = RE2JS.compile(pattern);
      const expected = candidates.filter((name) => name === pattern || expression.matches(name));
      expect(candidates.filter((name) => dictionary.get(name))).toEqual(expected);
      matches += expected.length;
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(matches).toBeGreaterThan(500);
});
