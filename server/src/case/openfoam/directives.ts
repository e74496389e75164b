import { esi, everyRelease, foundation, type Releases } from "./releases.ts";

export interface Directive {
  readonly releases: Releases;
  /** What follows the name, as an LSP snippet. */
  readonly snippet: string;
  readonly doc: string;
}

const conditional = { ...esi(1906), ...foundation(7) };
const path = ' "$1"';

const rows: [name: string, Releases, snippet: string, doc: string][] = [
  [
    "include",
    everyRelease,
    path,
    "Reads a file in place. The path is relative to this file; a missing file aborts the run.",
  ],
  ["includeIfPresent", everyRelease, path, "Reads a file in place, if it exists."],
  ["includeEtc", everyRelease, path, "Reads a file from the `etc` directory of the OpenFOAM installation."],
  ["sinclude", esi(), path, "Reads a file in place, if it exists."],
  ["sincludeEtc", esi(), path, "Reads a file from the installation's `etc` directory, if it exists."],
  [
    "includeFunc",
    everyRelease,
    " $1",
    "Adds a function object from a template in `system/` or in the installation, as `name` or `name(field, key=value)`.",
  ],
  ["includeModel", foundation(11), " $1", "Adds an fvModel from a template, as `name` or `name(key=value)`."],
  [
    "includeConstraint",
    foundation(11),
    " $1",
    "Adds an fvConstraint from a template, as `name` or `name(key=value)`.",
  ],
  [
    "remove",
    everyRelease,
    " $1",
    "Deletes earlier entries of this block, by name, pattern or a list of them.",
  ],
  [
    "inputMode",
    everyRelease,
    " ${1|merge,overwrite,protect,warn,error|}",
    "Sets what a repeated key does from here on: `merge` (the default), `overwrite`, `protect`, `warn` or `error`.",
  ],
  [
    "inputSyntax",
    foundation(8, 11),
    " ${1|slash,dot|}",
    "Chooses between `$a/b` and `$a.b` for scoped macros.",
  ],
  ["default", esi(), " ", "The next entry applies only if its key is not set yet."],
  ["merge", esi(), " ", "The next entry merges with an earlier block of its name."],
  ["overwrite", esi(), " ", "The next entry replaces an earlier one whole, even a block."],
  ["warn", esi(), " ", "If the next entry's key is set already, OpenFOAM warns and keeps the earlier value."],
  ["error", esi(), " ", "If the next entry's key is set already, OpenFOAM aborts."],
  [
    "if",
    conditional,
    " $1\n$0\n#endif",
    "Reads the entries up to `#else` or `#endif` only if the switch or number is true.",
  ],
  [
    "ifeq",
    conditional,
    " $1 $2\n$0\n#endif",
    "Reads the entries up to `#else` or `#endif` only if the two values are equal.",
  ],
  [
    "elif",
    conditional,
    " $1",
    "Starts a branch that is read if no earlier one was and its own condition holds.",
  ],
  ["else", conditional, "", "Starts the branch that is read if no earlier one was."],
  ["endif", conditional, "", "Ends an `#if` or `#ifeq`."],
  [
    "eval",
    esi(1912),
    "{ $1 }",
    "Computes an expression while the file is read, with no compiler. All numbers are floating point.",
  ],
  ["word", esi(2112), path, "Expands the macros in a text and gives the result as one word."],
  ["message", esi(2112), path, "Prints a text, with its macros expanded, while the file is read."],
  ["calc", everyRelease, path, "Compiles a C++ expression and inserts its result. As in C++, `1/2` is 0."],
  [
    "codeStream",
    everyRelease,
    "\n{\n\tcode\n\t#{\n\t\t$0\n\t#};\n}",
    "Compiles and runs C++ code, and reads what it writes to `os`.",
  ],
  ["neg", foundation(7), " \\$$1", "Gives a macro's value with its sign reversed."],
  ["calcInclude", foundation(11, 13), path, "Names a C++ header for later `#calc` expressions."],
  ["codeInclude", foundation(14), path, "Names a C++ header for later `#calc` and `#stream` code."],
  [
    "codeBlock",
    foundation(14),
    "\n$0\n#endCodeBlock",
    "Compiles all code up to `#endCodeBlock` into one library, which is quicker.",
  ],
  ["endCodeBlock", foundation(14), "", "Ends a `#codeBlock`."],
  [
    "codeDict",
    foundation(14),
    "\n{\n\tcode\n\t#{\n\t\t$0\n\t#};\n}",
    "Compiles and runs C++ code that adds entries to the dictionary.",
  ],
  [
    "stream",
    foundation(14),
    " #{ $1 #}",
    "Compiles and runs C++ statements, and reads what they write to `os`.",
  ],
  ["print", foundation(14), "", "Prints this block once it has been used, with the defaults that applied."],
  ["dump", foundation(14), "", "Prints this block as read so far."],
  ["exit", foundation(14), "", "Ends the program here, without an error."],
];

/** By name, without the `#`. */
export const directives: ReadonlyMap<string, Directive> = new Map(
  rows.map(([name, releases, snippet, doc]) => [name, { releases, snippet, doc }]),
);
