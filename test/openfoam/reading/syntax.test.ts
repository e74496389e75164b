import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { check, findingsIn, fixed } from "../../support/check.ts";
import { fixture, foamFile, withEdit } from "../../support/foam.ts";

describe("one mistake gives one diagnostic, and its fix gives what was meant", () => {
  test.each([
    ["a «warning syntax/missing-semicolon: 1»\nb 2;\n", "a 1;\nb 2;\n"],
    ["a «warning syntax/missing-semicolon: 1» // why\r\nb 2;\r\n", "a 1; // why\r\nb 2;\r\n"],
    ["s { a «error syntax/missing-semicolon: 1» }", "s { a 1; }"],
    ["a «error syntax/missing-semicolon: 1»\ns\n{\n    b 2;\n}\n", "a 1;\ns\n{\n    b 2;\n}\n"],
    ["a 1«warning syntax/missing-semicolon: ,»\nb 2;\n", "a 1;\nb 2;\n"],
    ['«warning directive/invalid: include» "other"\nb 2;', '#include "other"\nb 2;'],
    ["a (1 2«error syntax/missing-semicolon: )»", "a (1 2);"],
    [
      "s\n{\n    a\n    «error syntax/bracket: {»\n        t 1;\n    b\n    {\n        t 2;\n    }\n}\n",
      "s\n{\n    a\n    {\n        t 1;\n    }\n    b\n    {\n        t 2;\n    }\n}\n",
    ],
    [
      "s\n{\n    a\n        t 1;\n    «error syntax/bracket: }»\n}\n",
      "s\n{\n    a {\n        t 1;\n    }\n}\n",
    ],
    ["s { a 1; }«error syntax/bracket: }»\nb 2;", "s { a 1; }\nb 2;"],
    ["a «error syntax/bracket: (»1 2;\nb (3 4);", "a (1 2);\nb (3 4);"],
    ["a\n(\n    «error syntax/bracket: (»1 2\n    (3 4)\n);", "a\n(\n    (1 2)\n    (3 4)\n);"],
    ["a (1 2)«error syntax/bracket: )»;", "a (1 2);"],
    ['a «error syntax/unclosed-text: "text»;\nb 2;', 'a "text";\nb 2;'],
    ["a 1;\nb «error syntax/unclosed-text: ${a»;", "a 1;\nb ${a};"],
    ["«warning syntax/unclosed-comment: /*» note\na 1;", "/* note */\na 1;"],
    ["«error syntax/hash-comment: #» note\na 1;", "// note\na 1;"],
    ["«error directive/invalid: #note» this\na 1;", "// note this\na 1;"],
    ["a «error text/decimal-comma: 0,5»;", "a 0.5;"],
    ["a («error text/decimal-comma: -1,5e-3» 0 0);", "a (-1.5e-3 0 0);"],
    ["a (1«error syntax/comma: ,»2,3);", "a (1 2 3);"],
    ["a (U«warning syntax/comma: ,» p);", "a (U p);"],
    ["a«error text/lookalike: \u00a0»1;", "a 1;"],
    ["a «error text/lookalike: \u2212»1;", "a -1;"],
    ["a «warning text/lookalike: “b.so”»;", 'a "b.so";'],
    ["a «error text/lookalike: 'b'»;", 'a "b";'],
    ["«error syntax/word: div(phi, U)» Gauss linear;", "div(phi,U) Gauss linear;"],
    ["a «error syntax/word: uniform»(0 0 0);", "a uniform (0 0 0);"],
    ["«error syntax/word: fields»(U p);", "fields (U p);"],
    ['«error syntax/pattern: "*"» 1;', '".*" 1;'],
    ["speed 1;\na «error macro/undefined: $sped»;", "speed 1;\na $speed;"],
    ["speed 1;\na #eval{ 2*«error macro/undefined: $Speed» };", "speed 1;\na #eval{ 2*$speed };"],
    ['«error directive/invalid: #inclde» "other"', '#include "other"'],
    ['#include «error include/missing: "othr"»', '#include "other"'],
    ["a 1;\n«warning entry/duplicate: a» 2;\n", "a 2;\n"],
  ])("%j", async (dict, meant) => {
    const tree = { dict, other: "" };
    const [finding] = await check(tree);
    const after = await fixed(tree, finding!.code);
    expect(after.dict).toBe(meant);
    await check(after);
  });
});

