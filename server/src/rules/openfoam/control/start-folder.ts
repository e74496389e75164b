import { join } from "node:path";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { controlsOf, numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { fatalIn } from "../options/subject.ts";
import { valueAt } from "./schedule.ts";

const noStartFolder: DiagnosticKind = {
  code: "control/start-folder",
  severity: "error",
  summary: "There is no time folder to start from.",
  explanation:
    "The solver reads its fields from the folder of the start time, and stops if there is none. Where a run " +
    "script could make the folder, this is a warning. With `timeFormat fixed` or `scientific` the solver still " +
    "finds `0`, until `setFields` writes its few fields to a new folder `0.000000`: from then on it looks only " +
    "there. Rename `0` first, or use `general`.",
};

const maxPrecision = 18;

/** The time folders of the case and, for a decomposed one, of its first processor. */
function foldersOf({ root, files, timeFolders, initialFolder }: FoamCase): string[] {
  const processor = files.list(root).find((name) => /^processor(?:0|s\d.*)$/.test(name));
  const names = [
    ...timeFolders,
    initialFolder?.replace(/\.ori?g$/, "") ?? "",
    ...(processor ? files.list(join(root, processor)) : []),
  ];
  return names.filter((name) => /^-?\.?\d/.test(name) && Number.isFinite(Number(name)));
}

function spelt(time: number, format: "fixed" | "scientific", digits: number): string {
  return format === "fixed"
    ? time.toFixed(digits)
    : time.toExponential(digits).replace(/e([+-])(\d)$/, "e$10$2");
}

function checkSpelling(controls: BoundBlock, time: number, folders: readonly string[], report: Report): void {
  const [format, precision] = [controls.value("timeFormat"), numberIn(controls, "timePrecision")];
  if ((format !== "fixed" && format !== "scientific") || precision === undefined) return;
  if (!Number.isInteger(precision) || precision < 0 || precision > maxPrecision) return;
  const writer = ["setFields", "setAlphaField", "setExprFields"].find((name) =>
    controls.foamCase.locate(`system/${name}Dict`),
  );
  if (!writer) return;
  // The solver tries more digits before it gives up.
  for (let digits = precision; digits <= maxPrecision; digits++) {
    if (folders.includes(spelt(time, format, digits))) return;
  }
  const at = valueAt(controls, "timeFormat");
  const present = folders.find((name) => Number(name) === time) ?? time;
  report(
    noStartFolder,
    at,
    `With ${format}, ${writer} writes to a new folder ${spelt(time, format, precision)}, where the solver misses the other fields of ${present} and stops. Rename the folder, or write general.`,
    {
      severity: controls.foamCase.scripts.exist ? "warning" : fatalIn(controls),
      fixes: [replaceWith(at, "general")],
    },
  );
}

export const startFolder: Rule<FoamCase> = {
  kinds: [noStartFolder],
  check(foamCase, report) {
    const controls = controlsOf(foamCase);
    const folders = foldersOf(foamCase);
    if (!controls || folders.length === 0) return;
    const times = [...new Set(folders.map(Number))].sort((a, b) => a - b);
    const from = controls.value("startFrom");
    const start =
      from === "startTime"
        ? numberIn(controls, "startTime")
        : from === "firstTime"
          ? times[0]
          : from === "latestTime"
            ? times.at(-1)
            : undefined;
    if (start === undefined) return;
    const found = times.find((time) => Math.abs(time - start) <= 1e-5 * Math.abs(start));
    if (found !== undefined) return checkSpelling(controls, found, folders, report);
    const { scripts } = foamCase;
    // Without a mesh, this is one part of a case that is put together elsewhere.
    const isPart = meshFacts(foamCase).source === "none";
    if (
      isPart ||
      (scripts.exist && ["mapFields", "controlDict", String(start)].some((word) => scripts.mayMention(word)))
    )
      return;
    const at = valueAt(controls, "startTime");
    const closest = times.reduce((best, time) =>
      Math.abs(time - start) < Math.abs(best - start) ? time : best,
    );
    report(
      noStartFolder,
      at,
      `There is no time folder ${start} to read the fields from, so the solver stops. The nearest is ${closest}.`,
      {
        severity: foamCase.scripts.exist ? "warning" : "error",
        fixes: [replaceWith(at, String(closest))],
      },
    );
  },
};
