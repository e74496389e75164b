import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { windowOn } from "../../server/src/case/file-system.ts";
import { abridgeField } from "../../server/src/case/openfoam/abridge-field.ts";
import { findingsIn } from "../support/check.ts";
import { foamlens, onDisk, type JsonDiagnostic } from "../support/disk.ts";
import { fixture, foamFile, withEdit } from "../support/foam.ts";
import { nameOf, type Tree } from "../support/workspace.ts";

// The command skims large fields, and must still say what a full reading says.

const cells = 27_000;
const roomy = withEdit(
  fixture("cases/dropAmr"),
  "constant/dynamicMeshDict",
  "maxCells 5000",
  "maxCells 900000",
);
const mesh = withEdit(roomy, "system/blockMeshDict", "(6 6 6)", "(30 30 30)");
const vectors = (count: number) => Array.from({ length: count }, (_, n) => `(0.${n} -1.5e-05 ${n % 7})`);
const listOf = (items: string[], count = items.length, rank = "vector") =>
  `nonuniform List<${rank}>\n${count}\n(\n${items.join("\n")}\n)\n`;
const fieldWith = (list: string) => String(mesh["0/U"]).replace(/(?<=internalField\s+)uniform[^;]*/, list);

const whole = fieldWith(listOf(vectors(cells)));
const withItem = (item: string) => fieldWith(listOf(vectors(cells).with(20_000, item)));
const misspelt = whole.replace("noSlip", "noSlp");

async function codesAgreedOn(tree: Tree): Promise<string[]> {
  const { stdout } = foamlens(onDisk(tree), ["check", ".", "--format", "json"]);
  const { diagnostics } = JSON.parse(stdout) as { diagnostics: JsonDiagnostic[] };
  const inFull = (await findingsIn(tree)).map(({ at, code, message }) => {
    const { line, column } = at.file.position(at.start);
    return { file: nameOf(at.file.path), line: line + 1, column: column + 1, code, message };
  });
  expect(diagnostics).toMatchObject(inFull);
  return diagnostics.map(({ code }) => code);
}

describe("check of a large field", () => {
  test.each([
    ["a sound list", whole, []],
    ["a list for another mesh", fieldWith(listOf(vectors(cells + 50))), ["field/list"]],
    ["a value too few", fieldWith(listOf(vectors(cells - 1), cells)), ["field/list"]],
    ["a value too many", fieldWith(listOf(vectors(cells + 1), cells)), ["field/list"]],
    ["a short vector", withItem("(1 2)"), ["field/list"]],
    ["a value that is no number", withItem("(1 nan 2)"), ["syntax/number"]],
    ["a value in another layout", withItem("( 1  2\t3 ) // probe"), []],
    ["a file cut short", whole.slice(0, 400_000), ["file/unreadable"]],
    ["a slip after the list", misspelt, ["option/unknown-choice"]],
    ["the same with CRLF", misspelt.replaceAll("\n", "\r\n"), ["option/unknown-choice"]],
    [
      "the same behind a Latin-1 comment",
      Buffer.from(`// é\n${misspelt}`, "latin1"),
      ["option/unknown-choice"],
    ],
  ])("%s", async (_, field, codes) => {
    expect(await codesAgreedOn({ ...mesh, "0/U": field })).toEqual(codes);
  });

  test.each([
    [whole, []],
    [misspelt, ["option/unknown-choice"]],
  ])("gzipped, %#", async (field, codes) => {
    const others = Object.entries(mesh).filter(([name]) => name !== "0/U");
    expect(await codesAgreedOn({ ...Object.fromEntries(others), "0/U.gz": gzipSync(field) })).toEqual(codes);
  });

  test("a fault in another file is reported beside it", async () => {
    const tree = { ...mesh, "0/U": whole, "system/extraDict": foamFile("a $no;") };
    expect(await codesAgreedOn(tree)).toEqual(["macro/undefined"]);
  });
});

describe("abridging", () => {
  const abridged = (text: string) => {
    const bytes = abridgeField(windowOn(Buffer.from(text)));
    return bytes && Buffer.from(bytes).toString();
  };

  test("keeps the first value of each list, and all other text", () => {
    const scalars = Array.from({ length: 40_000 }, (_, n) => `${n + 1}.25`);
    const field = (list: string) => foamFile(`internalField ${list};\nother ${list};`, "volScalarField");
    expect(abridged(field(listOf(scalars, 40_000, "scalar")))).toBe(
      field("nonuniform List<scalar>\n40000\n{1.25}\n"),
    );
    expect(abridged(whole)).toBe(fieldWith(`nonuniform List<vector>\n${cells}\n{${vectors(1)[0]}}\n`));
  });

  test("leaves other dictionaries and binary fields alone", () => {
    expect(abridged(whole.replace("volVectorField", "dictionary"))).toBeUndefined();
    expect(abridged(whole.replace("ascii", "binary"))).toBeUndefined();
  });
});
