import type { Definition } from "../../../case/amr-wind/definition.ts";
import { textOf, type FileEdit } from "../../../case/source-file.ts";
import { decimalComma, lookalike } from "../../encoding.ts";
import type { DiagnosticKind, Fix, Report } from "../../rule.ts";

/** A habit from elsewhere that spoils numbers, usually all those of an entry. */
interface Habit {
  readonly pattern: RegExp;
  readonly kind?: DiagnosticKind;
  readonly message: string;
  readonly repairs: readonly {
    readonly title: string;
    readonly safe?: boolean;
    repair(word: string): string;
  }[];
}

const separating = {
  title: "Separate the numbers with spaces",
  repair: (word: string) => word.replace(/[,;()][,;() ]*/g, " ").trim(),
};

const habits: readonly Habit[] = [
  {
    pattern: /[\u2010-\u2015\u2212]/,
    kind: lookalike,
    message: "This dash is not a minus sign, so the solver aborts. Write -.",
    repairs: [
      {
        title: "Use a plain minus",
        safe: true,
        repair: (word) => word.replace(/[\u2010-\u2015\u2212]/g, "-"),
      },
    ],
  },
  {
    pattern: /^[-+]?\d+,\d+(?:[eE][-+]?\d+)?$/,
    kind: decimalComma,
    message: "The solver aborts on a comma in a number. Write a decimal point, and a space between numbers.",
    repairs: [{ title: "Use decimal points", repair: (word) => word.replace(",", ".") }, separating],
  },
  {
    pattern: /^(?:\(\s*)?[-+.\deE]*(?:[,;][-+.\deE\s]*)+\)?$|^\([-+.\deE]+(?:\s+[-+.\deE]+)+\)$/,
    message: "The solver aborts on commas and brackets in a list of numbers. Separate them with spaces only.",
    repairs: [separating],
  },
  {
    pattern: /^[-+]?[.\d]+(?:[dD][-+]?\d+|[fF])$/,
    message: "The solver aborts on this suffix. Write the number as in 1.5e3.",
    repairs: [
      {
        title: "Write the number in C notation",
        repair: (word) => word.replace(/d/i, "e").replace(/f/i, ""),
      },
    ],
  },
  {
    pattern: /^[-+]?\.?\d[-+.\deE]*#/,
    message: "A # starts a comment only after a space, so the solver aborts on this number.",
    repairs: [{ title: "Put a space before the comment", repair: (word) => word.replace("#", " #") }],
  },
  {
    pattern: /^(?:\/\/|!|%)/,
    message: "Comments start with #. The solver takes this for more values, and aborts.",
    repairs: [{ title: "Start the comment with #", repair: (word) => word.replace(/^(?:\/\/|!|%)/, "#") }],
  },
];

const maxWordLength = 10_000;

function fixFor(
  definition: Definition,
  { pattern }: Habit,
  { title, safe, repair }: Habit["repairs"][number],
): Fix {
  const edits: FileEdit[] = [];
  for (let index = 0; index < definition.values.count; index++) {
    const at = definition.at(index);
    const word = textOf(at);
    if (word.length <= maxWordLength && pattern.test(word)) edits.push({ ...at, text: repair(word) });
  }
  return { title, safe, edits };
}

/** Names the cause, if the value that holds `offset` failed through such a habit. */
export function reportHabit(
  definition: Definition,
  offset: number,
  usual: DiagnosticKind,
  report: Report,
): boolean {
  const index = definition.values.bounds.findIndex((bound, place) => place % 2 === 1 && bound > offset) >> 1;
  if (index < 0) return false;
  const at = definition.at(index);
  const habit = at.end - at.start <= maxWordLength && habits.find(({ pattern }) => pattern.test(textOf(at)));
  if (!habit) return false;
  const fixes = habit.repairs.map((repair) => fixFor(definition, habit, repair));
  report(habit.kind ?? usual, at, habit.message, { fixes });
  return true;
}
