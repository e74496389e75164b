import { deflateSync } from "node:zlib";
import { element, type Attributes, type Svg } from "./element.ts";

// zlib.crc32 is missing from early releases of Node 20.
const crcOfByte = Int32Array.from({ length: 256 }, (_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function chunk(type: string, data: Uint8Array): Buffer {
  const bytes = Buffer.alloc(data.length + 12);
  bytes.writeUInt32BE(data.length);
  bytes.write(type, 4);
  bytes.set(data, 8);
  let crc = -1;
  for (let at = 4; at < bytes.length - 4; at++) crc = crcOfByte[(crc ^ bytes[at]!) & 255]! ^ (crc >>> 8);
  bytes.writeInt32BE(~crc, bytes.length - 4);
  return bytes;
}

function png(rgba: Uint8ClampedArray, columns: number): Buffer {
  const stride = 4 * columns;
  const rows = rgba.length / stride;
  const header = Buffer.from([0, 0, 0, 0, 0, 0, 0, 0, 8, 6, 0, 0, 0]);
  header.writeUInt32BE(columns);
  header.writeUInt32BE(rows, 4);
  const lines = new Uint8Array((stride + 1) * rows);
  for (let row = 0, from = 0, to = 0; row < rows; row++) {
    // Filter 2 stores each byte as its difference from the one above, which suits smooth shading.
    lines[to++] = 2;
    for (let at = 0; at < stride; at++, from++) lines[to++] = rgba[from]! - (row && rgba[from - stride]!);
  }
  return Buffer.concat([
    Buffer.from("\x89PNG\r\n\x1a\n", "latin1"),
    chunk("IHDR", header),
    chunk("IDAT", deflateSync(lines, { level: 3 })),
    chunk("IEND", new Uint8Array()),
  ]);
}

/** An embedded bitmap, top row first, stretched over the `x`, `y`, `width` and `height` given. */
export function raster(rgba: Uint8ClampedArray, columns: number, attributes: Attributes): Svg {
  const href = `data:image/png;base64,${png(rgba, columns).toString("base64")}`;
  return element("image", { ...attributes, preserveAspectRatio: "none", href });
}
