import type { WorkspaceEdit } from "vscode-languageserver";
import type { Fork } from "../case/openfoam/releases.ts";
import type { LanguageId } from "../case/settings.ts";

/** Our own requests, which the extension shares as types. */
export interface Requests {
  /** Which of our languages a file is in, by its place and header. */
  "foamlens/language": { params: { uri: string }; result: LanguageId | null };
  /** The edit that puts the polygons of the GIS file `source` into the input `uri`. `origin` is two numbers. */
  "foamlens/importPolygon": {
    params: { uri: string; source: string; label: string; origin?: string };
    result: { edit: WorkspaceEdit; notes: readonly string[] } | null;
  };
  "foamlens/dialect": { params: { uri: string }; result: Dialect | null };
}

export interface Dialect {
  readonly name: string;
  readonly reason: string;
  /** The URI of the project file that would set the version for just this case. It may not exist yet. */
  readonly projectFile: string;
  /** What the user may choose from, newest first. */
  readonly versions: Readonly<Record<Fork, readonly string[]>>;
}

export interface InitializationOptions {
  /** In an untrusted workspace the server reads no environment variable and no `etc` named by the project. */
  readonly trusted?: boolean;
}
