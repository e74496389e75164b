import type { Table } from "../../dry-run/report.ts";
import { element, text, textWidth, type Attributes } from "./element.ts";
import type { Block } from "./figure.ts";
import type { Palette } from "./palette.ts";

const lineHeight = 18;

/** SVG does not wrap text, so this does. */
export function drawParagraph(words: string, width: number, attributes: Attributes = {}): Block {
  const most = Math.floor(width / textWidth("n", 11.2));
  const lines = words.match(new RegExp(`\\S.{0,${most - 1}}(?=\\s|$)|\\S{${most}}`, "gu")) ?? [];
  return {
    content: lines.map((line, at) => text([0, 13 + at * lineHeight], line, attributes)),
    height: lines.length * lineHeight,
  };
}

export function drawTable({ columns, rows }: Table, palette: Palette, width: number): Block {
  const all = [columns.map(({ title }) => title), ...rows];
  const needed = columns.map((_, at) =>
    all.reduce((most, row) => Math.max(most, textWidth(row[at] ?? "")), 0),
  );
  const total = needed.reduce((sum, column) => sum + column, 0);
  const gap = Math.min(Math.max((width - total) / Math.max(columns.length - 1, 1), 10), 64);
  const fullWidth = total + gap * (columns.length - 1);
  const scale = Math.min(width / fullWidth, 1);
  let left = 0;
  const cells = columns.map((column, at) => {
    const x = column.text ? left : left + needed[at]!;
    left += needed[at]! + gap;
    const entries = all.map((row, line) =>
      line === 0
        ? text([x, 13], column.title, { fill: palette.faintText })
        : text([x, 18 + line * lineHeight], row[at] ?? ""),
    );
    return element("g", { "text-anchor": column.text ? "start" : "end" }, entries);
  });
  const rule = element("path", { d: `M0 20.5h${Math.round(fullWidth)}`, stroke: palette.rule });
  return {
    content: element("g", { transform: `scale(${scale.toFixed(3)})` }, rule, cells),
    height: (all.length * lineHeight + 6) * scale,
  };
}
