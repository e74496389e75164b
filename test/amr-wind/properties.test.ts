import fc from "fast-check";
import { expect, test } from "vitest";
import { parseParmParse } from "../../grammar/parmparse/parse.ts";
import { applyEdits, type Span } from "../../grammar/span.ts";
import { readStaticBoxes } from "../../server/src/case/amr-wind/static-boxes.ts";
import { readTerrain } from "../../server/src/case/amr-wind/terrain.ts";
import { SourceFile } from "../../server/src/case/source-file.ts";
import { unlessUnreadable } from "../../server/src/case/workspace.ts";
import { features } from "../../server/src/ide/amr-wind/features.ts";
import { importPolygons } from "../../server/src/ide/amr-wind/gis/import.ts";
import type { Finding } from "../../server/src/rules/rule.ts";
import { edited, findingsIn } from "../support/check.ts";
import { requestAt } from "../support/cursor.ts";
import { boxKeys, domain, flatTerrain, terrainKeys, under } from "./inputs.ts";

// FUZZ_SEED and FUZZ_RUNS make a longer search of these.
const options = { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns: Number(process.env.FUZZ_RUNS ?? 300) };

const sample =
  `# 𝔸 site\n${domain}amr.max_level = 2 # finest\namr.blocking_factor = 8 8\nd = 126\ntagging.labels = "a" \\\n  b c\n` +
  under(
    "tagging.a",
    ...terrainKeys,
    "level = 0",
    "poly_exterior = 0 0  0 90 \\\n  90 90  (d - 36) 0",
    "poly_num_holes = 2",
    "poly_hole_1 = 9 9 20 9 9 20 9 9",
  ) +
  under(
    "tagging.b",
    "type = GeometryRefinement",
    "shapes = s u",
    ...boxKeys.map((key) => `s.${key}`),
    "u.type = udf",
    'u.udf = "r = x^2; r < 9"',
  ) +
  "tagging.c.type = CartBoxRefinement\nFILE = more.txt\n";
const boxes = "2\n1\n0 0 0 9 9 9\n0\n";
const treeOf = (text: string) => ({
  "case.inp": text,
  "terrain.amrwind": flatTerrain,
  "static_refinement.txt": boxes,
  "more.txt": "time.cfl = 1",
});

const pieces = [
  ...'= " ( ) [ ] { } \\ # , ; . - * ^ / & “ ” − \u00a0 \t \r \n \n 0 1 7 e a x _'.split(" "),
  ...[
    " ",
    " ",
    " \\\n",
    "\r\n",
    '"""',
    "//",
    "nan",
    "1e999",
    "2e9",
    "1.0",
    "true",
    "𝔸",
    "[tagging]\n",
    "UNSET = ",
    "FILE = ",
    "constructor",
  ],
  ...[
    "\n#if AMREX_SPACEDIM < 3\n",
    "\n#else\n",
    "\n#endif\n",
    "tagging.a.",
    "amr.n_cell",
    " 1 2 3 4 5 6 7 8 9 ",
  ],
];
const noise = fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((parts) => parts.join(""));

function mutated(text: string, maxChanges = 3): fc.Arbitrary<string> {
  const change = fc.tuple(fc.noBias(fc.nat(text.length)), fc.oneof(fc.nat(2), fc.nat(30)), noise);
  return fc
    .array(change, { minLength: 1, maxLength: maxChanges })
    .map((changes) =>
      changes
        .reduce((result, [at, length, put]) => result.slice(0, at) + put + result.slice(at + length), text)
        .toWellFormed(),
    );
}

const anyText = fc.oneof(
  mutated(sample),
  fc.array(noise, { maxLength: 20 }).map((parts) => parts.join("")),
  fc.string({ unit: "binary" }),
);

function expectInside(text: string, spans: readonly Span[]): void {
  expect(spans.filter(({ start, end }) => !(0 <= start && start <= end && end <= text.length))).toEqual([]);
}

test("any text is checked, with every range inside its file", () =>
  fc.assert(
    fc.asyncProperty(anyText, async (text) => {
      const { entries, comments, skipped, problems } = parseParmParse(text);
      expectInside(text, [...entries, ...comments, ...skipped, ...problems]);
      const findings = await findingsIn(treeOf(text));
      expect(findings.filter(({ code }) => code.startsWith("internal/"))).toEqual([]);
      for (const { at, fixes } of findings) {
        for (const place of [at, ...fixes.flatMap(({ edits }) => edits)])
          expectInside(place.file.text, [place]);
        for (const { edits } of fixes) edited(treeOf(text), edits);
      }
    }),
    options,
  ));

