import { describe, expect, test } from "vitest";
import { parseParmParse } from "../../grammar/parmparse/parse.ts";
import { check, findingsIn, fixed } from "../support/check.ts";
import { allRules, domain, plain, terrain } from "./inputs.ts";

function table(text: string) {
  const { entries, problems } = parseParmParse(text);
  expect(problems.filter(({ kind }) => kind !== "newer-syntax")).toEqual([]);
  return Object.fromEntries(
    entries.map(({ name, values }) => [
      name,
      Array.from({ length: values.count }, (_, index) => values.text(index)),
    ]),
  );
}

describe("entries", () => {
  test.each([
    ["a=1 b=2 3", { a: ["1"], b: ["2", "3"] }],
    ["a = 1#x # comment", { a: ["1#x"] }],
    ['a = "x y" "" "p\nq"', { a: ["x y", "", "p\nq"] }],
    ["a = (1 + 2)*3 3*(1+2)", { a: ["(1 + 2)", "*3", "3*(1+2)"] }],
    ["a = 1 \\\r\n  2\r\nb == 3", { a: ["1", "2"], b: ["3"] }],
    ["a = 1 \\", { a: ["1"] }],
    ["a\n= 1", { a: ["1"] }],
    ["a 1\nb = 2", { a: ["1"], b: ["2"] }],
    ["a = 1 2 3 4 5 6 7 8 9 10 11 = 12", { a: "1 2 3 4 5 6 7 8 9 10".split(" "), 11: ["12"] }],
    [
      "#if AMREX_SPACEDIM < 3\na = 1\n#elif (AMREX_SPACEDIM == 3)\nb = 2\n#else\nc = 3\n#endif\n",
      { b: ["2"] },
    ],
    ["a = 1 \\\n#if AMREX_SPACEDIM == 2\n 2 \\\n#endif\n 3", { a: ["1", "3"] }],
    ["&list\n x = 1,\n/\na = 1", { a: ["1"] }],
    ["[amr]\nn_cell = [8, 16,\n  2 * 4] # x\n[]\nb = 1", { "amr.n_cell": ["8", "16", "2 * 4"], b: ["1"] }],
    ["a = {{1, 2},\n {3, 4}}\nb = {x}.txt", { a: ["{{1, 2},\n {3, 4}}"], b: ["{x}.txt"] }],
  ])("%j", (text, expected) => expect(table(text)).toEqual(expected));

  test("a long list keeps every number, over continuation lines", () => {
    const numbers = Array.from({ length: 3001 }, (_, index) => String(index * 1.5 - 40));
    const text = numbers.map((number, index) => number + (index % 7 ? " " : " \\\n\t")).join("");
    expect(table(`a = ${text}\nb = 1`)).toEqual({ a: numbers, b: ["1"] });
  });
});

describe("faults", () => {
  test.each([
    "«error parmparse/syntax: time.cfl =»\ntime.stop_time = 1\n",
    "«error parmparse/syntax: some prose here»\n",
    'io.title = «error parmparse/syntax: "open»\ntime.cfl = 1\n',
    "amr.grid_eff = «error parmparse/syntax: (1 / 2» # half\n",
    'io.a = «warning parmparse/syntax: "open»\nio.b = "closed"\n',
    'io.a = «warning parmparse/syntax: "open» \\\n 2\nio.b = "closed"\n',
    "io.a = «error parmparse/syntax: (1» \\\n 2\n",
    "«warning parmparse/syntax: &»list\ntime.cfl = 1\n",
    "«warning parmparse/syntax: #endif»\n",
    "«info parmparse/newer-syntax: [time]»\ncfl = 1\n",
  ])("%j", (text) => check(plain(text)));

  test("an = before any key", () =>
    check({ "case.inp": `«error parmparse/syntax: =» 1\n${domain}amr.max_level = 0` }));

  test("a required key without its = draws one diagnostic, and the fix adds it", async () => {
    const tree = { "case.inp": `${domain}«error parmparse/syntax: amr.max_level 0»\n` };
    await check(tree);
    expect(await fixed(tree, "parmparse/syntax")).toEqual(plain(""));
  });

  test("a // comment becomes a # comment", async () => {
    expect(await fixed(plain("// note\n"), "parmparse/syntax")).toEqual(plain("# note\n"));
  });

  test.each([
    ["«error parmparse/continuation: 1»\n  2", "", false],
    ["«error parmparse/continuation: 1\\»\n  2", "", true],
    ["«error parmparse/continuation: 1 \\» \n  2", "", true],
    ["«error parmparse/continuation: 1 \\»\n\n  2", "", true],
    ["«error parmparse/continuation: 1 \\» # x\n  2", "# x\n", true],
    ["«error parmparse/continuation: 1 \\»\n# x\n  2", "# x\n", true],
  ])("the continuation %j", async (values, comments, safe) => {
    const tree = plain(`io.list = ${values}\n`);
    const [finding] = await check(tree);
    expect(finding!.fixes[0]!.safe).toBe(safe);
    expect(await fixed(tree, "parmparse/continuation")).toEqual(plain(`${comments}io.list = 1 \\\n  2\n`));
  });

  test("a ring pasted without backslashes is one mistake, and is still checked", () =>
    check(
      terrain(
        "poly_exterior = 0 «error parmparse/continuation: 0»\n90 0\n90 90\n«warning polygon/unclosed: 0 90»",
      ),
      allRules,
    ));
});

