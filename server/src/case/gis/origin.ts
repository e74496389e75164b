/** Two numbers, with a comma or spaces between them. */
export function parseOrigin(text: string): readonly [number, number] | undefined {
  const [x, y] = /^\s*([^\s,]+)(?:\s*,\s*|\s+)([^\s,]+)\s*$/.exec(text)?.slice(1).map(Number) ?? [];
  return Number.isFinite(x) && Number.isFinite(y) ? [x!, y!] : undefined;
}
