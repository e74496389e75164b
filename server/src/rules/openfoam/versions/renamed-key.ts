import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import {
  certainly,
  describeReleases,
  foundation,
  possibly,
  type Releases,
} from "../../../case/openfoam/releases.ts";
import { oncePer } from "../../../case/source-file.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { keyRenames, type KeyRename } from "../../../schema/openfoam/renames.ts";
import { removal, replaceWith, type Fix, type Report, type Rule } from "../../rule.ts";
import { fatalInFile } from "../needs/runs.ts";
import { oldKey } from "../options/old-name.ts";
import { straysIn } from "../options/strays.ts";
import type { DocumentInCase } from "../subject.ts";

function fixesFor(entry: Entry, block: Dictionary, rename: KeyRename, isSafe: boolean): Fix[] {
  if (!rename.advice)
    return block.get(rename.now) ? [] : [{ ...replaceWith(entry.keyOrigin, rename.now), safe: isSafe }];
  if (rename.now !== "cellZone") return [];
  if (nameOf(entry) === "cellZone" && block.get("cellZone"))
    return [removal(entry.origin, `Remove ${entry.key}`)];
  return nameOf(entry) === "all" && !block.get("cellZone") ? [replaceWith(entry.keyOrigin, "cellZone")] : [];
}

/** Whether the file's own option table already says something about the entry. */
function isReported(subject: DocumentInCase, entry: Entry): boolean {
  const { foamCase, document } = subject;
  const isStray = straysIn(subject).some(
    (stray) => stray.entry === entry && (stray.meant || (stray.cause === "foreign" && !stray.block.open)),
  );
  return isStray || bindingOf(foamCase, document).entry(entry)?.oldName !== undefined;
}

const renamesIn = oncePer((dialect: Releases) =>
  keyRenames.filter(({ releases }) => certainly(dialect, releases)),
);

function checkBlock(subject: DocumentInCase, block: Dictionary, report: Report): void {
  const { dialect } = subject.foamCase;
  for (const rename of renamesIn(dialect)) {
    const entry = block.literal(rename.old);
    if (!entry || rename.applies?.(block, subject.document.name) === false) continue;
    if (subject.document.feedsMacro(entry) || isReported(subject, entry)) continue;
    const isRead = possibly(dialect, rename.readIn);
    const ignored = isRead
      ? ""
      : `, and ${describeReleases(dialect)} ${rename.fatal ? "stops on this form" : "no longer reads it"}`;
    report(
      oldKey,
      entry.keyOrigin,
      `${rename.old} has given way to ${rename.now}${ignored}. ${rename.advice ?? ""}`.trim(),
      {
        severity:
          isRead || (block.get(rename.now) && !rename.fatal)
            ? "info"
            : rename.fatal
              ? fatalInFile(subject.foamCase, subject.document.name)
              : "warning",
        fixes: fixesFor(
          entry,
          block,
          rename,
          certainly(dialect, rename.readIn) && rename.applies !== undefined && !entry.via,
        ),
      },
    );
  }
}

function checkMixture({ foamCase, document }: DocumentInCase, report: Report): void {
  const mixture = document.dictionary.block("thermoType")?.get("mixture");
  const name = nameOf(mixture);
  if (!name?.startsWith("multiComponent") || !certainly(foamCase.dialect, foundation(11))) return;
  const [at, now] = [valueOrigin(mixture!), name.replace("multiComponent", "multicomponent")];
  report(oldKey, at, `${name} is the old spelling of ${now}.`, {
    fixes: [{ ...replaceWith(at, now), safe: true }],
  });
}

function checkMover({ foamCase, document }: DocumentInCase, report: Report): void {
  const mover = document.name === "dynamicMeshDict" ? document.dictionary.block("mover") : undefined;
  const [type, solver] = [mover?.get("type"), mover?.get("motionSolver")];
  const name = nameOf(solver);
  if (!name || nameOf(type) !== "motionSolver" || !certainly(foamCase.dialect, foundation(14))) return;
  const at = valueOrigin(type!);
  const edits = [{ ...at, text: name }, ...removal(solver!.origin, "").edits];
  report(oldKey, at, `From Foundation 14 the motion solver is itself the type: write type ${name}.`, {
    fixes: [{ title: `Change to type ${name}`, edits }],
  });
}

export const renamedKeys: Rule<DocumentInCase> = {
  kinds: [oldKey],
  check(subject, report) {
    const { document } = subject;
    for (const block of new Set([
      document.dictionary,
      ...document.scopes.map(({ dictionary }) => dictionary),
    ])) {
      checkBlock(subject, block, report);
    }
    checkMixture(subject, report);
    checkMover(subject, report);
  },
};