describe("files as people save them", () => {
  const body = "# Höhe 𝔸\namr.grid_eff =\t2";
  const text = String(plain(body)["case.inp"]);
  const places = async (content: string | Buffer) =>
    (await findingsIn({ "case.inp": content })).map(({ code, at }) => [code, at.file.position(at.start)]);
  const fault = ["amr-wind/range", { line: 4, column: 15 }];
  const start = { line: 0, column: 0 };

  test("CRLF and Latin-1 give the same findings", async () => {
    expect(await places(text.replaceAll("\n", "\r\n"))).toEqual([fault]);
    expect(await places(Buffer.from(text, "latin1"))).toEqual([fault]);
  });

  test("a space is not made plain unseen where that would open a namelist", async () => {
    const [finding] = await findingsIn(plain("io.list = 1 \\\n\u00a0&"));
    expect(finding).toMatchObject({ code: "text/lookalike", fixes: [{ safe: false }] });
  });

  test("a value in curly quotes on a line of its own belongs to the entry above, as in straight ones", () =>
    check(plain("io.names = «error parmparse/continuation: a»\n  «warning text/lookalike: “b”»")));

  test("carriage returns alone do not end a comment", async () => {
    const tree = { "case.inp": text.replaceAll("\n", "\r") };
    expect(await places(tree["case.inp"])).toEqual([["parmparse/syntax", { line: 3, column: 0 }], fault]);
    expect(await fixed(tree, "parmparse/syntax")).toEqual(plain(body));
  });

  test("a byte order mark or UTF-16 is named once, and the rest is checked", async () => {
    expect(await places(`\uFEFF${text}`)).toEqual([["text/byte-order-mark", start], fault]);
    expect(await places(Buffer.from(`\uFEFF${text}`, "utf16le"))).toEqual([["text/utf-16", start], fault]);
  });

  test.each([
    ["amr.grid_eff =«error text/lookalike: \u00a0»0.5", "amr.grid_eff = 0.5"],
    ["amr.grid_eff«warning text/lookalike: \u00a0»= 0.5", "amr.grid_eff = 0.5"],
    ["amr.grid_eff = «error text/lookalike: “1 / 2”»", 'amr.grid_eff = "1 / 2"'],
    ["io.title = «warning text/lookalike: “a b”»", 'io.title = "a b"'],
    ["geometry.prob_lo = «error text/lookalike: −1» –2 0", "geometry.prob_lo = -1 -2 0"],
    ["geometry.prob_lo = «error text/decimal-comma: 0,5» -1,25 0", "geometry.prob_lo = 0.5 -1.25 0"],
    ["geometry.prob_lo = «error amr-wind/type: 1,» 2, 3", "geometry.prob_lo = 1 2 3"],
    ["geometry.prob_lo = «error amr-wind/type: (1, 2, 3)»", "geometry.prob_lo = 1 2 3"],
    ["geometry.prob_lo = «error amr-wind/type: 1d1» 2.0f 3", "geometry.prob_lo = 1e1 2.0 3"],
    ["amr.grid_eff = «error amr-wind/type: 0.5#half»", "amr.grid_eff = 0.5 #half"],
  ])("%j", async (marked, repaired) => {
    const [finding] = await check(plain(marked));
    expect(await fixed(plain(marked), finding!.code)).toEqual(plain(repaired));
  });
});

describe("includes", () => {
  test("names resolve against the main input's folder, and faults land in the included file", () =>
    check({
      "case.inp": "FILE = parts/a.txt\namr.max_level = 0\n",
      "parts/a.txt": "FILE = parts/b.txt\namr.max_level = 3\n",
      "parts/b.txt": `${domain}amr.grid_eff = «error amr-wind/range: 7»\n`,
    }));

  test("a missing include hides what it might have defined, and offers a similar name", async () => {
    const tree = {
      "case.inp": "FILE = «error parmparse/include: domian.txt»\namr.max_level = levels\n",
      "domain.txt": "",
    };
    await check(tree);
    expect((await fixed(tree, "parmparse/include"))["case.inp"]).toContain("FILE = domain.txt");
  });

  test("a cycle", () =>
    check({ ...plain("FILE = a.txt\n"), "a.txt": "FILE = «error parmparse/include: case.inp»" }));

  test("two names include nothing", () => check(plain("FILE = «warning parmparse/include: a b»\n")));

  test("includes that double at each step stop at a limit", async () => {
    const chain = Array.from({ length: 40 }, (_, step) => [
      `${step}`,
      `FILE = ${step + 1}\nFILE = ${step + 1}\n`,
    ]);
    const findings = await findingsIn({ ...plain("FILE = 0\n"), ...Object.fromEntries(chain), 40: "" });
    expect(findings.map(({ message }) => message)).toEqual([
      expect.stringContaining("at most 1000 includes"),
    ]);
  });

  test("a fragment is checked as a part of the input that includes it", () =>
    check({
      "parts/mesh.inp": `${domain}amr.grid_eff = share\namr.n_error_buf = «error amr-wind/range: -1»\n`,
      "main.inp": "share = 0.8\nFILE = parts/mesh.inp\namr.max_level = 0\n",
    }));

  test("a file without a domain is a piece of something", () =>
    check({ "a.inp": "«info amr-wind/partial-input: tagging.a.type» = VorticityMagRefinement\n" }));

  test("a replaced value is a warning only where it matters", () =>
    check({
      ...plain(
        "«warning parmparse/duplicate: amr.grid_eff» = 0.5\n«hint parmparse/duplicate: time.cfl» = 1\ntime.cfl = 2\nFILE = a.txt\namr.n_proper = 2\n",
      ),
      "a.txt": "amr.grid_eff = 0.6\namr.n_proper = 3\n",
    }));
});