test.each([
  "a «error syntax/number: 1.2.3»;",
  "s\n{\n    a t«error syntax/bracket: {»b;\n}\n",
  "a «error syntax/number: 1e999»;",
  "«error syntax/no-key: 2»D true;",
  "a;\n«error syntax/no-key: {» b 1; }",
  "a «error syntax/unclosed-text: #{» code",
  "«error directive/invalid: #if 1»\na 1;",
  "«error directive/invalid: #endif»",
  "#if 0\na 1; «warning syntax/bracket: }»\n#endif\nz 1;",
  "#if 1\na 1; «error syntax/bracket: }»\n#endif\nz 1;",
  "#if 1\na 1;\n#else\nb «warning syntax/number: 1.2.3»;\n#endif",
  "#if 0\na 1;\n#endif\nc «error syntax/number: 1.2.3»;",
  "#if 0\n#if 1\na (1«warning syntax/comma: ,» 2);\n#endif\n#endif",
  "a «error directive/invalid: #eval{ 1 + }»;",
  "a 1;\n«error macro/misuse: $a»;",
  "s { «warning macro/undefined: $p»; }",
  "a «warning macro/undefined: $SCRATCH_DIR»;",
  "a «error macro/undefined: $b»;\nb 1;",
  "l ( p { x 1; y «error macro/undefined: $x»; } );",
  "a 1;\n«hint entry/duplicate: a» 1;",
  "s { a 1; }\ns { «warning entry/duplicate: a» 2; }",
  "#inputMode error\na 1;\n«error entry/duplicate: a» 2;",
  '#include «error include/cycle: "dict"»',
  '// 🌊 wave\nnote "🌊"; a «error syntax/number: 1-2»;',
])("reports %j", (dict) => check({ dict }).then((findings) => expect(findings).toHaveLength(1)));

test.each([
  "div(phi,U) Gauss\nlinearUpwind grad(U);",
  "value\nuniform 0;",
  "info\nall\n(1 2 3)\nsimpleGrading (1 1 1);",
  "a uniform\n    3;",
  '# include "other"',
  '#includeEtc "caseDicts/setConstraintTypes"\nb $fromEtc;',
  "a $FOAM_RUN;",
  "a 1;\nb $a;\na 2;",
  "p { a 1; }\nq { $p; a 2; }",
  '#include "other"\nfromOther 2;',
  "a 1;\n#overwrite a 2;",
  '#if #calc "rand()"\na 1;\n#else\na 2;\n#endif\nb $a;',
  "#includeFunc graph\n(\n    start=(0 0 0),\n    fields=(U, p)\n)\na 1;",
  '"div\\(phi,alpha.*)" Gauss linear;',
  "dimensions [kg/m^3];\nb [m s^-1]0.5;",
  "3\n(\n(0 0 0)\n(1 0 0)\n(2 0 0)\n)\n",
])("accepts %j", async (dict) => expect(await check({ dict, other: "fromOther 1;" })).toEqual([]));

test("an included gzip bomb is named as past our limit", async () => {
  const megabyte = gzipSync(Buffer.alloc(2 ** 20));
  await check({
    dict: '#include «warning file/limit: "bomb"»',
    "bomb.gz": Buffer.concat(Array(600).fill(megabyte)),
  });
});

test("a template of the installation may count on the case that uses it", async () => {
  await check({ "etc/caseDicts/cylindrical": foamFile("e3 «warning macro/undefined: $axis»;") });
  await check({ "mine/caseDicts/cylindrical": foamFile("e3 «error macro/undefined: $axis»;") });
});

test("a fault in an included file is reported there", async () => {
  await check({ dict: '#include "other"', other: "a «error macro/undefined: $b»;" });
});

test("directives and scoped macros are judged by the dialect", async () => {
  await check({ dict: "a «error directive/invalid: #eval»{ 1 };" }, { openfoam: "13" });
  const dict = "s { a 1; }\nb «error macro/misuse: $:s.a»;";
  await check({ dict }, { openfoam: "13" });
  expect((await fixed({ dict }, "macro/misuse", { openfoam: "13" })).dict).toBe("s { a 1; }\nb $!s/a;");
  await check({ dict: "s { a 1; }\nt { b «error macro/misuse: $s.a»; }" }, { openfoam: "v2312" });
  await check({ dict: "s { a 1; }\nt { b $s/a; }" }, { openfoam: "13" });
});

