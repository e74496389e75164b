import type { Location, WorkspaceEdit } from "vscode-languageserver";
import type { Fork } from "../case/openfoam/releases.ts";
import type { LanguageId } from "../case/settings.ts";
import type { Controls, View } from "../preview/view.ts";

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
  /** The picture of a file's case as it stands. Until `foamlens/closePreview`, every edit runs it again. */
  "foamlens/preview": { params: { uri: string; view: View }; result: Preview };
  "foamlens/closePreview": { params: Record<string, never>; result: null };
}

/** How far the dry run of the previewed case has come. The notification `foamlens/previewStatus` carries it. */
export interface RunStatus {
  /** Changes whenever there is something new to draw. */
  readonly revision: number;
  readonly running?: { readonly stage: string; readonly fraction?: number };
  readonly cancelled?: boolean;
}

/** One number of a vertex, with the text that it had, so that an edit never lands on other text. */
export interface Spelling extends Location {
  readonly text: string;
}

export interface Preview {
  readonly status: RunStatus;
  /** Absent before the first result, and where there is nothing to draw. */
  readonly picture?: {
    readonly svg: string;
    readonly controls: Controls;
    readonly handles: readonly {
      readonly x: number;
      readonly y: number;
      readonly places: readonly { readonly x: Spelling; readonly y: Spelling }[];
    }[];
  };
  /** Why there is nothing to draw. */
  readonly failure?: string;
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
