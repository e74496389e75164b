import fs from "node:fs";
import { join } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { afterEach, describe, expect, test, vi } from "vitest";
import { SourceFile } from "../../server/src/case/source-file.ts";
import { saveText } from "../../server/src/case/write-file.ts";
import { foamlens, onDisk, reported } from "../support/disk.ts";
import { foamFile } from "../support/foam.ts";
import { closedRing, openRing } from "../support/samples.ts";

const read = (...parts: string[]) => fs.readFileSync(join(...parts), "utf8");
const fix = (folder: string, ...paths: string[]) => foamlens(folder, ["check", "--fix", ...paths]);

describe("check --fix", () => {
  test("goes on until no safe fix is left, and reports what remains", () => {
    const folder = onDisk({ "site.inp": openRing });
    expect(foamlens(folder, ["check", "."]).stdout).toContain("2 can be fixed with --fix.");
    expect(read(folder, "site.inp")).toBe(openRing);
    expect(reported(folder, [".", "--fix"], /^polygon/)).toEqual([]);
    expect(read(folder, "site.inp")).toBe(closedRing);
  });

  test.each<[string, (text: string) => Buffer]>([
    ["CRLF", (text) => Buffer.from(text.replaceAll("\n", "\r\n"))],
    ["no final line end", (text) => Buffer.from(text.trimEnd())],
    ["a Latin-1 comment", (text) => Buffer.from(`# 5 °C, café\n${text}`, "latin1")],
    ["a UTF-8 comment", (text) => Buffer.from(`# 風 😀\n${text}`)],
  ])("changes no other byte of a file with %s", (_, store) => {
    const folder = onDisk({ "site.inp": store(openRing) });
    fix(folder, "site.inp");
    expect(fs.readFileSync(join(folder, "site.inp"))).toEqual(store(closedRing));
  });

  test.each([
    ["a byte order mark", (text: string) => Buffer.from(`\uFEFF${text}`)],
    ["UTF-16", (text: string) => Buffer.from(`\uFEFF${text}`, "utf16le")],
  ])("stores a file with %s as UTF-8, along with its other fixes", (_, store) => {
    const folder = onDisk({ "site.inp": store(`# é\n${openRing}`) });
    fix(folder, "site.inp");
    expect(read(folder, "site.inp")).toBe(`# é\n${closedRing}`);
  });

  test("keeps a file gzipped", () => {
    const folder = onDisk({ "dict.gz": gzipSync(`\uFEFF${foamFile("a 1;")}`) });
    fix(folder, "dict.gz");
    expect(gunzipSync(fs.readFileSync(join(folder, "dict.gz"))).toString()).toBe(foamFile("a 1;"));
  });

  describe.skipIf(process.platform === "win32")("links and modes", () => {
    test("keeps the mode, a symbolic link and a hard link, and leaves nothing behind", () => {
      const folder = onDisk({ "a.inp": openRing, "b.inp": openRing });
      fs.chmodSync(join(folder, "a.inp"), 0o750);
      fs.symlinkSync("a.inp", join(folder, "soft.inp"));
      fs.linkSync(join(folder, "b.inp"), join(folder, "hard.inp"));
      fix(folder, "soft.inp", "hard.inp");
      expect([read(folder, "a.inp"), read(folder, "b.inp")]).toEqual([closedRing, closedRing]);
      expect(fs.statSync(join(folder, "a.inp")).mode & 0o777).toBe(0o750);
      expect(fs.readlinkSync(join(folder, "soft.inp"))).toBe("a.inp");
      expect(fs.readdirSync(folder).sort()).toEqual(["a.inp", "b.inp", "hard.inp", "soft.inp"]);
    });

    test("does not follow a link out of the paths given", () => {
      const folder = onDisk({ "shared/site.inp": openRing, "run/own.inp": openRing });
      fs.symlinkSync("../shared/site.inp", join(folder, "run/site.inp"));
      fix(folder, "run");
      expect([read(folder, "shared/site.inp"), read(folder, "run/own.inp")]).toEqual([openRing, closedRing]);
    });
  });

  test("writes to an included file only inside the paths given, and never in an installation", () => {
    const marked = "\uFEFFa 1;\n";
    const included = ["run/part", "shared/part", "OpenFOAM/etc/caseDicts/part"];
    const dict = foamFile(included.map((name, n) => `block${n} {\n#include "../${name}"\n}`).join("\n"));
    const folder = onDisk({
      "run/dict": dict,
      ...Object.fromEntries(included.map((name) => [name, marked])),
    });
    const changed = () => included.filter((name) => read(folder, name) !== marked);
    fix(folder, "run/dict");
    expect(changed()).toEqual([]);
    fix(folder, "run");
    expect(changed()).toEqual(["run/part"]);
    fix(folder, ".");
    expect(changed()).toEqual(["run/part", "shared/part"]);
  });
});

describe("saving", () => {
  afterEach(() => vi.restoreAllMocks());

  function fileWith(text: string) {
    const folder = onDisk({ dict: text });
    return { folder, file: new SourceFile(join(folder, "dict"), text) };
  }

  /** The disk fills half way through the writes with these numbers. */
  function fillDiskAt(...writes: number[]) {
    let count = 0;
    vi.spyOn(fs, "writeFileSync").mockImplementation((descriptor, data) => {
      const bytes = data as Buffer;
      const isFull = writes.includes(++count);
      fs.writeSync(descriptor as number, isFull ? bytes.subarray(0, bytes.length / 2) : bytes);
      if (isFull) throw Object.assign(new Error("full"), { code: "ENOSPC" });
    });
  }

  test("a full disk leaves the file whole", () => {
    const { folder, file } = fileWith("old text");
    fillDiskAt(1);
    expect(() => saveText(file, "a new and longer text")).toThrow("ENOSPC");
    expect([fs.readdirSync(folder), read(file.path)]).toEqual([["dict"], "old text"]);
  });

  test.each([1, 2])("a full disk at write %i leaves a hard-linked file whole", (write) => {
    const { folder, file } = fileWith("old text");
    fs.linkSync(file.path, join(folder, "twin"));
    fillDiskAt(write);
    expect(() => saveText(file, "a new and longer text")).toThrow("ENOSPC");
    expect([fs.readdirSync(folder).sort(), read(file.path)]).toEqual([["dict", "twin"], "old text"]);
  });

  test("where a hard-linked file cannot even be restored, its copy stays and is named", () => {
    const { folder, file } = fileWith("old text");
    fs.linkSync(file.path, join(folder, "twin"));
    fillDiskAt(2, 3);
    expect(() => saveText(file, "a new and longer text")).toThrow(
      /ENOSPC.*old content is in \.dict\.\w+\.tmp/,
    );
    const copies = fs.readdirSync(folder).filter((name) => name.endsWith(".tmp"));
    expect(copies.map((name) => read(folder, name))).toEqual(["old text"]);
  });

  test("a file that changed meanwhile is left alone", () => {
    const { file } = fileWith("old text");
    fs.writeFileSync(file.path, "someone else's text");
    expect(() => saveText(file, "new text")).toThrow("changed");
    expect(read(file.path)).toBe("someone else's text");
  });

  test("text that an 8-bit file cannot hold is refused", () => {
    const { file } = fileWith("old text");
    expect(() => saveText(file, "風", { ...file.storage, encoding: "latin1" })).toThrow("UTF-8");
  });
});