test("a spare brace at the very end stops only ESI", async () => {
  await check({ dict: "a 1;\n«error syntax/bracket: }»\n// end\n" }, { openfoam: "v2312" });
  await check({ dict: "a 1;\n«warning syntax/bracket: }»\n// end\n" }, { openfoam: "7" });
});

test("a last-line comment needs a line end only in v1912", async () => {
  await check({ dict: "a 1;\n«error syntax/final-comment: // end»" }, { openfoam: "v1912" });
  await check({ dict: "a 1;\n// end" }, { openfoam: "v2312" });
});

describe("in a case", () => {
  const drop = fixture("cases/dropAmr");
  const v1912 = { openfoam: "v1912" };

  test("a lost semicolon is one error, and the swallowed key is not missed", async () => {
    await check(
      withEdit(drop, "system/controlDict", "deltaT 0.001;", "deltaT «error syntax/missing-semicolon: 0.001»"),
      v1912,
    );
  });

  test("so is one lost within a line", async () => {
    const tree = withEdit(
      drop,
      "system/controlDict",
      "0.6;\nmaxAlphaCo",
      "«error syntax/missing-semicolon: 0.6» maxAlphaCo",
    );
    await check(tree, v1912);
    await check(await fixed(tree, "syntax/missing-semicolon", v1912), v1912);
  });

  test("a missing file that a run script names is a note", async () => {
    const edit = (severity: string) =>
      withEdit(
        drop,
        "system/controlDict",
        "purgeWrite 0;",
        `#include «${severity} include/missing: "times"»`,
      );
    await check(edit("error"), v1912);
    await check({ ...edit("info"), Allrun: "echo > system/times" }, v1912);
  });

  test("an include that we cannot read may complete the blocks beside it", async () => {
    const incomplete = withEdit(drop, "system/fvSolution", "preconditioner DIC;", "");
    expect(await findingsIn(incomplete, v1912)).not.toEqual([]);
    await check(
      withEdit(incomplete, "system/fvSolution", "solvers", '#includeEtc "caseDicts/solution.cfg"\nsolvers'),
      v1912,
    );
  });

  test("a header is needed, and its fix is enough", async () => {
    const headless = (name: string) => ({
      ...drop,
      [name]: String(drop[name]).replace(/FoamFile[^}]*\}/, ""),
    });
    const severities = async (name: string) =>
      (await findingsIn(headless(name), { ...v1912, only: /^header/ })).map(({ severity }) => severity);
    expect(await severities("system/fvSchemes")).toEqual(["error"]);
    expect(await severities("constant/dynamicMeshDict")).toEqual(["warning"]);
    await check(await fixed(headless("system/fvSchemes"), "header/missing", v1912), v1912);
    await check(withEdit(drop, "system/fvSchemes", "class", "«error header/invalid: clas»"), v1912);
  });

  test.each([
    ["text/byte-order-mark", (text: string) => Buffer.from(`\uFEFF${text}`)],
    ["text/utf-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("%s is named once, and the rest of the file is still checked", async (code, store) => {
    const text = foamFile("a $nothing;");
    const findings = await findingsIn(
      { ...drop, "system/topoSetDict": store(text) },
      { only: /^(text|macro|header|syntax)/ },
    );
    expect(findings.map((finding) => finding.code)).toEqual([code, "macro/undefined"]);
  });

  test("gzipped files are read, and damaged ones are named", async () => {
    const { "0/U": field, ...rest } = drop;
    const packed = gzipSync(String(field));
    expect(await findingsIn({ ...rest, "0/U.gz": packed }, v1912)).toEqual([]);
    const findings = await findingsIn({ ...rest, "0/U.gz": packed.subarray(0, -20) }, v1912);
    expect(findings.map(({ code }) => code)).toEqual(["file/unreadable"]);
  });
});

test("a semicolon is added unseen only to an entry that is otherwise sound", async () => {
  const isSafe = async (dict: string) => (await findingsIn({ dict }))[0]!.fixes[0]!.safe;
  expect(await isSafe("a 1\nb 2;")).toBe(true);
  expect(await isSafe("a\nb { c 2; }")).toBe(false);
  expect(await isSafe("a - { c 1; }\nb 2;")).toBe(false);
});
