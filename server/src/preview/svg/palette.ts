import type { Theme } from "../view.ts";

/** Colours are `#rrggbb`, and set by attributes, so the picture needs no style sheet. */
export interface Palette {
  readonly background: string;
  /** Inside a figure's frame. */
  readonly paper: string;
  readonly text: string;
  readonly faintText: string;
  readonly rule: string;
  readonly accent: string;
  readonly warning: string;
  readonly fault: string;
  /** Low and high ground, before shading. */
  readonly ground: readonly [string, string];
  /** Ground that is cut through. */
  readonly soil: string;
  /** From the base level to the finest. */
  readonly levels: readonly string[];
  /** For things told apart by name. None is near a level's colour or that of a fault. */
  readonly series: readonly string[];
}

export const palettes: Readonly<Record<Theme, Palette>> = {
  light: {
    background: "#ffffff",
    paper: "#f6f8fa",
    text: "#1f2328",
    faintText: "#59636e",
    rule: "#d1d9e0",
    accent: "#0969da",
    warning: "#9a6700",
    fault: "#d1242f",
    ground: ["#cfd6c0", "#f5ead2"],
    soil: "#b9ad96",
    levels: ["#eef2f5", "#bfe6dc", "#86cdd6", "#62a6dc", "#6a78cf"],
    series: ["#d45500", "#a626a4", "#2e7d1f", "#8a6a00", "#c2185b", "#6d4c41"],
  },
  dark: {
    background: "#1f1f1f",
    paper: "#181818",
    text: "#e6e6e6",
    faintText: "#a0a6ad",
    rule: "#41454a",
    accent: "#4daafc",
    warning: "#e3b341",
    fault: "#ff6159",
    ground: ["#2f3632", "#7a7563"],
    soil: "#4a4438",
    levels: ["#272e36", "#2d4470", "#2a6ba0", "#23949f", "#4cc29a"],
    series: ["#ffa347", "#ff7be5", "#f2dc5d", "#e4e4e4", "#ff8fab", "#d7b49e"],
  },
};

export function channelsOf(colour: string): [red: number, green: number, blue: number] {
  const value = parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** The levels from 0 to `finest` share the palette's whole range. */
export function levelColour({ levels }: Palette, level: number, finest: number): string {
  const place = (level / Math.max(finest, 2)) * (levels.length - 1);
  const [from, to] = [channelsOf(levels[Math.floor(place)]!), channelsOf(levels[Math.ceil(place)]!)];
  const mixed = from.map((channel, at) => Math.round(channel + (to[at]! - channel) * (place % 1)));
  return `#${Buffer.from(mixed).toString("hex")}`;
}
