import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { headBytes } from "../../server/src/case/file-bytes.ts";
import { disk } from "../../server/src/case/file-system.ts";
import { Workspace } from "../../server/src/case/workspace.ts";
import { onDisk } from "../support/disk.ts";

const numbers = (count: number) => Array.from({ length: count }, (_, n) => Math.sin(n)).join("\n");

test.each([
  ["shorter than a head", "a 1;\n"],
  ["that packs poorly", numbers(20_000)],
  ["that packs a thousandfold", "0\n".repeat(2_000_000)],
])("the head of a gzipped file %s", (_, text) => {
  const path = join(onDisk({ "U.gz": gzipSync(text) }), "U.gz");
  expect(new Workspace(disk).snapshot().head(path)).toBe(text.slice(0, headBytes));
});

test.each([3, 10, 50])("a file of 10 bytes is read whole, though it had %d when last seen", (size) => {
  const path = join(onDisk({ dict: "a 1;\nb 2;\n" }), "dict");
  expect(Buffer.from(disk.read(path, size)).toString()).toBe("a 1;\nb 2;\n");
});
