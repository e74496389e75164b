/** A user's text as inline Markdown code, so that nothing in it becomes a link or formatting. */
export function code(text: string, maxLength = 200): string {
  const flat = text.replace(/\s+/g, " ");
  const shown = flat.length > maxLength ? `${flat.slice(0, maxLength)}…` : flat;
  const longestRun = Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  const padding = longestRun > 0 || shown === "" ? " " : "";
  return fence + padding + shown + padding + fence;
}

/** A user's text for use inside an LSP snippet. */
export function snippetText(text: string): string {
  return text.replace(/[\\$}]/g, "\\$&");
}
