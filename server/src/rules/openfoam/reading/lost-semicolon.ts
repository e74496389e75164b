import type { Dictionary } from "../../../case/openfoam/dictionary.ts";
import { certainly, esi } from "../../../case/openfoam/releases.ts";
import { oncePer, type Origin } from "../../../case/source-file.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { fatalIn } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";

/** The types that ESI reads with a check for surplus tokens. */
const strictlyRead = new Set(["scalar", "label", "switch", "word", "string", "choice", "tuple"]);

const inTextOrder = oncePer((dictionary: Dictionary) =>
  dictionary.entries.toSorted((a, b) => a.origin.start - b.origin.start),
);

/** Whether the solver aborts after a `;` lost at the end of `at`: on surplus tokens, or for want of the swallowed key. */
export function lostSemicolonAborts(at: Origin, { foamCase, document }: DocumentInCase): boolean {
  const { file } = at;
  const dictionary = document.scopes.findLast(
    (scope) => scope.at.file === file && scope.at.start <= at.start && at.end <= scope.at.end,
  )?.dictionary;
  if (!dictionary) return false;
  const written = inTextOrder(dictionary).filter(
    ({ origin }) => origin.file === file && origin.end >= at.end,
  );
  const swallowing = written[0]?.origin.end === at.end ? written.shift() : undefined;
  const [swallowed, last] = [written[0], written.at(-1)];
  // Blocks have no `;` of their own, so the value runs on past them and out of the enclosing block.
  if (last && written.every((entry) => entry.dictionary && file.text[entry.origin.end] !== ";")) return true;

  const binding = bindingOf(foamCase, document);
  const block = binding.block(dictionary);
  if (!block || fatalIn(block) !== "error") return false;
  if (swallowed && block.requires(swallowed.key)) return true;
  const option = binding.entry(swallowing, block)?.option;
  return (
    option !== undefined &&
    strictlyRead.has(option.type.kind) &&
    block.reads(option) === true &&
    certainly(foamCase.dialect, esi())
  );
}
