import type { Context } from "../settings.ts";
import type { FoamDocument } from "./document.ts";
import type { Releases } from "./releases.ts";

/** A file of a case, with its place in it. */
export interface CaseDocument extends FoamDocument {
  /** The name that the solver knows it by: without `.gz` or `.orig`. */
  readonly name: string;
  readonly folder: "system" | "constant" | "initial" | "other";
  /** Directories between the folder and the file: `""`, a region's name, `polyMesh`, `include`. */
  readonly subfolder: string;
}

/** The case's run scripts. We read them for hints and never run them. */
export interface Scripts {
  /** There is a script, so files may be made, copied or edited before the solver starts. */
  readonly exist: boolean;
  /** Whether a script names this program or file. True too where a script cannot be read or is empty. */
  mayMention(name: string): boolean;
}

/** A case as of one snapshot. Everything is read on first use. */
export interface FoamCase extends Context {
  readonly root: string;
  /** The releases that the case may be meant for. */
  readonly dialect: Releases;
  /** Why we think so, in a few words. */
  readonly dialectReason: string;
  /** Names of the mesh regions, with `""` for the default one where it is in use. */
  readonly regions: readonly string[];
  /** The directory of the initial fields: `0`, `0.orig`, `0.org` or the first time. */
  readonly initialFolder: string | undefined;
  /** Names of the time directories, in ascending order. Their files are read only on request. */
  readonly timeFolders: readonly string[];
  /** What is checked: the dictionaries of `system`, `constant` and the initial folder. No mesh or results. */
  readonly documents: readonly CaseDocument[];
  readonly scripts: Scripts;
  /** By path from the root, with `/`. `name.gz` and `name.orig` stand in for `name`. */
  document(path: string): CaseDocument | undefined;
  /** The absolute path that `document` would read, without reading it. */
  locate(path: string): string | undefined;
}

/** The mesh region that a document belongs to. */
export function regionOf({ foamCase, document }: { foamCase: FoamCase; document: CaseDocument }): string {
  const [folder = ""] = document.subfolder.split("/");
  return foamCase.regions.includes(folder) ? folder : "";
}
