import type { FaultKind } from "../../../case/openfoam/document.ts";
import { decimalComma, lookalike } from "../../encoding.ts";
import type { DiagnosticKind } from "../../rule.ts";

function error(code: string, summary: string, explanation: string): DiagnosticKind {
  return { code, severity: "error", summary, explanation };
}

export const semicolon = error(
  "syntax/missing-semicolon",
  "An entry lacks its semicolon.",
  "Line ends mean nothing to OpenFOAM, so a value runs on to the next `;` and swallows the entry in between. " +
    "It is an error where the solver then aborts, and a warning where it may only lose the swallowed entry. " +
    "The rest of the file is checked as if the `;` were there.",
);

const word = error(
  "syntax/word",
  "A blank or bracket splits or joins a word.",
  "Brackets are part of a word and a blank ends it. So `div(phi,U)` must have no blank inside, " +
    "and `uniform (0 0 0)` must have one before the bracket.",
);

const directive = error(
  "directive/invalid",
  "A directive is unknown, incomplete or of the other fork.",
  "OpenFOAM aborts on a `#name` that it does not know, on an `#if` without `#endif`, and on a malformed " +
    "`#eval`. The forks differ: `#eval` and `#sinclude` are ESI's, `#neg` is Foundation's.",
);

const missingInclude = error(
  "include/missing",
  "An included file is missing or cannot be read.",
  "The path of `#include` is relative to the including file. Use `#includeIfPresent` for an optional file. " +
    "It is a note where a run script names the file, and a warning for `#includeEtc`, which also searches the " +
    "user's own directories.",
);

export const duplicate: DiagnosticKind = {
  code: "entry/duplicate",
  severity: "warning",
  summary: "A key is given twice in one block.",
  explanation:
    "OpenFOAM keeps the later value without a word, so editing the earlier one has no effect. Overriding a value " +
    "from an include or a `$block;` is the usual way to reuse settings, and is not reported. " +
    "Where both values are the same it is a hint.",
};

export const unreadable = error(
  "file/unreadable",
  "A file cannot be read, or ends inside a list.",
  "The file is damaged, cut short, or not a regular file. A full disk or a killed job leaves such files, " +
    "and so does saving a binary field from a text editor.",
);

export const kindOfFault: Readonly<Record<FaultKind, DiagnosticKind>> = {
  "lost-semicolon": semicolon,
  "missing-semicolon": semicolon,
  bracket: error(
    "syntax/bracket",
    "A bracket has no partner.",
    "OpenFOAM aborts, stops reading, or takes the following entries into the open block. " +
      "Indentation is used to find the bracket that was lost, so check the fix before taking it.",
  ),
  "unclosed-text": error(
    "syntax/unclosed-text",
    "A string, macro or code block is never closed.",
    "A string must end on its line, unless a `\\` comes before the line end. `#{` needs `#}`, and `${` needs `}`.",
  ),
  "unclosed-comment": {
    code: "syntax/unclosed-comment",
    severity: "warning",
    summary: "A block comment is never closed.",
    explanation:
      "OpenFOAM ignores everything after a `/*` that has no `*/`. Inside a block or a value it aborts.",
  },
  "hash-comment": error(
    "syntax/hash-comment",
    "A comment starts with #.",
    "`#` starts a directive. Older releases abort on it; newer ESI releases drop the `#` and read the words as an " +
      "entry that swallows the next one. Comments start with `//`.",
  ),
  "bad-number": error(
    "syntax/number",
    "A number is malformed.",
    "A token that starts with a digit, `-` or `.` runs over digits and `+ - . e E`, and must then be a finite number. " +
      "`1.2.3`, `1-2`, `nan` in a field and an unquoted `../path` all abort the run.",
  ),
  "decimal-comma": decimalComma,
  comma: error(
    "syntax/comma",
    "List items are separated by commas.",
    "Items are separated by blanks: `(1 0 0)`. A comma after a number is a token that aborts the read; " +
      "after a word it becomes part of the name.",
  ),
  lookalike,
  "curly-quotes": lookalike,
  "split-word": word,
  "unbalanced-word": word,
  truncated: unreadable,
  limit: {
    code: "file/limit",
    severity: "warning",
    summary: "A file is past one of foamlens's limits.",
    explanation:
      "The limits lie far above real use, and keep a runaway macro or a generated file from hanging the editor. " +
      "What lies past the limit is not checked.",
  },
  "no-key": error(
    "syntax/no-key",
    "Something other than a key starts an entry.",
    "An entry starts with a word or a quoted pattern. A name such as `2D` is a number and then a word, " +
      "and a `;` between a name and its `{` leaves the block without a name.",
  ),
  pattern: error(
    "syntax/pattern",
    "A quoted key is not a valid regular expression.",
    'A quoted key is matched against whole names as a regular expression. Write `".*"` for any name, not `"*"`, ' +
      "and `\\(` for a bracket.",
  ),
  "repeated-key": { ...duplicate, severity: "error" },
  directive,
  "lost-hash": directive,
  conditional: directive,
  expression: directive,
  "undefined-macro": error(
    "macro/undefined",
    "A macro names nothing.",
    "`$name` is looked up among the entries above it, outward through the enclosing blocks, and then in the " +
      "environment. Failing that, the solver aborts; a lone `$name;` adds nothing, in most releases without a word. " +
      "It is a warning where the name looks like an environment variable or a run script mentions it.",
  ),
  "macro-syntax": error(
    "macro/misuse",
    "A macro is written in a way that this release does not read.",
    "Scoped names differ: ESI has `$/a/b` and `$:a.b`, Foundation 9 and later `$!a/b`, and Foundation 12 dropped " +
      "the dotted form. A lone `$name;` must name a block.",
  ),
  "missing-include": missingInclude,
  "unreadable-include": missingInclude,
  "include-cycle": error(
    "include/cycle",
    "A file includes itself.",
    "OpenFOAM follows the includes until it runs out of memory or open files.",
  ),
};
