import { colours } from "./output.ts";

function wrap(line: string, width: number): string {
  if (line.startsWith("|")) return line;
  const indent = line.startsWith("- ") ? "  " : "";
  return line.replace(new RegExp(`(?=.{${width + 1}})(.{1,${width - 2}}) `, "g"), `$1\n${indent}`);
}

function renderProse(text: string): string {
  const width = Math.min(process.stdout.columns || 100, 100);
  const wrapped = text.split("\n").map((line) => wrap(line.trimEnd(), Math.max(width, 20)));
  return wrapped.join("\n").replace(/`([^`]+)`|\*\*(.+?)\*\*/gs, (whole, code?: string, bold?: string) => {
    if (bold !== undefined) return colours.bold(bold);
    return colours.isColorSupported ? colours.cyan(code) : whole;
  });
}

/** The little Markdown that our explanations use, for a terminal. */
export function renderMarkdown(markdown: string): string {
  return markdown
    .split(/^```.*\n?/m)
    .map((part, index) => (index % 2 === 0 ? renderProse(part) : part.replace(/^(?=.)/gm, "    ")))
    .join("");
}
