import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asName, itemsOf, nameOf, namedBlocks, switchOf } from "../../../case/openfoam/read-value.ts";
import { convection, scalars, transported, vectors } from "./parts.ts";
import type { Needs } from "./types.ts";

/** A field that a function object stores. Its class may follow from that of its input. */
export interface StoredField {
  readonly name: string;
  readonly className?: string;
  /** The function object's name. */
  readonly by: string;
}

type Result = Omit<StoredField, "by">;

const readOnlyTypes = new Set(
  `abort areaWrite caseInfo cloudInfo ensightWrite fieldExtents fieldMinMax fieldValueDelta fluxSummary
  histogram interfaceHeight limitFields loadBalancedAMR multiFieldValue patchProbes boundaryProbes internalProbes probes residuals
  runTimeControl sets setTimeStep stopAtClockTime stopAtFile streamLine streamLines streamlines surfaceFieldValue surfaces
  systemCall time timeActivatedFileUpdate timeInfo timeStep valueAverage volFieldValue vtkWrite
  wallBoundedStreamLine writeDictionary writeObjects writeVTK`.split(/\s+/),
);

/** These store fields only on request. */
const optionalWriters = new Map([
  ["forces", "writeFields"],
  ["forceCoeffs", "writeFields"],
  ["solverInfo", "writeResidualFields"],
]);

const fixedResults: ReadonlyMap<string, readonly Result[]> = new Map([
  ...["Q", "Lambda2", "enstrophy", "flowType", "yPlus", "wallHeatFlux"].map(
    (type) => [type, scalars(type)] as const,
  ),
  ...["vorticity", "wallShearStress"].map((type) => [type, vectors(type)] as const),
  ["CourantNo", scalars("Co")],
  ["MachNo", scalars("Ma")],
]);

const operations = new Map([
  ["mag", "volScalarField"],
  ["magSqr", "volScalarField"],
  ["div", undefined],
  ["grad", undefined],
  ["ddt", undefined],
]);

function averages(settings: Dictionary): Result[] | undefined {
  const items = itemsOf(settings.get("fields"));
  if (!items || settings.get("subRegion") || settings.get("windowName")) return undefined;
  if (namedBlocks(items).some(({ dictionary }) => dictionary.get("windowName"))) return undefined;
  const names = items.flatMap((item) => asName(item) ?? []);
  // Foundation puts the phase after the suffix: UMean.air.
  const suffixed = (name: string, suffix: string): string[] => [
    name + suffix,
    name.replace(/\.|$/, `${suffix}$&`),
  ];
  return names
    .flatMap((name) => [...suffixed(name, "Mean"), ...suffixed(name, "Prime2Mean")])
    .map((name) => ({ name }));
}

/** Nothing where we cannot list them. */
function resultsOf(settings: Dictionary): readonly Result[] | undefined {
  const type = nameOf(settings.get("type"));
  if (type === undefined || settings.incomplete) return undefined;
  if (readOnlyTypes.has(type)) return [];
  const request = optionalWriters.get(type);
  if (request) return settings.get(request) ? undefined : [];
  if (type === "fieldAverage") return averages(settings);
  const [field, result] = [nameOf(settings.get("field")), nameOf(settings.get("result"))];
  if (type === "scalarTransport") return scalars(field ?? "s");
  if (operations.has(type)) return [{ name: result ?? `${type}(${field})`, className: operations.get(type) }];
  const fixed = fixedResults.get(type);
  // Another input field or a phase goes into the result's name.
  if (settings.get("phase") || (!result && field && field !== "U" && field !== "phi")) return undefined;
  return fixed && result ? [...fixed, { ...fixed[0], name: result }] : fixed;
}

const readOnlyTemplate =
  /^(?:residuals|solverInfo|\w*[pP]robes|stream[lL]ines\w*|graph\w+|singleGraph|cellM(?:in|ax)(?:Mag)?|minMax\w+|patch(?:Average|Integrate|FlowRate)|flowRatePatch|time|writeObjects)$/;

/** What one of the installation's templates stores. Nothing where we cannot list it. */
function resultsOfTemplate(call: string): readonly Result[] | undefined {
  const [name = "", ...words] = call.split(/[\s(),]+/).filter(Boolean);
  if (readOnlyTemplate.test(name)) return [];
  if (words.length === 0) return fixedResults.get(name);
  const namesFields = operations.has(name) && /^\w+\([\w.,\s]+\)$/.test(call);
  return namesFields
    ? words.map((field) => ({ name: `${name}(${field})`, className: operations.get(name) }))
    : undefined;
}

/** The fields that the case's function objects store, and whether those are all of them. */
export function storedFields(foamCase: FoamCase): { fields: StoredField[]; complete: boolean } {
  const controls = foamCase.document("system/controlDict")?.dictionary;
  const inControls = controls?.get("functions");
  const blocks = [inControls?.dictionary, foamCase.document("system/functions")?.dictionary];
  const fields: StoredField[] = [];
  let complete = !controls?.incomplete && (!inControls || inControls.dictionary !== undefined);
  for (const block of blocks) {
    if (block?.incomplete) complete = false;
    const makers = [
      ...(block?.entries ?? []).map(
        ({ key, dictionary }) => [key, dictionary ? resultsOf(dictionary) : []] as const,
      ),
      ...(block?.unreadTemplates ?? []).map((call) => [call, resultsOfTemplate(call)] as const),
    ];
    for (const [by, results] of makers) {
      if (results) fields.push(...results.map((result) => ({ ...result, by })));
      else complete = false;
    }
  }
  return { fields, complete };
}

/** ESI's `scalarTransport` objects that certainly run: each solves one more equation. */
export function passiveScalars(foamCase: FoamCase): { entry: Entry; needs: Needs }[] {
  const objects = foamCase.document("system/controlDict")?.dictionary.block("functions")?.entries ?? [];
  return objects.flatMap((entry) => {
    const settings = entry.dictionary;
    if (!settings || settings.incomplete || nameOf(settings.get("type")) !== "scalarTransport") return [];
    const isOff = settings.get("enabled") !== undefined && !switchOf(settings.get("enabled"));
    if (isOff || ["phase", "region", "timeStart", "errors"].some((key) => settings.get(key))) return [];
    const field = nameOf(settings.get("field")) ?? "s";
    if (!foamCase.locate(`${foamCase.initialFolder}/${field}`)) return [];
    const name = nameOf(settings.get("schemesField")) ?? field;
    return { entry, needs: { terms: [convection("phi", name)], equations: [transported(name, "plain")] } };
  });
}
