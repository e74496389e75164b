import { problem, type Scanned } from "./scanned.ts";

export interface BinaryLayout {
  readonly className: string;
  readonly labelBytes: number;
  readonly scalarBytes: number;
  readonly littleEndian: boolean;
}

/** How the header says that lists are stored, if it says `format binary`. */
export function binaryLayoutOf(text: string): BinaryLayout | undefined {
  const header = /\bFoamFile\s*\{[^}]*/.exec(text.slice(0, 4096))?.[0] ?? "";
  if (!/^[^/\n]*\bformat\s+binary\s*;/m.test(header)) return undefined;
  return {
    className: /\bclass\s+([^\s;]+)/.exec(header)?.[1] ?? "",
    labelBytes: header.includes("label=64") ? 8 : 4,
    scalarBytes: header.includes("scalar=32") ? 4 : 8,
    littleEndian: !header.includes("MSB"),
  };
}

type Item = readonly [number: "bool" | "label" | "scalar", width: number];

const items = new Map<string, Item>([
  ["bool", ["bool", 1]],
  ["label", ["label", 1]],
  ["faceCompact", ["label", 1]],
  ["edge", ["label", 2]],
  ["scalar", ["scalar", 1]],
  ["sphericalTensor", ["scalar", 1]],
  ["vector2D", ["scalar", 2]],
  ["vector", ["scalar", 3]],
  ["point", ["scalar", 3]],
  ["symmTensor", ["scalar", 6]],
  ["tensor", ["scalar", 9]],
]);

function decoder(bytes: string, [type]: Item, size: number, littleEndian: boolean): () => Float64Array {
  return () => {
    const buffer = Buffer.from(bytes, "latin1");
    const view = new DataView(buffer.buffer, buffer.byteOffset, buffer.length);
    const read = (at: number): number => {
      if (type === "bool") return view.getUint8(at);
      if (type === "scalar") return view[size === 8 ? "getFloat64" : "getFloat32"](at, littleEndian);
      return size === 4 ? view.getInt32(at, littleEndian) : Number(view.getBigInt64(at, littleEndian));
    };
    const numbers = new Float64Array(buffer.length / size);
    for (let index = 0; index < numbers.length; index++) numbers[index] = read(index * size);
    return numbers;
  };
}

/**
 * The raw bytes after `count(`. `wordBefore` is the word before the count, such as `List<scalar>`;
 * without one, the file's class names the item type.
 */
export function scanBinaryList(
  text: string,
  start: number,
  count: number,
  wordBefore: string | undefined,
  layout: BinaryLayout,
): Scanned | undefined {
  const typeName = wordBefore
    ? /^List<(\w+)>$/.exec(wordBefore)?.[1]
    : /^(\w+?)(?:IO)?(?:List|Field)$/.exec(layout.className)?.[1];
  const named = items.get(typeName ?? "");
  const looksBinary = /[^\s -~]/.test(text.slice(start + 1, start + 1 + Math.min(count * 4, 64)));
  if (count === 0 || (!named && !looksBinary)) return undefined;

  for (const item of named ? [named] : items.values()) {
    const size = { bool: 1, label: layout.labelBytes, scalar: layout.scalarBytes }[item[0]];
    const close = start + 1 + count * item[1] * size;
    if (text[close] !== ")") continue;
    const decode = decoder(text.slice(start + 1, close), item, size, layout.littleEndian);
    return { end: close + 1, numbers: { length: count, width: item[1], decode } };
  }
  if (!looksBinary) return undefined;
  const message = `This binary list does not hold the ${count} items it declares, so OpenFOAM aborts. The file may have been cut short, or saved by a text editor.`;
  return {
    end: text.length,
    numbers: { length: 0, width: 1, decode: () => new Float64Array() },
    problem: problem("truncated", start, start + 1, message),
  };
}
