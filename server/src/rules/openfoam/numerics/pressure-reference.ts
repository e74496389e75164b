import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { lacksOnlyConstraintTypes, type FoamDocument } from "../../../case/openfoam/document.ts";
import { boxAround, overlap } from "../../../case/openfoam/mesh/block-geometry.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { nameOf, numberOf, valueOrigin, vectorOf } from "../../../case/openfoam/read-value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { selectedIn, type Setup } from "../../../schema/openfoam/solvers/setup.ts";
import type { DiagnosticKind } from "../../rule.ts";
import { describeExtents, meshExtents } from "../mesh/mesh-subject.ts";
import { fatalInFile, ruleForRuns } from "../needs/runs.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { inWords } from "../options/subject.ts";

const reference: DiagnosticKind = {
  code: "solution/pressure-reference",
  severity: "error",
  summary: "Nothing fixes the level of the pressure.",
  explanation:
    "In incompressible flow only differences of pressure matter. If no patch fixes its value, the solver needs " +
    "`pRefValue` with `pRefCell` or `pRefPoint` in its algorithm's block, and stops without them. If the domain " +
    "is meant to be open, give the outlet a condition such as `fixedValue` or `totalPressure`.",
};

const freeLevel =
  /^(?:zeroGradient|fixedGradient|fixedFlux(?:Extrapolated)?Pressure|slip|empty|wedge|symmetry(?:Plane)?|cyclic(?:AMI|Slip)?|processor(?:Cyclic)?)$/;

function isClosed(pressure: FoamDocument): boolean {
  const boundary = pressure.dictionary.block("boundaryField");
  if (!boundary || (boundary.incomplete && !lacksOnlyConstraintTypes(pressure))) return false;
  const conditions = boundary.entries.flatMap(({ dictionary }) => dictionary ?? []);
  return conditions.length > 0 && conditions.every((each) => freeLevel.test(nameOf(each.get("type")) ?? ""));
}

function placeOutside(setup: Setup, entry: Entry | undefined): { at: Origin; message: string } | undefined {
  if (!entry) return undefined;
  const { foamCase, region } = setup;
  const [at, index, point] = [valueOrigin(entry), numberOf(entry) ?? 0, vectorOf(entry)];
  const { cells } = meshFacts(foamCase, region);
  if (cells?.exact && index >= cells.count)
    return { at, message: `The mesh has cells 0 to ${cells.count - 1}.` };
  const extents = point && meshExtents({ foamCase, document: setup.system("fvSolution")! });
  if (!extents || extents.some((extent) => overlap(extent, boxAround([point], 1e-9)))) return undefined;
  return { at, message: describeExtents(extents) };
}

export const pressureReference = ruleForRuns([reference], ({ setup, solver }, report) => {
  const { foamCase, region, controls, controlsEntry } = setup;
  const solution = selectedIn(setup.system("fvSolution"));
  if (!solver.reference || !solution || (controls ?? solution).incomplete) return;
  const pressure = foamCase.document(pathIn(foamCase.initialFolder, region, solver.reference));
  if (!pressure || !isClosed(pressure)) return;
  const scripted = ["changeDictionary", "foamDictionary"].some((name) => foamCase.scripts.mayMention(name));
  const severity = scripted ? "warning" : fatalInFile(foamCase, "fvSolution");

  const cell = controls?.get("pRefCell");
  const outside = placeOutside(setup, cell ?? controls?.get("pRefPoint"));
  if (outside)
    report(reference, outside.at, `${outside.message} ${solver.name} stops on a reference outside it.`, {
      severity,
    });
  const lacking = [
    ...(cell || controls?.get("pRefPoint") ? [] : ["pRefCell"]),
    ...(controls?.get("pRefValue") ? [] : ["pRefValue"]),
  ];
  // A misspelt key or block has its own diagnostic.
  const [wanted, near] = controls ? [lacking, controls] : [[solver.algorithm!], solution];
  const strays = near.entries
    .map(({ key }) => key)
    .filter((key) => !/^(?:pRef(?:Cell|Point|Value)|SIMPLE|PIMPLE)$/.test(key));
  if (lacking.length === 0 || wanted.some((key) => nearest(key, strays))) return;
  const texts = lacking.map((key) => `${key} 0;`);
  const edit = controls
    ? appendEntries(controls, texts)
    : appendEntries(solution, [`${solver.algorithm} { ${texts.join(" ")} }`]);
  report(
    reference,
    controlsEntry?.keyOrigin ?? solution.entries[0]?.keyOrigin ?? solution.origin,
    `No patch fixes the value of ${solver.reference}, so ${solver.name} needs ${inWords(lacking)} in ${controlsEntry?.key ?? solver.algorithm}, and stops without.`,
    {
      severity,
      fixes: [{ title: `Add ${inWords(lacking)}`, edits: [edit] }],
      related: [
        {
          at: pressure!.dictionary.get("boundaryField")!.keyOrigin,
          message: "None of these conditions fixes a value.",
        },
      ],
    },
  );
});
