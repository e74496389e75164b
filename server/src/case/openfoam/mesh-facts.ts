import { oncePerName } from "../remember.ts";
import type { Origin } from "../source-file.ts";
import { blockMeshDocument, readBlockMesh } from "./block-mesh.ts";
import type { FoamCase } from "./foam-case.ts";
import { outlineOfBlocks, outlineOfPolyMesh, type Inventory, type MeshOutline } from "./mesh/mesh-sources.ts";
import { meshingSteps, type Effect, type MeshingStep } from "./mesh/meshing-steps.ts";
import type { MeshPart, Patch } from "./mesh/patch.ts";
import { matchesPattern } from "./pattern.ts";

/** The mesh that the solver will start on, as far as the case tells without loading it. */
export interface MeshFacts extends Omit<MeshOutline, "cells"> {
  readonly source: "polyMesh" | "blockMeshDict" | "none";
  /** `exact` is false where a meshing step may still add or remove cells. */
  readonly cells: { readonly count: number; readonly origin: Origin; readonly exact: boolean } | undefined;
  /** The utilities besides blockMesh that may shape the mesh. */
  readonly steps: readonly MeshingStep[];
}

const nothing = { known: [], complete: false };
const noOutline: MeshOutline = { patches: nothing, cellZones: nothing, faceZones: nothing, cells: undefined };

const uncertain = <Part extends MeshPart>(parts: readonly Part[]): Part[] =>
  parts.map((part) => ({ ...part, certain: false }));

function firstOfEachName<Part extends MeshPart>(parts: readonly Part[]): Part[] {
  const seen = new Set<string>();
  return parts.filter(({ name }) => !seen.has(name) && seen.add(name));
}

export function mayHappen(steps: readonly MeshingStep[], effect: Effect): boolean {
  return steps.some((step) => step.effects.includes(effect));
}

function patchesAfter(steps: readonly MeshingStep[], base: MeshOutline, isMeshed: boolean): Inventory<Patch> {
  const added = steps.flatMap((step) => step.patches ?? []);
  const isSettled = isMeshed && added.length > 0 && added.some(({ name }) => named(base.patches, name));
  const kept =
    mayHappen(steps, "removesPatches") && !isSettled ? uncertain(base.patches.known) : base.patches.known;
  const all = [...kept, ...added];
  const isInDoubt = (patch: Patch): boolean =>
    mayHappen(steps, "retypesPatches") ||
    all.some(({ name, type }) => name === patch.name && type !== patch.type);
  return {
    known: firstOfEachName(all).map((patch) => (isInDoubt(patch) ? { ...patch, type: undefined } : patch)),
    complete: base.patches.complete && !mayHappen(steps, "addsPatches"),
  };
}

function gather(foamCase: FoamCase, region: string): MeshFacts {
  const steps = meshingSteps(foamCase, region);
  const document = blockMeshDocument(foamCase, region);
  const blocks = document && outlineOfBlocks(readBlockMesh(document.dictionary));
  // A script that only runs blockMesh replaces the mesh on disk.
  const isRemade =
    blocks && steps.length === 0 && foamCase.scripts.exist && foamCase.scripts.mayMention("blockMesh");
  const meshed = isRemade ? undefined : outlineOfPolyMesh(foamCase, region);
  // A region without a mesh of its own is cut out of the default one.
  const whole = region && !meshed && !blocks ? meshFacts(foamCase).patches.known : [];
  const base = meshed ?? blocks ?? { ...noOutline, patches: { known: uncertain(whole), complete: false } };
  const zones = (kind: "cellZones" | "faceZones"): Inventory<MeshPart> => ({
    known: firstOfEachName([...base[kind].known, ...steps.flatMap((step) => step[kind] ?? [])]),
    complete: base[kind].complete && !mayHappen(steps, "addsZones"),
  });
  return {
    source: meshed ? "polyMesh" : blocks ? "blockMeshDict" : "none",
    patches: patchesAfter(steps, base, meshed !== undefined),
    cellZones: zones("cellZones"),
    faceZones: zones("faceZones"),
    cells: base.cells && { ...base.cells, exact: !mayHappen(steps, "changesCells") },
    steps,
  };
}

const factsByRegion = oncePerName(gather);

export function meshFacts(foamCase: FoamCase, region = ""): MeshFacts {
  return factsByRegion(foamCase, region);
}

export function named<Part extends MeshPart>(inventory: Inventory<Part>, name: string): Part | undefined {
  return inventory.known.find((part) => part.name === name);
}

/** The known patches that an item of a `patches (...)` list selects: by name, group or quoted pattern. */
export function selectPatches(facts: MeshFacts, selector: string, isPattern = false): Patch[] {
  const matches = (name: string): boolean => (isPattern ? matchesPattern(selector, name) : name === selector);
  return facts.patches.known.filter((patch) => matches(patch.name) || patch.groups.some(matches));
}
