import { resolve } from "node:path";
import { URI } from "vscode-uri";

/** A document with no file gets a path that no case lies near. */
export function pathOf(uri: string): string {
  const parsed = URI.parse(uri);
  return parsed.scheme === "file" ? resolve(parsed.fsPath) : resolve("/unsaved", encodeURIComponent(uri));
}

export function fileUri(path: string): string {
  return URI.file(path).toString();
}
