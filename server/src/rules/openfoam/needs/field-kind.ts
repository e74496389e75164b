import { pathIn } from "../../../case/openfoam/case-files.ts";
import {
  dimensionsOf,
  sameDimensions,
  spellDimensions,
  writeDimensions,
  type Dimensions,
} from "../../../case/openfoam/dimensions.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { nameOf, valueOrigin } from "../../../case/openfoam/read-value.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import { demandedDimensions } from "../../../schema/openfoam/physics/transport.ts";
import { units } from "../../../schema/openfoam/solvers/parts.ts";
import type { FieldSpec } from "../../../schema/openfoam/solvers/types.ts";
import { replaceWith, type DiagnosticKind, type Report } from "../../rule.ts";
import { fatalInFile, ruleForRuns } from "./runs.ts";

const wrongClass: DiagnosticKind = {
  code: "solver/field-class",
  severity: "error",
  summary: "A field's header names another class than the solver reads.",
  explanation:
    "The solver compares the `class` in the header with the kind of field it expects, and stops if they differ.",
};

const wrongDimensions: DiagnosticKind = {
  code: "solver/dimensions",
  severity: "error",
  summary: "A field or property has other dimensions than the solver's equations need.",
  explanation:
    "OpenFOAM checks the dimensions of every term, and stops at the first mismatch. Incompressible " +
    "single-phase solvers divide by the density, so their pressure is in m²/s² and their viscosity in m²/s. " +
    "Compressible and multiphase solvers take the pressure in Pa. When you change the dimensions, check the " +
    "values too.",
};

function hintFor(written: Dimensions, needed: Dimensions): string {
  const timesDensity = (of: Dimensions): Dimensions =>
    [0, 1, 2, 3].map((at) => (of[at] ?? 0) + (units.density[at] ?? 0));
  if (sameDimensions(written, timesDensity(needed))) return " Divide the values by the density too.";
  return sameDimensions(timesDensity(written), needed) ? " Multiply the values by the density too." : "";
}

function checkDimensions(
  foamCase: FoamCase,
  entry: Entry | undefined,
  needed: Dimensions,
  { by, name, file, lenient }: Record<"by" | "name" | "file", string> & Pick<FieldSpec, "lenient">,
  report: Report,
): void {
  const written = dimensionsOf(entry);
  const at = entry?.values.find((value) => value.kind === "list" && value.bracket === "[")?.origin;
  if (!written || !at || sameDimensions(written, needed)) return;
  if (foamCase.document("system/controlDict")?.dictionary.block("DebugSwitches")?.get("dimensionSet")) return;
  const text = writeDimensions(needed);
  report(
    wrongDimensions,
    at,
    `${name} is ${spellDimensions(written)} here, but ${by} needs ${spellDimensions(needed)} and ${lenient ? "may stop" : "stops"}. Write ${text}.${hintFor(written, needed)}`,
    { severity: lenient ? "warning" : fatalInFile(foamCase, file), fixes: [replaceWith(at, text)] },
  );
}

function checkClass(
  foamCase: FoamCase,
  document: CaseDocument | undefined,
  needed: string,
  by: string,
  report: Report,
): void {
  const entry = document?.header?.get("class");
  // OpenFOAM lets `dictionary` stand for any class.
  if (!document || !entry || [needed, "dictionary", undefined].includes(nameOf(entry))) return;
  const at = valueOrigin(entry);
  report(wrongClass, at, `${document.name} must be a ${needed} for ${by}, which stops on another class.`, {
    severity: fatalInFile(foamCase, document.name),
    fixes: [replaceWith(at, needed)],
  });
}

export const fieldKinds = ruleForRuns([wrongClass, wrongDimensions], ({ setup, demands, solver }, report) => {
  const { foamCase, region } = setup;
  for (const { reads = [], by } of demands) {
    for (const { name, className, dimensions, lenient } of reads) {
      const document = foamCase.document(pathIn(foamCase.initialFolder, region, name));
      checkClass(foamCase, document, className, by, report);
      if (dimensions)
        checkDimensions(
          foamCase,
          document?.dictionary.get("dimensions"),
          dimensions,
          { by, name, file: name, lenient },
          report,
        );
    }
  }
  const properties = demands.flatMap(({ files = [] }) =>
    files.flatMap((file) => setup.properties(file) ?? []),
  );
  for (const document of properties) {
    if (document.name === "g")
      checkClass(foamCase, document, "uniformDimensionedVectorField", solver.name, report);
    for (const { entry, option, block } of bindingOf(foamCase, document).entries) {
      const types = option.type.kind === "oneOf" ? option.type.alternatives : [option.type];
      const needed = types.map((type) => demandedDimensions.get(type)).find(Boolean);
      const name = entry.key === "dimensions" ? document.name : entry.key;

      if (needed && block.reads(option))
        checkDimensions(foamCase, entry, needed, { by: solver.name, name, file: document.name }, report);
    }
  }
});
