import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { builtCommand, foamlens, onDisk, reported, under } from "../support/disk.ts";
import { fixture, foamFile } from "../support/foam.ts";
import { faulty, openRing } from "../support/samples.ts";

const clean = fixture("cases/dropAmr");
const withFault = { ...clean, "system/extraDict": faulty };
const macros = /^macro\//;

describe("exit status", () => {
  const duplicate = foamFile("a 1;\na 2;");
  test.each([
    ["a clean case", clean, ["."], 0],
    ["an error", withFault, ["."], 1],
    ["a warning", { dict: duplicate }, ["dict"], 0],
    ["a warning with --strict", { dict: duplicate }, ["dict", "--strict"], 1],
    ["a path that does not exist", clean, [".", "nowhere"], 2],
    ["a folder with nothing to check", { "notes.txt": "hello" }, ["."], 2],
    ["another program's input", { "job.inp": "*Heading\n*Node\n1, 0, 0\n" }, ["job.inp"], 2],
    ["an unknown flag", clean, [".", "--fast"], 2],
    ["an unknown version", clean, [".", "--openfoam", "banana"], 2],
    ["an --etc that is no folder", clean, [".", "--etc", "nowhere"], 2],
  ])("%s", (_, tree, args, status) => {
    const run = foamlens(onDisk(tree), ["check", ...args]);
    expect(run.status).toBe(status);
    expect(run.stderr !== "").toBe(status === 2);
    expect(run.stderr).not.toContain("Internal error");
  });

  test.skipIf(process.platform === "win32")("a pipe is refused, not read", () => {
    const folder = onDisk({});
    execFileSync("mkfifo", [join(folder, "dict")]);
    expect(foamlens(folder, ["check", "dict"])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/pipe/),
    });
  });

  test.skipIf(process.platform === "win32")("a reader that closes the pipe causes no crash", () => {
    const folder = onDisk({
      dict: foamFile(Array.from({ length: 3000 }, (_, n) => `k${n} $no${n};`).join("\n")),
    });
    const script = '{ "$0" "$1" check dict 2>&3 | head -n 1; } 3>&1';
    const output = execFileSync("sh", ["-c", script, process.execPath, builtCommand], { cwd: folder });
    expect(output.toString().trim().split("\n")).toHaveLength(1);
  });
});

describe("discovery", () => {
  test("finds cases at any depth, nested cases, inputs and loose dictionaries", () => {
    const folder = onDisk({
      ...under("a b/é", withFault),
      ...under("a b/é/inner", withFault),
      "a b/é/wind/site.inp": openRing,
      "loose/dict": faulty,
    });
    expect(reported(folder, ["."], /^macro|unclosed/)).toEqual([
      "a b/é/system/extraDict macro/undefined",
      "a b/é/inner/system/extraDict macro/undefined",
      "a b/é/wind/site.inp polygon/unclosed",
      "loose/dict macro/undefined",
    ]);
  });

  test("leaves out results, hidden folders and OpenFOAM's own etc", () => {
    const folder = onDisk({
      ...under("run", { ...clean, "0.5/U": faulty, "postProcessing/dict": faulty }),
      ...under("run/processor0", withFault),
      ...under(".git/copy", withFault),
      "OpenFOAM/etc/caseDicts/dict": faulty,
    });
    expect(reported(folder, ["."], macros)).toEqual([]);
    expect(reported(folder, ["run/0.5/U"], macros)).toEqual(["run/0.5/U macro/undefined"]);
  });

  test("follows links to folders, but not in circles", () => {
    const folder = onDisk({ ...under("elsewhere", withFault), "runs/notes.txt": "" });
    symlinkSync(join(folder, "elsewhere"), join(folder, "runs/linked"), "junction");
    symlinkSync(join(folder, "runs"), join(folder, "runs/loop"), "junction");
    expect(reported(folder, ["runs"], macros)).toEqual(["runs/linked/system/extraDict macro/undefined"]);
  });

  test("a file or folder of a case gets its own findings and those of its includes, once", () => {
    const folder = onDisk({
      ...withFault,
      "constant/mainDict": foamFile('known 1;\n#include "../parts/part"'),
      "parts/part": "good $known;\nbad $nowhere;\n",
    });
    const inPart = ["parts/part macro/undefined"];
    expect(reported(folder, ["constant/mainDict"])).toEqual(inPart);
    expect(reported(folder, ["constant"])).toEqual(inPart);
    expect(reported(folder, ["parts/part", "parts/part"])).toEqual(inPart);
    expect(reported(folder, ["system/controlDict"])).toEqual([]);
    expect(reported(folder, ["system/extraDict", "."])).toEqual([
      ...inPart,
      "system/extraDict macro/undefined",
    ]);
  });

  test("says so when a named file has no part in its case", () => {
    const { stderr } = foamlens(onDisk({ ...clean, "system/unused": "a $no;\n" }), [
      "check",
      "system/unused",
    ]);
    expect(stderr).toMatch(/unused was not checked/);
  });

  test("knows an input whose first key follows pages of comments", () => {
    const folder = onDisk({ "site.inp": "# a remark\n".repeat(1000) + openRing });
    expect(reported(folder, ["."], /unclosed/)).toEqual(["site.inp polygon/unclosed"]);
  });
});

