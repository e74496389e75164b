import { describe, expect, test } from "vitest";
import { openCase } from "../../../server/src/case/openfoam/open-case.ts";
import { describeReleases } from "../../../server/src/case/openfoam/releases.ts";
import { contextOf, root } from "../../support/workspace.ts";
import { documentOf, valueOfX } from "./support.ts";

test.each([
  ["x #eval{ 1/2 + 7%4 };", "3.5"],
  ["a -2; x #eval{ 1-$a*-$a };", "5"],
  ["x #eval{ round(-2.5) + sin(degToRad(90)) };", "-2"],
  ["v (1 2 2); x #eval{ mag($[(vector) v]) + $[(vector) v].y() };", "5"],
  ["x #eval{ vector(1,0,0) ^ vector(0,2,0) };", "( 0 0 2 )"],
  ["x #eval #{ 2 > 1 && !(3 < 1) ? 4 : 5 #};", "4"],
  ["a 3; x ${{ $a * 2 }};", "6"],
  ['x #calc "7/2";', "3"],
  ['a 7.0; x #calc "$a/2";', "3.5"],
  ['a 2; x #calc "Foam::pow($<scalar>a, 3)*constant::mathematical::pi/M_PI";', "8"],
  ['x #calc "rand()";', "?"],
  ['x #calc "1/0";', "?"],
  ["x #codeStream { code #{ os << 1; #}; };", "?"],
  ["a 2; x #neg $a;", "-2"],
  ["x ${unset:-4};", "4"],
  ["a 1; x ${a:+yes};", "yes"],
  ['a wall; x #word "${a}_1";', "wall_1"],
  ["#if 0\nx 1;\n#elif on\nx 2;\n#else\nx 3;\n#endif", "2"],
  ["#if 0\n#if 1\nx 1;\n#endif\n#endif", undefined],
  ["m a;\n#ifeq ($m a)\nx 1;\n#endif", "1"],
  ["#ifeq $WM_PROJECT_VERSION plus\nx 1;\n#endif", "?"],
  ["s { a 1; b 2; } x ($s);", "( a 1 ; b 2 ; )"],
  ['"s/a" 3; x $s.a;', "3"],
  ["alpha.water 1; x $alpha.water;", "1"],
])("%j gives %s", (text, value) => expect(valueOfX(text)).toBe(value));

test("values come from includes, other files, the etc directory and the environment", () => {
  expect(valueOfX('x (0 #include "part" 3);', {}, { part: "1 2" })).toBe("( 0 1 2 3 )");
  expect(valueOfX("x $other!s/a;", { openfoam: "13" }, { other: "s { a 5; }" })).toBe("5");
  expect(valueOfX('#includeEtc "defaults"', { etc: `${root}/etc` }, { "etc/defaults": "x 6;" })).toBe("6");
  expect(valueOfX('#include "$FOAM_CASE/0/part"', {}, { "0.orig/part": "x 7;" })).toBe("7");
  expect(valueOfX("x $CELLS;", { environment: { CELLS: "(8 9)" } })).toBe("( 8 9 )");
});

test("a macro block overrides earlier keys in ESI, but not in Foundation", () => {
  const text = "s { x 1; } x 2; $s;";
  expect([valueOfX(text, { openfoam: "v2312" }), valueOfX(text, { openfoam: "13" })]).toEqual(["1", "2"]);
});

describe("long lists", () => {
  const numbersOf = (dict: string | Buffer) => {
    const document = documentOf({ dict });
    const list = (document.dictionary.get("x")?.values ?? document.content).at(-1);
    if (list?.kind !== "bulk") throw new Error("not one token");
    const { length, width } = list.numbers;
    return {
      length,
      width,
      values: [...list.numbers.decode()],
      faults: document.faults.map(({ kind }) => kind),
    };
  };
  const spellings = ["0.1", "-2.5e-7", "3", "1.2345678901234567e+30", "-.5", "7.", "123456789.123456789"];
  const written = Array.from({ length: 3000 }, (_, index) => spellings[index % spellings.length]!);
  const vectors = written.join(" ").replace(/\S+ \S+ \S+/g, "($&)");
  const binary = (body: Buffer, arch = "") =>
    Buffer.concat([
      Buffer.from(`FoamFile { format binary; ${arch} }\nx nonuniform List<vector> 2(`),
      body,
      Buffer.from(");\n"),
    ]);

  test("decode to the same doubles as the standard parser", () => {
    expect(numbersOf(`x nonuniform List<vector> 1000(${vectors} // end\n);`)).toEqual({
      length: 1000,
      width: 3,
      values: written.map(Number),
      faults: [],
    });
  });

  test.each([1, 3])("written one item of %i a line are counted exactly, around an odd spelling", (width) => {
    const values = Array.from({ length: 1777 * width }, (_, index) => (index === 900 ? ".5" : `${index}.25`));
    const lines = width === 1 ? values.join("\n") : values.join(" ").replace(/(\S+ \S+ \S+) ?/g, "($1)\n");
    expect(numbersOf(`x 1777\n(\n${lines}\n);`)).toEqual({
      length: 1777,
      width,
      values: values.map(Number),
      faults: [],
    });
  });

  test("of faces keep each face's count", () => {
    expect(numbersOf(`1000(${"3(0 1 2) ".repeat(1000)})`)).toMatchObject({
      length: 1000,
      width: 0,
      values: Array(1000).fill([3, 0, 1, 2]).flat(),
    });
  });

  test("name a nan, and a file that is cut short", () => {
    expect(numbersOf(`x 1000(${vectors.replace("0.1", "-nan")});`).faults).toEqual(["bad-number"]);
    expect(numbersOf(`s 1; x 1000(${vectors.slice(0, -5)}`).faults).toEqual(["truncated"]);
  });

  test("are read from binary files, in either precision", () => {
    const values = [0.5, -1, 41, 0, 2 ** -20, 1e6];
    expect(numbersOf(binary(Buffer.from(Float64Array.from(values).buffer)))).toEqual({
      length: 2,
      width: 3,
      values,
      faults: [],
    });
    expect(
      numbersOf(binary(Buffer.from(Float32Array.from(values).buffer), 'arch "LSB;label=32;scalar=32";'))
        .values,
    ).toEqual(values);
    expect(numbersOf(binary(Buffer.alloc(20))).faults).toEqual(["truncated"]);
  });
});

