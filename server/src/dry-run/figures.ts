// Intl would do some of this, but loading its data costs more than a small dry run.

/** `1,077,760` */
export function formatCount(count: number): string {
  return String(Math.round(count)).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** `1 level`, `4 levels` */
export function counted(count: number, singular: string, plural = `${singular}s`): string {
  return `${formatCount(count)} ${count === 1 ? singular : plural}`;
}

/** Rounded to so many significant digits, without trailing zeros. */
export function formatReal(value: number, digits = 4): string {
  return String(Number(value.toPrecision(digits)));
}

/** A fraction as a percentage. Only the whole reads `100%`. */
export function formatShare(fraction: number): string {
  return `${formatReal(100 * (fraction < 1 ? Math.min(fraction, 0.999) : fraction), 3)}%`;
}

export function formatBytes(bytes: number): string {
  const units = ["B", "kB", "MB", "GB", "TB", "PB"];
  const rounded = Number(bytes.toPrecision(3));
  const power = Math.min(Math.floor(Math.log10(Math.max(rounded, 1)) / 3), units.length - 1);
  return `${formatReal(rounded / 1000 ** power, 3)} ${units[power]}`;
}

/** The solver's memory over all ranks: a line for the report's facts, and fields for its JSON. */
export function estimateMemory(
  cells: number,
  bytesPerCell: number,
): { fact: [string, string]; json: { memoryBytes: number; bytesPerCell: number } } {
  const memoryBytes = cells * bytesPerCell;
  const assumption = `assuming ${formatCount(bytesPerCell)} bytes a cell`;
  return {
    fact: ["Memory", `about ${formatBytes(memoryBytes)}, ${assumption}`],
    json: { memoryBytes, bytesPerCell },
  };
}
