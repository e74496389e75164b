import fc from "fast-check";
import { expect, test } from "vitest";
import { tokenize } from "../../../grammar/openfoam/lexer.ts";
import { parseDictionary } from "../../../grammar/openfoam/parser.ts";
import { applyEdits } from "../../../grammar/span.ts";
import { SourceFile } from "../../../server/src/case/source-file.ts";
import { features } from "../../../server/src/ide/openfoam/features.ts";
import { edited, findingsIn } from "../../support/check.ts";
import { requestAt } from "../../support/cursor.ts";
import { fixture } from "../../support/foam.ts";

const pieces = [
  ..."a b s uniform div(phi,U) x( 1 2.5 - 1e 0,5 1000 ; ; ; { { } } ( ( ) ) [ ] , = / \\ ' “ ” \u00a0 🌊".split(
    " ",
  ),
  ...'" "a" "a.*" "(" "a/b" $a $s $s/a $:a $!s $..a ${a} ${ ${{ $ #{ #} // /* */ #'.split(" "),
  ...'#if #ifeq #else #elif #endif #eval #calc #word #neg #remove #inputMode #includeFunc #include "dict"'.split(
    " ",
  ),
  ...[" ", " ", " ", "\n", "\n", "\r\n", "\n    ", "a 1;", "s { a 2; }", "b (1 2);"],
];
const soup = fc
  .array(fc.constantFrom(...pieces), { maxLength: 30 })
  .chain((parts) => fc.constantFrom(parts.join(""), parts.join(" ")));
const anyText = fc.oneof({ arbitrary: soup, weight: 9 }, fc.string({ unit: "grapheme" }));
// For a longer run: FUZZ_RUNS=1000000 npx vitest run properties
const runs = (usual: number) => ({
  numRuns: Number(process.env.FUZZ_RUNS ?? usual),
  seed: Number(process.env.FUZZ_SEED ?? 1),
});
const noTimeLimit = 0;

function expectInside(text: string, spans: readonly { start: number; end: number }[]) {
  expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
}

function askEverything(request: ReturnType<typeof requestAt>) {
  const { file, offset } = request;
  const completions = features.complete!(request).map(({ replace }) => replace);
  expect(
    completions.filter(
      ({ start, end }) => start > offset || end < offset || /\n/.test(file.text.slice(start, end)),
    ),
  ).toEqual([]);
  expectInside(file.text, [
    ...completions,
    ...[features.hover!(request)?.span ?? [], features.occurrences!(request)?.atCursor ?? []].flat(),
    ...features.definition!(request).filter((place) => place.file === file),
    ...features.selectionRanges!(request),
    ...features.outline!(request).map(({ span }) => span),
    ...features.folds!(request),
    ...features.links!(request),
    ...features.inlayHints!(request).map((hint) => ({ start: hint.offset, end: hint.offset })),
  ]);
}

test(
  "any text gives findings and fixes inside it, and no rule fails",
  () =>
    fc.assert(
      fc.asyncProperty(anyText, async (dict) => {
        const findings = await findingsIn({ dict });
        expect(findings.filter(({ code }) => code.startsWith("internal/"))).toEqual([]);
        expectInside(
          dict,
          findings.flatMap(({ at, fixes }) => [at, ...fixes.flatMap(({ edits }) => edits)]),
        );
      }),
      runs(2000),
    ),
  noTimeLimit,
);

test(
  "every feature answers anywhere in any text",
  () =>
    fc.assert(
      fc.property(soup, fc.nat(), (dict, seed) =>
        askEverything({ ...requestAt({ dict }), offset: seed % (dict.length + 1) }),
      ),
      runs(1000),
    ),
  noTimeLimit,
);

test(
  "formatting keeps the tokens and comments, and is idempotent",
  () =>
    fc.assert(
      fc.property(soup, (text) => {
        if (parseDictionary(text).problems.length > 0) return;
        const format = (each: string) => applyEdits(each, features.format!(new SourceFile("dict", each)));
        const contents = (each: string) => {
          const { tokens, comments } = tokenize(each);
          return [
            tokens.map(({ image }) => image),
            comments.map(({ start, end }) => each.slice(start, end).trimEnd()),
          ];
        };
        const once = format(text);
        expect(contents(once)).toEqual(contents(text));
        expect(format(once)).toBe(once);
      }),
      runs(5000),
    ),
  noTimeLimit,
);

test.each(["constant/dynamicMeshDict", "system/controlDict", "0/U"])(
  "every feature answers wherever %s is cut off",
  (name) => {
    const tree = fixture(name.startsWith("constant") ? "cases/shakenChannel" : "cases/ductRas");
    const text = String(tree[name]);
    for (let end = 0; end <= text.length; end++)
      askEverything(requestAt({ ...tree, [name]: `${text.slice(0, end)}‸` }));
  },
);

test(
  "after one slip in a case, no rule fails, and a safe fix removes its diagnostic and adds no error",
  () => {
    const cases = ["dropAmr", "ductRas", "shakenChannel"].map((name) => fixture(`cases/${name}`));
    return fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...cases),
        fc.nat(),
        fc.nat(),
        fc.constantFrom("", "", ...pieces),
        async (tree, pick, seed, slip) => {
          const name = Object.keys(tree)[pick % Object.keys(tree).length]!;
          const text = String(tree[name]);
          const at = seed % text.length;
          const broken = { ...tree, [name]: text.slice(0, at) + slip + text.slice(at + 1) };
          const before = await findingsIn(broken, { openfoam: "v1912" });
          expect(before.filter(({ code }) => code.startsWith("internal/"))).toEqual([]);
          const excerpt = JSON.stringify(broken[name]!.slice(Math.max(at - 40, 0), at + 40));
          const fixable = before.find(({ fixes }) => fixes[0]?.safe);
          if (!fixable) return;
          const after = await findingsIn(edited(broken, fixable.fixes[0]!.edits), { openfoam: "v1912" });
          const count = (findings: typeof before, code?: string) =>
            findings.filter((each) => (code ? each.code === code : each.severity === "error")).length;
          expect(count(after, fixable.code), excerpt).toBeLessThan(count(before, fixable.code));
          expect(count(after), excerpt).toBeLessThanOrEqual(count(before));
        },
      ),
      runs(400),
    );
  },
  noTimeLimit,
);