describe("bad input ends quickly with one named cause", () => {
  const doubling = (link: (previous: string) => string) =>
    Array.from({ length: 60 }, (_, index) => `a${index + 1} ${link(`$a${index}`)}`).join("\n");

  test.each([
    ["macros that double", `a0 1;\n${doubling((a) => `(${a} ${a});`)}`],
    ["blocks that double", `a0 { k 1; }\n${doubling((a) => `{ l { ${a}; } r { ${a}; } }`)}`],
    ["words that double", `a0 w;\n${doubling((a) => `#word "${a}${a}";`)}`],
    ["deep lists", `x ${"(".repeat(100_000)}${")".repeat(100_000)};`],
    ["deep blocks", `${"a {".repeat(100_000)}${"}".repeat(100_000)}`],
  ])("%s", (_, dict) => {
    expect(documentOf({ dict }).faults.map(({ kind }) => kind)).toEqual(["limit"]);
  });

  test("includes that double", () => {
    const parts = Array.from({ length: 40 }, (_, index) => [
      `p${index}`,
      `#include "p${index + 1}"\n`.repeat(2),
    ]);
    const { faults } = documentOf({ dict: '#include "p0"', ...Object.fromEntries(parts), p40: "" });
    expect(faults.map(({ kind }) => kind)).toEqual(["limit"]);
  });

  test("a huge uniform list and a runaway pattern cost nothing", () => {
    expect(valueOfX("x 1000000000{0};")).toBe("1000000000 { 0 }");
    expect(documentOf({ dict: '"(a*)*b" 1;' }).dictionary.get("a".repeat(5000))).toBeUndefined();
  });
});

describe("the dialect", () => {
  const banner = (version: string) => `/*---*\\\n Version: ${version}\n\\*---*/\n`;
  const control = "system/controlDict";
  const dynamicMesh = "constant/dynamicMeshDict";

  test.each([
    [{ [control]: "" }, "any OpenFOAM"],
    [{ [control]: banner("2.3.0") }, "any OpenFOAM"],
    [{ [control]: banner("v2312") }, "ESI v2312 and later"],
    [{ [control]: "writeControl adjustable;" }, "ESI"],
    [{ [control]: "// writeControl adjustable;" }, "any OpenFOAM"],
    [{ [control]: `${banner("7")}application icoFoam;` }, "Foundation 7 to 10"],
    [{ [control]: banner("7"), [dynamicMesh]: "dynamicFvMesh staticFvMesh;" }, "Foundation 7 to 9"],
    [
      { [control]: `${banner("7")}solver fluid;`, [dynamicMesh]: "dynamicFvMesh a;" },
      "Foundation 11 and later",
    ],
    [{ [control]: `${banner("v2312")}solver fluid;` }, "any OpenFOAM"],
    [
      {
        [control]: "solver fluid;",
        "constant/physicalProperties": "",
        "constant/fvModels": "",
        "system/blockMeshDict": "a #eval{1};",
      },
      "Foundation 11 and later",
    ],
    [{ [control]: "", "log.blockMesh": "Build  : _e3eb-2023 OPENFOAM=2306 version=v2306\n" }, "ESI v2306"],
    [{ [control]: "solver fluid;", "log.blockMesh": "Build  : 12-86e126a7bc4d\n" }, "Foundation 12"],
  ])("of %j is %s", (tree, expected) => {
    expect(describeReleases(openCase(root, contextOf(tree)).dialect)).toBe(expected);
  });

  test("follows the shell's installation unless the case contradicts it, and a setting above all", () => {
    const environment = { WM_PROJECT_VERSION: "v2406" };
    const detect = (text: string, openfoam?: string) =>
      describeReleases(openCase(root, contextOf({ [control]: text }, { environment, openfoam })).dialect);
    expect([detect(""), detect("solver fluid;"), detect("solver fluid;", "9")]).toEqual([
      "ESI v2406",
      "Foundation 11 and later",
      "Foundation 9",
    ]);
  });
});

test("a function template of the case becomes an entry, wrapped in its name or not", () => {
  const typeOf = (surfaces: string) =>
    documentOf({ dict: "#includeFunc surfaces", surfaces }).dictionary.block("surfaces")?.get("type")?.values;
  expect(typeOf("type a; surfaces { type b; }")).toMatchObject([{ text: "a" }]);
  expect(typeOf("surfaces { type b; }")).toMatchObject([{ text: "b" }]);
});