function askEverything(text: string, offset: number): void {
  const request = { ...requestAt(treeOf(text)), offset };
  const completions = features.complete!(request).map(({ replace }) => replace);
  expect(completions.filter(({ start, end }) => start > offset || end < offset)).toEqual([]);
  const selections = features.selectionRanges!(request);
  expect(
    selections.filter(
      (span, index) =>
        index > 0 && (span.start > selections[index - 1]!.start || span.end < selections[index - 1]!.end),
    ),
  ).toEqual([]);
  const places = [...features.definition!(request), ...(features.occurrences!(request)?.places ?? [])];
  expectInside(request.file.text, [
    ...completions,
    ...selections,
    ...places.filter(({ file }) => file === request.file),
    ...[features.hover!(request)?.span ?? []].flat(),
    ...features.outline!(request).map(({ span }) => span),
    ...features.folds!(request),
    ...features.links!(request),
    ...features.inlayHints!(request).map((hint) => ({ start: hint.offset, end: hint.offset })),
  ]);
}

test("every feature answers at every offset, and at the end of every truncation", () => {
  for (let offset = 0; offset <= sample.length; offset++) {
    askEverything(sample, offset);
    askEverything(sample.slice(0, offset), offset);
  }
});

test("every feature answers in damaged text", () =>
  fc.assert(
    fc.property(anyText, fc.noBias(fc.nat()), (text, offset) =>
      askEverything(text, offset % (text.replace(/^\uFEFF|‸/g, "").length + 1)),
    ),
    options,
  ));

test("a safe fix removes its diagnostic and adds no error", () =>
  fc.assert(
    fc.asyncProperty(mutated(sample, 1), async (text) => {
      const before = await findingsIn(treeOf(text));
      const count = (findings: Finding[], test: (finding: Finding) => boolean) =>
        findings.filter(test).length;
      for (const { code, fixes } of before) {
        const fix = fixes.find(({ safe }) => safe);
        if (!fix) continue;
        const after = await findingsIn(edited(treeOf(text), fix.edits));
        const [isSame, isError] = [
          (each: Finding) => each.code === code,
          (each: Finding) => each.severity === "error",
        ];
        expect(count(after, isSame), code).toBeLessThan(count(before, isSame));
        expect(count(after, isError), code).toBeLessThanOrEqual(count(before, isError));
      }
    }),
    options,
  ));

test("formatting keeps the tokens, and is idempotent", () => {
  const tokens = (text: string) => {
    const { entries, comments, problems } = parseParmParse(text);
    const values = entries.map(({ name, values }) => [
      name,
      ...Array.from({ length: values.count }, (_, index) => values.text(index)),
    ]);
    return [values, comments.map(({ start, end }) => text.slice(start, end)), problems.length];
  };
  const format = (text: string) => features.format!(new SourceFile("a.inp", text));
  fc.assert(
    fc.property(anyText, (text) => {
      const edits = unlessUnreadable(() => format(text));
      if (!edits) return;
      const once = applyEdits(text, edits);
      expect([tokens(once), format(once)]).toEqual([tokens(text), []]);
    }),
    options,
  );
});

const importing = (file: SourceFile) =>
  importPolygons(file, { label: "a", orientation: "any" }).polygons.flatMap(({ rings }) => rings);

test.each([
  ["terrain", flatTerrain, (file: SourceFile) => [readTerrain(file).heights]],
  ["box", boxes, (file: SourceFile) => readStaticBoxes(file, 2).levels.map(({ corners }) => corners)],
  ["WKT", "MULTIPOLYGON (((0 0, 90 0, 90 90), (9 1, 20 1, 20 9)))", importing],
  ["GeoJSON", '{"type":"Polygon","coordinates":[[[0,0],[90,0],[90,90]]]}', importing],
])("a damaged %s file gives finite numbers or a clear error", (_, text, read) =>
  fc.assert(
    fc.property(mutated(text), (damaged) => {
      const lists = unlessUnreadable(() => read(new SourceFile("data", damaged))) ?? [];
      expect(lists.every((list) => list.every(Number.isFinite))).toBe(true);
    }),
    options,
  ),
);
