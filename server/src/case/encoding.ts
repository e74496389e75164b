import { isAscii, isUtf8 } from "node:buffer";

/** How a text is stored. Decoding and then encoding gives back the same bytes. */
export interface Storage {
  readonly encoding: "utf8" | "latin1" | "utf16le" | "utf16be";
  readonly byteOrderMark: boolean;
  readonly gzipped: boolean;
}

export const plainUtf8: Storage = { encoding: "utf8", byteOrderMark: false, gzipped: false };

const byteOrderMark = "\uFEFF";

function utf16Order(bytes: Buffer): "utf16le" | "utf16be" | undefined {
  if (bytes.length < 2 || bytes.length % 2 !== 0) return undefined;
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf16be";
  // Without a mark, text that starts in ASCII shows itself by a zero in every other byte.
  if (bytes[0] && !bytes[1] && bytes[2] && bytes[3] === 0) return "utf16le";
  if (!bytes[0] && bytes[1] && bytes[2] === 0 && bytes[3]) return "utf16be";
  return undefined;
}

function decodeAs(bytes: Buffer, encoding: Storage["encoding"]): string {
  if (encoding === "utf16be") return Buffer.from(bytes).swap16().toString("utf16le");
  return bytes.toString(encoding === "utf8" && isAscii(bytes) ? "latin1" : encoding);
}

/** Binary content and unknown code pages are read as Latin-1, which keeps one character a byte. */
export function decode(content: Uint8Array, gzipped = false): { text: string; storage: Storage } {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.byteLength);
  const encoding = utf16Order(bytes) ?? (isUtf8(bytes) && !bytes.includes(0) ? "utf8" : "latin1");
  const text = decodeAs(bytes, encoding);
  const mark = markIn(encoding);
  const marked = text.startsWith(mark);
  return {
    text: marked ? text.slice(mark.length) : text,
    storage: { encoding, byteOrderMark: marked, gzipped },
  };
}

function markIn(encoding: Storage["encoding"]): string {
  return encoding === "latin1" ? Buffer.from(byteOrderMark).toString("latin1") : byteOrderMark;
}

/** The bytes before any compression. */
export function encode(text: string, storage: Storage): Buffer {
  const whole = storage.byteOrderMark ? markIn(storage.encoding) + text : text;
  return storage.encoding === "utf16be"
    ? Buffer.from(whole, "utf16le").swap16()
    : Buffer.from(whole, storage.encoding);
}
