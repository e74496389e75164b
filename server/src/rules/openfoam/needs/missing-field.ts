import { join } from "node:path";
import { pathIn } from "../../../case/openfoam/case-files.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import type { Setup } from "../../../schema/openfoam/solvers/setup.ts";
import type { Demand } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { inWords } from "../options/subject.ts";
import { standIn } from "./missing-file.ts";
import { absenceOf, ruleForRuns } from "./runs.ts";

const missing: DiagnosticKind = {
  code: "solver/missing-field",
  severity: "error",
  summary: "A field that the solver or its turbulence model reads has no file.",
  explanation:
    "Each field that is solved for needs its initial and boundary values in the start time's folder. Another " +
    "turbulence model needs other fields: `kOmegaSST` reads `omega` where `kEpsilon` reads `epsilon`. A " +
    "two-phase solver reads `alpha.<first phase>`.",
};

const templateSuffixes = ["", ".org", ".template", ".m4", ".in"];

function hasFile({ foamCase, region }: Setup, name: string): boolean {
  const { initialFolder, timeFolders, files, root } = foamCase;
  const decomposed = files.list(join(root, "processor0")).map((time) => `processor0/${time}`);
  const folders = [initialFolder, timeFolders[0], timeFolders.at(-1), ...decomposed];
  // splitMeshRegions hands the undivided mesh's fields on to the regions.
  const paths = folders.flatMap((folder) =>
    folder ? [pathIn(folder, region, name), pathIn(folder, "", name)] : [],
  );
  return paths.some((path) => templateSuffixes.some((suffix) => foamCase.locate(path + suffix)));
}

export const missingFields = ruleForRuns([missing], ({ setup, demands }, report) => {
  const { foamCase, region } = setup;
  const folder = foamCase.initialFolder!;
  const lacking = new Map<Demand["entry"], { by: string; names: Set<string> }>();
  for (const { reads = [], entry, by } of demands) {
    const names = lacking.get(entry)?.names ?? new Set();
    for (const { name } of reads) if (!hasFile(setup, name)) names.add(name);
    if (names.size > 0) lacking.set(entry, { by, names });
  }
  for (const [
    entry,
    {
      by,
      names: [...names],
    },
  ] of lacking) {
    const { severity, unless } = absenceOf(foamCase, "mapFields", "boxTurb", "createBoxTurb", ...names);
    const paths = inWords(names.map((name) => pathIn(folder, region, name)));
    const [are, them] = names.length > 1 ? ["are", "them"] : ["is", "it"];
    const advice = names.length > 1 || names[0]!.length < 4 ? "" : standIn(setup, folder, names[0]!);
    const message = `${paths} ${are} missing. The solver stops, as ${by} reads ${them}${unless.replace(/it$/, them)}.${advice}`;
    report(missing, valueOrigin(entry), message, { severity });
  }
});
