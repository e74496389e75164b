import { parseDictionary, parseValues } from "../../../../grammar/openfoam/parser.ts";
import { oncePer, type SourceFile } from "../source-file.ts";

export const treeOf = oncePer((file: SourceFile) => parseDictionary(file.text));

/** For a file that is included inside a value. */
export const valueTreeOf = oncePer((file: SourceFile) => parseValues(file.text));