describe("output", () => {
  const place = { line: 2, column: 6, endLine: 2, endColumn: 14 };

  test("text has an excerpt with carets under the fault, and a summary", () => {
    const { stdout } = foamlens(onDisk({ dict: foamFile("/* 風 😀 */\tsize $nowhere;") }), ["check", "dict"]);
    const [heading, excerpt, carets] = stdout.split("\n");
    expect(heading).toMatch(/^dict:2:17: error: .* \[macro\/undefined\]$/);
    expect(excerpt).toBe("   2 | /* 風 😀 */    size $nowhere;");
    expect(carets).toBe("     |                     ^^^^^^^^");
    expect(stdout).toMatch(/\nChecked 1 case or file: 1 error\.\n$/);
  });

  test("a long line is cut around the fault", () => {
    const folder = onDisk({ dict: foamFile(`list (${"1 ".repeat(5000)}$nowhere ${"2 ".repeat(5000)});`) });
    const [, excerpt = "", carets = ""] = foamlens(folder, ["check", "dict"]).stdout.split("\n");
    expect(excerpt.length).toBeLessThan(135);
    expect(excerpt.indexOf("$nowhere")).toBe(carets.indexOf("^"));
  });

  test("colour appears only when asked for, and a file cannot steer the terminal", () => {
    const folder = onDisk({ dict: foamFile("size $nowhere; // \x1b[2J") });
    expect(foamlens(folder, ["check", "dict"]).stdout).not.toContain("\x1b");
    expect(foamlens(folder, ["check", "dict"], { FORCE_COLOR: "1" }).stdout).toContain("\x1b[31merror");
    expect(foamlens(folder, ["check", "dict"], { FORCE_COLOR: "1", NO_COLOR: "1" }).stdout).not.toContain(
      "\x1b",
    );
  });

  test("json", () => {
    const { stdout } = foamlens(onDisk({ dict: faulty }), ["check", "dict", "--format", "json"]);
    expect(JSON.parse(stdout)).toMatchObject({
      diagnostics: [
        { file: "dict", ...place, severity: "error", code: "macro/undefined", fixes: [], related: [] },
      ],
      summary: { checked: 1, error: 1, warning: 0, info: 0, hint: 0, fixable: 0, fixed: 0 },
    });
  });

  test("sarif", () => {
    const { stdout } = foamlens(onDisk({ "my case/dict": faulty }), ["check", ".", "--format", "sarif"]);
    const physicalLocation = {
      artifactLocation: { uri: "my%20case/dict", uriBaseId: "%SRCROOT%" },
      region: { startLine: 2, startColumn: 6, endLine: 2, endColumn: 14 },
    };
    const results = [{ ruleId: "macro/undefined", level: "error", locations: [{ physicalLocation }] }];
    expect(JSON.parse(stdout)).toMatchObject({
      version: "2.1.0",
      runs: [{ tool: { driver: { name: "foamlens", rules: [{ id: "macro/undefined" }] } }, results }],
    });
  });

  test("github escapes what would end a property", () => {
    const { stdout } = foamlens(onDisk({ "a,b 5%/dict": faulty }), ["check", ".", "--format", "github"]);
    expect(stdout).toMatch(
      /^::error file=a%2Cb 5%25\/dict,line=2,endLine=2,col=6,endColumn=14,title=macro\/undefined::\S/,
    );
  });

  test.each(["text", "json", "sarif"])("%s shows nothing of the environment", (format) => {
    const env = { nowhera: "s3cret", FOAM_ETC: "/s3cret/etc", WM_PROJECT_DIR: "/s3cret", HOME: "/s3cret" };
    const folder = onDisk({ dict: foamFile('a $nowhere;\n#includeEtc "absent"\n#include "absent"\n') });
    const { stdout, stderr } = foamlens(folder, ["check", "dict", "--format", format], env);
    expect(stdout).toContain("include/missing");
    expect(stdout + stderr).not.toMatch(/s3cret|nowhera/);
  });
});

test("a file that many cases include is reported once", () => {
  const dict = foamFile('#include "../shared/part"');
  const dictionaries = Object.fromEntries(Array.from({ length: 30 }, (_, n) => [`run${n}/dict`, dict]));
  const folder = onDisk({ ...dictionaries, "shared/part": "a $no;\n" });
  expect(reported(folder, ["."])).toEqual(["shared/part macro/undefined"]);
});
