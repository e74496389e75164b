import fc from "fast-check";
import { expect, test } from "vitest";
import { decode, encode } from "../../server/src/case/encoding.ts";
import { SourceFile } from "../../server/src/case/source-file.ts";

test("decoding and encoding any bytes gives them back", () => {
  const marks = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  fc.assert(
    fc.property(marks, fc.uint8Array(), (mark, rest) => {
      const bytes = Buffer.from([...mark, ...rest]);
      const { text, storage } = decode(bytes);
      expect(encode(text, storage)).toEqual(bytes);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("positions count every kind of line end once", () => {
  const file = new SourceFile("f", "a\r\nbc\n\nd\re");
  expect([0, 4, 6, 7, 9, 10].map((offset) => Object.values(file.position(offset)).join(":"))).toEqual([
    "0:0",
    "1:1",
    "2:0",
    "3:0",
    "4:0",
    "4:1",
  ]);
  expect(file.offset({ line: 0, column: 99 })).toBe(1);
  expect(file.offset({ line: 99, column: 0 })).toBe(10);
});
