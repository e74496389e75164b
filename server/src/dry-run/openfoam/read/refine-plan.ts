import { InputError } from "../../../case/input-error.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asName, asNumbers, namedBlocks } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation, possibly } from "../../../case/openfoam/releases.ts";
import { dynamicRefine, foundationRefiner, type Band } from "../engines/dynamic-refine.ts";
import { controlField, type RefinementControls } from "../engines/refinement-controls.ts";
import { startingCells } from "../engines/regions.ts";
import { Keys } from "./keys.ts";
import {
  describeRange,
  inactive,
  spelt,
  type Balancing,
  type Explanation,
  type Materials,
  type Plan,
} from "./plan.ts";
import type { RefiningEntry } from "./refining-entries.ts";

function readControls(controls: Keys, options: Keys, { fields, cells }: Materials): RefinementControls {
  const terms = (key: string, width: number): RefinementControls["terms"] =>
    controls.items(key, []).flatMap((item, at, items) => {
      const name = asName(item);
      if (name === undefined) return [];
      const [weight, maxLevel] = asNumbers(items[at + 1]) ?? [];
      if (weight === undefined || maxLevel === undefined)
        throw new InputError("A weight and a level in brackets must follow.", item.origin);
      const field = fields.named(name);
      if (field.length !== width)
        throw new InputError(`'${key}' takes ${width === 1 ? "scalar" : "vector"} fields.`, item.origin);
      return { field, weight, maxLevel };
    });
  return {
    terms: [...terms("gradients", 1), ...terms("curls", 3)],
    regions: namedBlocks(controls.items("regions", [])).map(({ name, dictionary }) => ({
      region: cells.source(name, new Keys(dictionary)),
      minLevel: new Keys(dictionary).whole("minLevel", 0),
    })),
    lowerRefineLevel: options.number("lowerRefineLevel"),
    unrefineLevel: options.number("unrefineLevel"),
  };
}

function readBand(keys: Keys, controls: Keys | undefined, hasZones: boolean, materials: Materials): Band {
  const limits = {
    lower: keys.number("lowerRefineLevel"),
    upper: keys.number("upperRefineLevel"),
    zone:
      hasZones && keys.has("cellZone")
        ? startingCells(materials.cells.named("zone", keys.name("cellZone")))
        : undefined,
  };
  if (controls && keys.name("field") === "internalRefinementField") {
    const settings = readControls(controls, keys, materials);
    return { ...limits, values: (mesh) => controlField(mesh, settings) };
  }
  const { cells } = materials.fields.namedBy(keys, "field", 1)[0]!;
  return { ...limits, values: () => cells.values };
}

function explainBand(keys: Keys, { lower, upper, zone }: Band, atPoints: boolean): Explanation {
  const [from, to] = [spelt(keys, "lowerRefineLevel"), spelt(keys, "upperRefineLevel")];
  return ({ range }) => {
    if (lower >= upper) return `${from} is not below ${to}, so no value lies between them`;
    const tested = atPoints
      ? "mean at a point"
      : zone
        ? `value in the cellZone ${keys.name("cellZone")}`
        : "cell's value";
    const cause = `${keys.name("field")} ${describeRange(range)}, and no ${tested} lies strictly between ${from} and ${to}`;
    const isSharp = !atPoints && !zone && range[0] <= lower && range[1] >= upper;
    return isSharp
      ? `${cause}. This version does not average at points, so a sharp interface is refined only once the solver has smeared it`
      : cause;
  };
}

function readBalancing({ type, options }: RefiningEntry, top: Keys): Balancing | undefined {
  const always = { enabled: true, interval: 1, begin: -Infinity, end: Infinity };
  const keys = new Keys(options);
  if (type === "dynamicRefineBalancedFvMesh" && keys.has("allowableImbalance")) {
    const timing = { ...always, enabled: keys.flag("enableBalancing", false) };
    return {
      key: "allowableImbalance",
      allowed: keys.number("allowableImbalance"),
      timing,
      onlyAfterChange: true,
    };
  }
  const distributor = type === "refiner" ? top.block("distributor") : undefined;
  if (distributor?.name("type") !== "distributor") return undefined;
  const timing = { ...always, interval: distributor.whole("redistributionInterval", 1, 10) };
  return { key: "maxImbalance", allowed: distributor.number("maxImbalance", 0.1), timing };
}

/** `dynamicRefineFvMesh` and what grew out of it. `top` is the whole dynamicMeshDict. */
export function refinePlan(refining: RefiningEntry, top: Keys, { dialect }: FoamCase): Plan {
  const { type } = refining;
  const keys = new Keys(refining.options);
  const atPoints =
    type === "dynamicRefineBalancedFvMesh" || (type !== "refiner" && !certainly(dialect, foundation(9)));
  const mayBeNine =
    type === "dynamicRefineFvMesh" &&
    atPoints &&
    certainly(dialect, foundation()) &&
    possibly(dialect, foundation(9, 9));
  const common = {
    name: type === "refiner" ? "refiner (topoChanger)" : type,
    checkedAgainst: type === "dynamicRefineFvMesh" && atPoints ? "OpenFOAM v1912" : undefined,
    keepsFlat: false,
    splitsPolyhedra: false,
    balancing: readBalancing(refining, top),
    notes: mayBeNine
      ? [
          "This is the count up to Foundation 8. Version 9 does not average at points: give --openfoam 9 for its count.",
        ]
      : [],
  };
  const interval = keys.whole("refineInterval", 0);
  if (interval === 0) {
    return {
      ...common,
      maxLevel: 0,
      maxCells: Infinity,
      switchedOff: "refineInterval is 0",
      build: () => inactive,
    };
  }
  const regions = atPoints ? undefined : keys.block("refinementRegions");
  const criteria = regions?.blocks.map(([, region]) => region) ?? [keys];
  if (criteria.length === 0) throw keys.fault("refinementRegions", "refinementRegions holds no region.");
  const maxLevel = Math.max(...criteria.map((criterion) => criterion.whole("maxRefinement", 1)));
  const maxCells = keys.whole("maxCells", 1);
  const bufferLayers = keys.whole("nBufferLayers", 0);
  const written = type === "dynamicRefineBalancedFvMesh" ? top.block("refinementControls") : undefined;
  const controls = written?.flag("enableRefinementControl") ? written : undefined;
  return {
    ...common,
    maxLevel,
    maxCells,
    build(materials) {
      const bands = criteria.map((criterion) => readBand(criterion, controls, !atPoints, materials));
      const settings = { interval, bands, atPoints, maxLevel, maxCells, bufferLayers };
      return {
        engine:
          type === "refiner"
            ? foundationRefiner(settings)
            : dynamicRefine(settings, keys.number("unrefineLevel", Infinity)),
        explanations: criteria.map((criterion, at) => explainBand(criterion, bands[at]!, atPoints)),
      };
    },
  };
}
