import { readDimensions, writeDimensions } from "../../../case/openfoam/dimensions.ts";
import {
  certainly,
  describeReleases,
  foundation,
  possibly,
  type Releases,
} from "../../../case/openfoam/releases.ts";
import { unitNames } from "../../../case/openfoam/unit-names.ts";
import type { Value } from "../../../case/openfoam/value.ts";
import { textOf } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Rule } from "../../rule.ts";
import { fatalIn, judgedEntries } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";

const dimensionSet: DiagnosticKind = {
  code: "field/dimension-set",
  severity: "error",
  summary: "The text in `[...]` is no set of dimensions.",
  explanation:
    "Dimensions are the seven powers of kg, m, s, K, mol, A and cd, of which the last two may be left out. ESI, " +
    "and Foundation up to 11, also take unit symbols, as in `[m s^-1]`; Foundation from 12 takes the names of " +
    "quantities instead, as in `[velocity]`. A field's dimensions cannot hold a scaled unit such as `mm`.",
};

function unknownName(value: Value, name: string, dialect: Releases): [string, Fix[]] {
  const offered = [...unitNames].filter(([, { releases }]) => possibly(dialect, releases));
  const meant = nearest(
    name,
    offered.map(([each]) => each),
  );
  const text = meant && textOf(value.origin).replace(new RegExp(`\\b${name}\\b`), meant);
  return [`${name} is no known unit`, text ? [replaceWith(value.origin, text)] : []];
}

/** `isOfField` tells a field's dimensions from those beside a value, where scaled units are converted. */
function faultIn(value: Value, dialect: Releases, isOfField: boolean): [string, Fix[]] | undefined {
  const reading = readDimensions(value);
  if (reading?.kind === "count") return [`Dimensions have 7 powers (or 5), not ${reading.count}`, []];
  // Beside a value, Foundation takes many more units than we list.
  if (!reading || (!isOfField && possibly(dialect, foundation(12)))) return undefined;
  if (reading.kind === "malformed") return ["These are neither seven powers nor a product of units", []];
  if (reading.kind === "unknownName") return unknownName(value, reading.name, dialect);
  if (isOfField && reading.factor !== 1) return ["A field's dimensions cannot hold a scaled unit", []];
  const foreign = reading.names.find((name) => !possibly(dialect, unitNames.get(name)!.releases));
  const fix = replaceWith(value.origin, writeDimensions(reading.dimensions));
  return foreign ? [`${describeReleases(dialect)} does not take ${foreign} in dimensions`, [fix]] : undefined;
}

export const dimensionSets: Rule<DocumentInCase> = {
  kinds: [dimensionSet],
  check(subject, report) {
    for (const { entry, option, block } of judgedEntries(subject)) {
      const { kind } = option.type;
      if (kind !== "dimensions" && kind !== "dimensioned") continue;
      const mayBeNewer = certainly(block.dialect, foundation(14));
      for (const value of entry.values) {
        const [fault, fixes] = faultIn(value, block.dialect, kind === "dimensions") ?? [];
        const isDoubtful = mayBeNewer && readDimensions(value)?.kind === "unknownName";
        if (fault)
          report(dimensionSet, value.origin, `${fault}, so the solver stops.`, {
            severity: isDoubtful ? "warning" : fatalIn(block),
            fixes,
          });
      }
    }
  },
};
