import type { Scene } from "./scene.ts";
import { element, moved } from "./svg/element.ts";
import { drawFigure, type Block, type Handle } from "./svg/figure.ts";
import { palettes, type Palette } from "./svg/palette.ts";
import { drawParagraph, drawTable } from "./svg/prose.ts";
import type { Controls, View } from "./view.ts";

export interface Picture {
  readonly svg: string;
  readonly controls: Controls;
  readonly handles: readonly Handle[];
}

const padding = 16;
const gap = 10;

function drawHeading({ title, report, failure }: Scene, palette: Palette, width: number): Block[] {
  const heading = element(
    "text",
    { y: 15, "font-size": 15 },
    report && element("tspan", { "font-weight": 600 }, report.headline),
    element("tspan", { dx: report ? 10 : 0, "font-size": 12, fill: palette.faintText }, title),
  );
  const cause = failure === undefined ? [] : [drawParagraph(failure, width, { fill: palette.fault })];
  return [{ content: heading, height: 18 }, ...cause];
}

function drawReport({ report }: Scene, palette: Palette, width: number): Block[] {
  if (!report) return [];
  const facts = report.facts.map(([name, value]) => drawParagraph(`${name}: ${value}`, width));
  return [
    ...report.tables.map((table) => drawTable(table, palette, width)),
    stack(facts, 0),
    ...report.warnings.map(({ message }) => drawParagraph(message, width, { fill: palette.warning })),
    ...report.notes.map((note) => drawParagraph(note, width, { fill: palette.faintText })),
  ];
}

function stack(blocks: readonly Block[], between: number): Block {
  let height = 0;
  const content = blocks.map((block, at) => {
    const top = at === 0 ? 0 : height + between;
    height = top + block.height;
    return moved([0, top], block.content);
  });
  return { content, height };
}

/** The whole page, the same for a file and for the editor's panel. It holds no script and no style sheet. */
export function render(scene: Scene, view: View): Picture {
  const palette = palettes[view.theme ?? "light"];
  const width = Math.min(Math.max(Math.round(view.width ?? 860), 360), 2400);
  const inner = width - 2 * padding;
  const { controls, figures } = scene.show(view, palette);
  const handles: Handle[] = [];
  const blocks = [
    ...drawHeading(scene, palette, inner),
    ...figures.map((figure) => drawFigure(figure, palette, inner, view.windows?.[figure.id], handles)),
    ...drawReport(scene, palette, inner),
  ];
  const page = stack(blocks, gap);
  const height = Math.ceil(page.height) + 2 * padding;
  const svg = element(
    "svg",
    {
      xmlns: "http://www.w3.org/2000/svg",
      width,
      height,
      viewBox: `0 0 ${width} ${height}`,
      "aria-label": `Mesh preview of ${scene.title}`,
      "font-family": "system-ui, 'Segoe UI', Helvetica, Arial, sans-serif",
      "font-size": 12,
      fill: palette.text,
    },
    element("rect", { class: "page", width, height, fill: palette.background }),
    moved([padding, padding], page.content),
  );
  return { svg: `${svg.markup}\n`, controls, handles };
}
