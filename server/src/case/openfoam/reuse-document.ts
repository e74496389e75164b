import { oncePer, type SourceFile } from "../source-file.ts";
import type { Files } from "../workspace.ts";
import type { FoamDocument } from "./document.ts";
import { readDocument } from "./read-document.ts";
import { areSame } from "./releases.ts";
import type { ReadingOptions } from "./resolve/reading.ts";

type Options = Omit<ReadingOptions, "files" | "asWritten"> & { readonly files: Files };

/** A document, with all that its reading depended on. */
interface Memo extends Omit<Options, "files"> {
  readonly document: FoamDocument;
  /** Each tells whether another snapshot would answer one of the reading's questions alike. */
  readonly answers: readonly ((files: Files) => boolean)[];
}

const memoOf = oncePer<SourceFile, { last?: Memo }>(() => ({}));

function holds(memo: Memo, { root, settings, dialect, files }: Options): boolean {
  return (
    memo.root === root &&
    memo.settings.etc === settings.etc &&
    memo.settings.environment === settings.environment &&
    areSame(memo.dialect, dialect) &&
    memo.answers.every((isSame) => isSame(files))
  );
}

// Made out here, so that they do not keep the snapshot alive that gave the first answer.
const sameKind = (path: string, kind: unknown) => (files: Files) => files.kind(path) === kind;
const sameFile = (file: SourceFile) => (files: Files) => files.tryRead(file.path) === file;
const neverSame = (): boolean => false;

function readNoting(file: SourceFile, { root, settings, dialect, files }: Options): Memo {
  const answers: Memo["answers"][number][] = [];
  const noting: ReadingOptions["files"] = {
    kind(path) {
      answers.push(sameKind(path, files.kind(path)));
      return files.kind(path);
    },
    read(path) {
      const included = files.tryRead(path);
      answers.push(included ? sameFile(included) : neverSame);
      return included ?? files.read(path);
    },
    list(directory) {
      answers.push(neverSame);
      return files.list(directory);
    },
  };
  return {
    root,
    settings,
    dialect,
    answers,
    document: readDocument(file, { root, settings, dialect, files: noting }),
  };
}

/** As `readDocument`, but a file is resolved again only if it or something that it draws on has changed. */
export function reuseOrRead(file: SourceFile, options: Options): FoamDocument {
  const memo = memoOf(file);
  if (!memo.last || !holds(memo.last, options)) memo.last = readNoting(file, options);
  return memo.last.document;
}
