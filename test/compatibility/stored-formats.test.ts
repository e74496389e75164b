import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { contextFor } from "../../server/src/cli/context.ts";
import { check } from "../support/check.ts";
import { onDisk, reported } from "../support/disk.ts";
import { foamFile } from "../support/foam.ts";
import { faulty, openRing } from "../support/samples.ts";

// Users keep these forms in their repositories. Add to this file; never change what is in it.

test("project file, format 1", () => {
  const folder = onDisk({
    "foamlens.json": `{
      "$schema": "./node_modules/foamlens/schemas/foamlens.schema.json",
      // Comments and trailing commas are allowed.
      "version": 1,
      "openfoam": "v2312",
      "etc": "vendor/etc",
      "polygonOrientation": "clockwise",
      "rules": { "macro/*": "off", "macro/undefined": "warning", "polygon/*": "off" },
      "ignore": ["old", "runs/*/scratch"],
      "knownKeys": ["ourKey"],
      "knownTypes": ["ourType"],
    }`,
    dict: faulty,
    "site.inp": openRing,
    "runs/old/dict": faulty,
    "runs/a/scratch/dict": faulty,
  });
  expect(contextFor(folder).settings).toMatchObject({
    openfoam: "v2312",
    etc: join(folder, "vendor/etc"),
    polygonOrientation: "clockwise",
    rules: { "macro/undefined": "warning" },
    knownKeys: ["ourKey"],
    knownTypes: ["ourType"],
  });
  expect(reported(folder, ["."], /^(macro|polygon|config)\//)).toEqual(["dict macro/undefined"]);
});

describe("suppression comments", () => {
  const only = /^macro\/undefined|^polygon\/unclosed/;

  test.each(["\n", "\r\n"])("for a line of a dictionary, with line end %j", (lineEnd) => {
    const dict = foamFile(`
      a $no; // foamlens-ignore
      b «error macro/undefined: $no»;
      // foamlens-ignore macro/undefined -- set by Allrun
      // Other comments may stand between.
      c $no;
      d $no; /* foamlens-ignore entry/duplicate, macro/* */
      e «error macro/undefined: $no»; // foamlens-ignore entry/duplicate
      f «error macro/undefined: $no»; // foamlens-ignore undefined
      g «error macro/undefined: $no» "foamlens-ignore";`);
    return check({ dict: dict.replaceAll("\n", lineEnd) }, { only });
  });

  test.each(["// foamlens-ignore-file", "/* foamlens-ignore-file macro/undefined */"])("%s", (comment) =>
    check(
      { dict: foamFile(`a $no;\n#include "part"\n${comment}`), part: "b «error macro/undefined: $no»;\n" },
      { only },
    ),
  );

  test.each([
    openRing.replace("9 0\n", "9 0 # foamlens-ignore polygon/unclosed\n"),
    openRing.replace("tagging.p.poly_ext", "# foamlens-ignore polygon/*\n$&"),
    openRing.replace("tagging.p.poly_ext", "# foamlens-ignore polygon/*\n$&").replace("9 9 ", "9 9 \\\n"),
    `# foamlens-ignore-file polygon/unclosed\n${openRing}`,
  ])("in an AMR-Wind input, form %#", (text) => check({ "site.inp": text }, { only }));
});
