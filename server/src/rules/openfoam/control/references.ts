import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { meshFacts, selectPatches } from "../../../case/openfoam/mesh-facts.ts";
import { matchesPattern } from "../../../case/openfoam/pattern.ts";
import type { TextValue } from "../../../case/openfoam/value.ts";
import type { Severity } from "../../../case/settings.ts";
import { nearest } from "../../../case/spelling.ts";
import { bindingOf, type BoundEntry } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { dynamicMeshesOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { functionObjectsOf, regionOf } from "../../../schema/openfoam/function-objects/in-case.ts";
import { fieldsOf, findField } from "../../../schema/openfoam/solvers/case-fields.ts";
import { ownLibrary } from "../../../schema/openfoam/libraries.ts";
import type { NameKind, WordType } from "../../../schema/openfoam/types.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { fatalIn, inWords } from "../options/subject.ts";

export const noField: DiagnosticKind = {
  code: "reference/field",
  severity: "warning",
  summary: "A function object or refinement names a field that the solver does not hold.",
  explanation:
    "Only fields in the solver's memory can be used: those it reads, those it makes, and those that function " +
    "objects store. A file in `0` that nothing reads does not count. Refinement stops the solver on a missing " +
    "field, or on a vector where it needs a scalar; most function objects just write nothing for it. The rule is " +
    "silent for solvers that foamlens does not know.",
};

const noMeshPart: DiagnosticKind = {
  code: "reference/mesh",
  severity: "warning",
  summary: "A function object or the dynamic mesh names a patch, zone or region that the mesh lacks.",
  explanation:
    "Forces on a patch that does not exist are zero, with one warning in the log. A missing zone of a motion " +
    "solver, or a missing protected patch, stops the solver. The rule is silent where a meshing step that " +
    "foamlens cannot follow may add the name.",
};

interface Reference {
  readonly bound: BoundEntry;
  readonly value: TextValue;
  readonly type: WordType;
  readonly region: string;
}

interface Fault {
  readonly text: string;
  readonly alternatives: readonly string[];
  /** Something that we cannot see may yet supply it. */
  readonly doubtful?: boolean;
}

const maxListedNames = 8;
const fieldClasses: Partial<Record<NameKind, RegExp>> = {
  field: /./,
  scalarField: /^volScalarField/,
  vectorField: /^volVectorField/,
};

const isPattern = ({ value, type }: Reference): boolean => value.kind === "string" && type.patterns === true;

function fieldFault(reference: Reference, wanted: RegExp): Fault | undefined {
  const {
    bound: { block },
    value: { text: name },
    region,
    type,
  } = reference;
  const held = fieldsOf(block.foamCase, region).filter(
    (field) => field.inMemory !== false && wanted.test(field.className ?? "volScalarField"),
  );
  const alternatives = held.map((field) => field.name);
  if (isPattern(reference) && alternatives.some((each) => matchesPattern(name, each))) return undefined;
  const field = findField(block.foamCase, name, region);
  const doubtful = ownLibrary(block.foamCase, block) !== undefined;
  if (field.answer === "no") return { text: `The solver has no field ${name}`, alternatives, doubtful };
  if (field.answer !== "yes") return undefined;
  if (field.className && !wanted.test(field.className)) {
    return {
      text: `${name} is a ${field.className}, not a ${type.refersTo === "scalarField" ? "scalar" : "vector"} field of the cells`,
      alternatives,
    };
  }
  return field.inMemory === false
    ? { text: `The solver does not read ${field.source}`, alternatives, doubtful }
    : undefined;
}

function meshFault(reference: Reference): Fault | undefined {
  const {
    bound: { block },
    value: { text: name },
    region,
    type,
  } = reference;
  const facts = meshFacts(block.foamCase, region);
  const matches = (each: string): boolean =>
    isPattern(reference) ? matchesPattern(name, each) : each === name;
  const [noun, parts] =
    type.refersTo === "patch"
      ? ["patch", facts.patches]
      : type.refersTo === "cellZone"
        ? ["cell zone", facts.cellZones]
        : type.refersTo === "faceZone"
          ? ["face zone", facts.faceZones]
          : [];
  const alternatives = parts?.known.map((part) => part.name) ?? [];
  if (!parts?.complete || alternatives.some(matches) || (noun !== "patch" && name === "none"))
    return undefined;
  if (noun === "patch" && type.patterns && selectPatches(facts, name, isPattern(reference)).length > 0)
    return undefined;
  return {
    text: `The mesh has no ${noun} ${isPattern(reference) ? `that matches "${name}"` : name}`,
    alternatives,
  };
}

function referencesUnder(top: BoundBlock, region: string): Reference[] {
  const binding = bindingOf(top.foamCase, top.document);
  return binding
    .blocksUnder(top)
    .flatMap((block) => binding.entriesIn(block))
    .flatMap((bound) => {
      const { entry, block, option, parts, mismatches } = bound;
      // A flux table may name anything until the flux exists, so it has a rule of its own.
      const isJudged =
        !entry.damaged && mismatches.length === 0 && block.reads(option) && option.key !== "correctFluxes";
      return (isJudged ? parts : []).flatMap(({ value, type }) =>
        type.kind === "word" &&
        (value.kind === "word" || value.kind === "string") &&
        !type.suggestions?.includes(value.text)
          ? { bound, value, type, region }
          : [],
      );
    });
}

function outcomeOf({ bound: { block, option } }: Reference, isOfMesh: boolean): [Severity, string] {
  if (option.key === "fieldName") return ["warning", "nothing is refined"];
  if (option.key === "patches") return ["warning", "the name selects nothing"];
  const isRefinement = block.option("lowerRefineLevel") !== undefined || option.key === "protectedPatches";
  const isForce = block.option("directForceDensity") !== undefined;
  if (isOfMesh || isRefinement || isForce) return [fatalIn(block), "the solver stops"];
  return ["warning", "the function object gives no result for it"];
}

function judge(reference: Reference, isOfMesh: boolean, report: Report): void {
  const { value, type } = reference;
  const wanted = type.refersTo && fieldClasses[type.refersTo];
  // meshBalancing makes this field itself.
  if (value.text === "internalRefinementField" && reference.bound.block.option("enableBalancing")) return;
  const fault = wanted ? fieldFault(reference, wanted) : meshFault(reference);
  if (!fault) return;
  const [severity, consequence] = outcomeOf(reference, isOfMesh);
  const meant = nearest(value.text, [...fault.alternatives, ...(type.suggestions ?? [])]);
  const isShort = fault.alternatives.length > 0 && fault.alternatives.length <= maxListedNames;
  const advice = meant ? ` Did you mean ${meant}?` : isShort ? ` It has ${inWords(fault.alternatives)}.` : "";
  report(wanted ? noField : noMeshPart, value.origin, `${fault.text}, so ${consequence}.${advice}`, {
    severity: fault.doubtful ? "warning" : severity,
    fixes: meant ? [replaceWith(value.origin, meant)] : [],
  });
}

function checkRegion(functionObject: BoundBlock, region: string, report: Report): void {
  const { regions, scripts } = functionObject.foamCase;
  const [value] = functionObject.entry("region")?.values ?? [];
  if (!value || scripts.exist) return;
  const meant = nearest(region, regions);
  report(
    noMeshPart,
    value.origin,
    `The case has no region ${region || "region0"}, so the function object cannot start.`,
    {
      fixes: meant ? [replaceWith(value.origin, meant)] : [],
    },
  );
}

export const references: Rule<FoamCase> = {
  kinds: [noField, noMeshPart],
  check(foamCase, report) {
    for (const { root, region } of dynamicMeshesOf(foamCase)) {
      for (const reference of referencesUnder(root, region)) judge(reference, true, report);
    }
    for (const functionObject of functionObjectsOf(foamCase)) {
      const region = regionOf(functionObject);
      if (region === undefined) continue;
      if (!foamCase.regions.includes(region)) checkRegion(functionObject, region, report);
      else for (const reference of referencesUnder(functionObject, region)) judge(reference, false, report);
    }
  },
};
