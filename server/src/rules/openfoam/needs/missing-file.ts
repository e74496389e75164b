import { join } from "node:path";
import { pathIn } from "../../../case/openfoam/case-files.ts";
import { valueOrigin } from "../../../case/openfoam/read-value.ts";
import { describeReleases } from "../../../case/openfoam/releases.ts";
import { nearest } from "../../../case/spelling.ts";
import type { Setup } from "../../../schema/openfoam/solvers/setup.ts";
import type { FileSpec } from "../../../schema/openfoam/solvers/types.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { absenceOf, ruleForRuns } from "./runs.ts";

const missing: DiagnosticKind = {
  code: "solver/missing-file",
  severity: "error",
  summary: "A file that the solver reads is missing.",
  explanation:
    "The solver that controlDict names stops at once without this file. foamlens knows the needs of the most " +
    "used solvers and says nothing of others. In a case with a run script, the script may make the file, and the " +
    "diagnostic is milder.",
};

const numerics: readonly FileSpec[] = [
  { names: [{ name: "fvSchemes" }], purpose: "the discretisation" },
  { names: [{ name: "fvSolution" }], purpose: "the linear solvers" },
];

/** Points to a file that was most likely meant to be the missing one. */
export function standIn({ foamCase, region }: Setup, folder: string, name: string): string {
  const meant = nearest(name, foamCase.files.list(join(foamCase.root, folder, region)));
  return meant === undefined ? "" : ` Is ${meant} meant to be it?`;
}

function adviceFor(setup: Setup, folder: string, file: FileSpec, name: string): string {
  const { foamCase, region, dialect } = setup;
  const foreign = file.names.find((each) => foamCase.locate(pathIn(folder, region, each.name)));
  if (foreign) return ` ${describeReleases(dialect)} does not read ${foreign.name}: rename it.`;
  const otherFolder = folder === "system" ? "constant" : "system";
  const misplaced = foamCase.locate(pathIn(otherFolder, region, name));
  return misplaced ? ` Move it from ${otherFolder}.` : standIn(setup, folder, name);
}

export const missingFiles = ruleForRuns([missing], ({ setup, demands, solver, entry }, report) => {
  const { foamCase, region } = setup;
  const needed = [
    ...numerics.map((file) => ["system", file] as const),
    ...demands.flatMap(({ files = [] }) => files.map((file) => ["constant", file] as const)),
  ];
  for (const [folder, file] of needed) {
    const names = setup.namesOf(file);
    // Gravity may be shared by all regions.
    const places = names.flatMap((name) => [
      pathIn(folder, region, name),
      ...(name === "g" ? ["constant/g"] : []),
    ]);
    if (places.some((path) => foamCase.locate(path))) continue;
    const name = (setup.within(file.names[0]!.releases ?? setup.dialect) ? names[0] : names.at(-1))!;
    const { severity, unless } = absenceOf(foamCase, ...names);
    const fault = `${solver.name} reads ${pathIn(folder, region, name)} for ${file.purpose}, and stops without it${unless}.`;
    report(missing, valueOrigin(entry), fault + adviceFor(setup, folder, file, name), { severity });
  }
});
