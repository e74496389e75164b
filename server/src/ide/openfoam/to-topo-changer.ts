import { applyEdits, touches } from "../../../../grammar/span.ts";
import type { Dictionary, Entry } from "../../case/openfoam/dictionary.ts";
import { asName, itemsOf, nameOf, numberOf } from "../../case/openfoam/read-value.ts";
import { textOf, type FileEdit, type Origin } from "../../case/source-file.ts";
import { itemsIn } from "../../schema/openfoam/builders.ts";
import { dynamicRefineFvMesh } from "../../schema/openfoam/dynamic-mesh/refinement.ts";
import { removal, type Fix } from "../../rules/rule.ts";
import type { CursorRequest } from "../features.ts";
import { siteOf, type Site } from "./site.ts";

const indent = "    ";
const heading = ["type            refiner;", 'libs            ("libfvMeshTopoChangers.so");'];

/** The refiner takes no velocity to rebuild a flux from, and the volume fraction's flux has lost its 0. */
function fluxEdits(settings: Dictionary): FileEdit[] {
  return (itemsOf(settings.get("correctFluxes")) ?? []).flatMap((pair) => {
    const [flux, method] = pair.kind === "list" ? pair.items : [];
    const [name = "", how = "none"] = [asName(flux), asName(method)];
    return [
      ...(name.startsWith("alphaPhi0.")
        ? [{ ...flux!.origin, text: name.replace("alphaPhi0", "alphaPhi") }]
        : []),
      ...(how === "none" || how === "NaN" ? [] : [{ ...method!.origin, text: "none" }]),
    ];
  });
}

function changesInBehaviour(settings: Dictionary): string[] {
  const rebuildsFlux = fluxEdits(settings).some(({ text }) => text === "none");
  return [
    "Needs OpenFOAM Foundation 10 or later. Compared with dynamicRefineFvMesh:",
    "- A cell's own value is tested, not the mean at its points. A sharp 0/1",
    "  field selects nothing until the solver has smeared it.",
    numberOf(settings.get("nBufferLayers")) !== 0 &&
      "- The buffer layers are refined too, so expect more cells.",
    settings.get("unrefineLevel") &&
      "- unrefineLevel is gone: cells merge once they leave the band and its buffer.",
    rebuildsFlux && "- Fluxes are not rebuilt from a velocity; the solver corrects them.",
    settings.get("correctFluxes") && "- From version 11, correctFluxes can be left out.",
  ].flatMap((line) => (line ? `// ${line}` : []));
}

const isInside = (inner: Origin, outer: Origin): boolean =>
  inner.file === outer.file && outer.start <= inner.start && inner.end <= outer.end;

/** From the first of the class's entries to the end of the last one's line, comment included. */
function extentOf(entries: readonly Entry[]): Origin {
  const { file } = entries[0]!.origin;
  const start = Math.min(...entries.map(({ origin }) => origin.start));
  const end = Math.max(...entries.map(({ origin }) => origin.end));
  const comment = /^[ \t]*\/\/.*/.exec(file.text.slice(end, file.lineSpan(file.position(end).line).end));
  return { file, start, end: end + (comment?.[0].length ?? 0) };
}

/** The text of a stretch after the edits that fall in it, without blank lines at either end. */
function editedLines(body: Origin, edits: readonly FileEdit[]): string[] {
  const local = edits.map(({ start, end, text }) => ({
    start: Math.max(start, body.start) - body.start,
    end: Math.min(end, body.end) - body.start,
    text,
  }));
  return applyEdits(textOf(body), local)
    .replace(/^\s*\n|\s+$/g, "")
    .split(/\r?\n/);
}

/** Moving entries into a block would hide them from a macro outside it. */
function isSelfContained({ document }: Site, moved: Origin): boolean {
  return document.macros.every(
    ({ at, target }) => !target || !isInside(target.origin, moved) || isInside(at, moved),
  );
}

export function toTopoChanger(request: CursorRequest): Fix[] {
  if (!request.file.text.includes("dynamicRefineFvMesh")) return [];
  const site = siteOf(request);
  const { dictionary } = site.document;
  const selector = dictionary.literal("dynamicFvMesh");
  if (!selector || nameOf(selector) !== "dynamicRefineFvMesh" || dictionary.literal("topoChanger")) return [];
  const coeffs = dictionary.literal("dynamicRefineFvMeshCoeffs");
  const settings = coeffs?.dictionary ?? dictionary;
  const rows = itemsIn(dynamicRefineFvMesh.options).flatMap(({ key }) => settings.literal(key) ?? []);
  const entries = [selector, ...(coeffs ? [coeffs] : rows)];
  const isWrittenHere = (entry: Entry): boolean =>
    entry.origin.file === site.file && !entry.via && !entry.damaged;
  if (![...entries, ...rows].every(isWrittenHere) || coeffs?.overrides || settings.incomplete) return [];
  const replaced = extentOf(coeffs ? [coeffs] : entries);
  if (!touches(extentOf(entries), request.offset) || !isSelfContained(site, replaced)) return [];

  const unrefineLevel = settings.literal("unrefineLevel");
  const dropped = [
    selector,
    ...(unrefineLevel && !site.document.feedsMacro(unrefineLevel) ? [unrefineLevel] : []),
  ];
  const edits = [...dropped.flatMap(({ origin }) => removal(origin, "").edits), ...fluxEdits(settings)];
  const body = coeffs
    ? { ...settings.origin, start: settings.origin.start + 1, end: settings.origin.end - 1 }
    : replaced;
  const overlaps = ({ start, end }: FileEdit): boolean => start < body.end && body.start < end;
  const lines = editedLines(body, edits.filter(overlaps)).map((line) =>
    coeffs || line === "" ? line : indent + line,
  );
  const block = ["topoChanger", "{", ...heading.map((line) => indent + line), "", ...lines, "}"];
  const text = [...changesInBehaviour(settings), ...block].join(site.file.lineEnd);
  return [
    {
      title: "Convert to a Foundation topoChanger (refines differently; see the comment it adds)",
      edits: [{ ...replaced, text }, ...edits.filter((edit) => !overlaps(edit))],
    },
  ];
}
