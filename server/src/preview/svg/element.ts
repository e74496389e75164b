/** Markup. Only `element` makes it, so a plain string is always a user's text, and is escaped. */
export interface Svg {
  readonly markup: string;
}

export type Content = Svg | string | undefined | false | readonly Content[];

export type Attributes = Readonly<Record<string, string | number | undefined>>;

export type Pixel = readonly [x: number, y: number];

// XML has no way to write most control characters or half a surrogate pair.
const unwritable = /[^\t\n\r\x20-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

function escaped(text: string): string {
  return text.replace(unwritable, "\uFFFD").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

function markupOf(content: Content): string {
  if (!content) return "";
  if (typeof content === "string") return escaped(content);
  return "markup" in content ? content.markup : content.map(markupOf).join("");
}

/** To a hundredth of a pixel, and within the range that viewers can draw. */
export function px(value: number): number {
  return Math.round(Math.min(Math.max(value, -1e7), 1e7) * 100) / 100 || 0;
}

/** Numbers are taken as pixels and rounded; pass a string to keep every digit. */
export function element(name: string, attributes: Attributes, ...content: Content[]): Svg {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${typeof value === "number" ? px(value) : escaped(value)}"`,
  );
  const inner = markupOf(content);
  return { markup: `<${name}${pairs.join("")}${inner ? `>${inner}</${name}>` : "/>"}` };
}

export function text([x, y]: Pixel, words: string, attributes: Attributes = {}): Svg {
  return element("text", { x, y, ...attributes }, words);
}

export function tooltip(words: string): Svg {
  return element("title", {}, words);
}

export function moved([x, y]: Pixel, ...content: Content[]): Svg {
  return element("g", { transform: `translate(${px(x)} ${px(y)})` }, content);
}

/** Path data for a line through the points. */
export function linePath(points: readonly Pixel[]): string {
  return points.map(([x, y], at) => `${at === 0 ? "M" : "L"}${px(x)} ${px(y)}`).join("");
}

export function polygonPath(points: readonly Pixel[]): string {
  return points.length === 0 ? "" : `${linePath(points)}Z`;
}

/** A fair guess in pixels, since the viewer picks the font. */
export function textWidth(words: string, fontSize = 12): number {
  return words.length * fontSize * 0.58;
}
