import { CodeActionKind, type CodeAction, type CodeActionParams } from "vscode-languageserver";
import { applyEdits, touches } from "../../../../grammar/span.ts";
import { targetOf } from "../../case/discovery.ts";
import { plainUtf8 } from "../../case/encoding.ts";
import { InputError } from "../../case/input-error.ts";
import type { LanguageId } from "../../case/settings.ts";
import type { FileEdit, SourceFile } from "../../case/source-file.ts";
import { unlessUnreadable } from "../../case/workspace.ts";
import { saveText } from "../../case/write-file.ts";
import type { FileRequest, LanguageFeatures } from "../../ide/features.ts";
import { fixAll } from "../../rules/fix-all.ts";
import type { Finding, Fix } from "../../rules/rule.ts";
import { suppressionFixes } from "../../rules/suppression.ts";
import { checksOf } from "../checks.ts";
import { spanOf } from "../convert.ts";
import { briefly, type Feature, type Session } from "../session.ts";
import { pathOf } from "../uris.ts";
import { toWorkspaceEdit } from "../workspace-edit.ts";
import { toDiagnostic } from "./diagnostics.ts";

const fixAllKind = `${CodeActionKind.SourceFixAll}.foamlens`;
const saveAsUtf8Command = "foamlens.saveAsUtf8";

async function findingsIn(path: string, session: Session): Promise<Finding[]> {
  const checks = checksOf(session);
  await checks.settle();
  return checks.findings.filter(({ at }) => at.file.path === path);
}

/** Whole lines, from the first that differs to the last, so that no line end or character is cut in two. */
function editInto(file: SourceFile, text: string): FileEdit {
  const [before, after] = [file.text, text].map((whole) => whole.split(/(?<=\n)/)) as [string[], string[]];
  const common = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < common && before[head] === after[head]) head++;
  while (head + tail < common && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  const start = before.slice(0, head).join("").length;
  const kept = before.slice(before.length - tail).join("").length;
  return { file, start, end: file.text.length - kept, text: text.slice(start, text.length - kept) };
}

async function actionsAt(
  { range, context: { only } }: CodeActionParams,
  session: Session,
  features: LanguageFeatures,
  request: FileRequest,
  language: LanguageId,
): Promise<CodeAction[]> {
  const { file } = request;
  const wanted = (kind: string): boolean => !only || only.some((each) => `${kind}.`.startsWith(`${each}.`));
  const span = spanOf(file, range);
  const findings = await findingsIn(file.path, session);
  const here = findings.filter(({ at }) => touches(at, span.start) || touches(span, at.start));
  const hasSafeFix = ({ fixes }: Finding): boolean => fixes.some(({ safe }) => safe);

  function toActions({ title, edits, saveAsUtf8 }: Fix, rest: Omit<CodeAction, "title">): CodeAction[] {
    if (saveAsUtf8) {
      return [
        {
          title,
          ...rest,
          command: { title, command: saveAsUtf8Command, arguments: [session.uriOf(file.path)] },
        },
      ];
    }
    const edit = unlessUnreadable(() => toWorkspaceEdit(edits, session, request));
    return edit ? [{ title, ...rest, edit }] : [];
  }

  function quickFixes(fixesOf: (finding: Finding) => readonly Fix[]): CodeAction[] {
    return here.flatMap((finding) => {
      const rest = { kind: CodeActionKind.QuickFix, diagnostics: [toDiagnostic(finding, session)] };
      return fixesOf(finding).flatMap((fix) => toActions(fix, { ...rest, isPreferred: fix.safe }));
    });
  }

  async function fixEverything(kind: string): Promise<CodeAction[]> {
    const target = targetOf(file.path, language, request.files);
    const [fixed] = await fixAll(target, session.workspace, request.settings, (path) => path === file.path);
    if (fixed?.original.text !== file.text || fixed.text === file.text) return [];
    return toActions(
      { title: "Apply all safe fixes in this file", edits: [editInto(file, fixed.text)] },
      { kind },
    );
  }

  const actions: CodeAction[] = [];
  if (wanted(CodeActionKind.QuickFix)) {
    actions.push(...quickFixes(({ fixes }) => fixes));
    if (here.some(hasSafeFix) && findings.filter(hasSafeFix).length > 1) {
      actions.push(...(await fixEverything(CodeActionKind.QuickFix)));
    }
    actions.push(...quickFixes((finding) => suppressionFixes(finding, language)));
  }
  if (wanted(CodeActionKind.RefactorRewrite)) {
    const refactorings = features.refactorings?.({ ...request, offset: span.start }) ?? [];
    actions.push(...refactorings.flatMap((fix) => toActions(fix, { kind: CodeActionKind.RefactorRewrite })));
  }
  if (only && wanted(fixAllKind) && findings.some(hasSafeFix))
    actions.push(...(await fixEverything(fixAllKind)));
  return actions;
}

/** The protocol has no edit that changes an encoding, so the server writes the file and the editor reloads it. */
async function saveAsUtf8(path: string, session: Session): Promise<void> {
  const fixes = (await findingsIn(path, session)).flatMap((finding) => finding.fixes);
  const fix = fixes.find((each) => each.saveAsUtf8);
  const buffer = session.workspace.buffers.get(path);
  const status = session.workspace.fileSystem.status(path);
  if (!fix || !buffer || !status) return;
  try {
    const saved = session.workspace.saved(path, status);
    const [shown, stored] = [buffer, saved].map(({ text }) => text.replace(/\r\n/g, "\n"));
    if (shown !== stored) throw new InputError("Save the file first, then apply this fix again.", path);
    const text = fix.edits.length > 0 ? applyEdits(buffer.text, fix.edits) : saved.text;
    saveText(saved, text, { ...plainUtf8, gzipped: saved.storage.gzipped });
    session.changedOnDisk(path);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    session.warn(briefly(error));
  }
}

export const codeActions: Feature = (session) => {
  session.connection.onCodeAction((params) =>
    session.onFile(params, (...subject) => actionsAt(params, session, ...subject)),
  );
  session.commands.set(saveAsUtf8Command, (uri: string) => saveAsUtf8(pathOf(uri), session));
  return {
    codeActionProvider: {
      codeActionKinds: [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, fixAllKind],
    },
  };
};
