import { blastAmr, type Timing } from "../engines/blast-amr.ts";
import { flatAxes } from "../mesh/measures.ts";
import { estimatorNames, nestedEstimators, readEstimator } from "./estimators.ts";
import { Keys, Unpredictable } from "./keys.ts";
import { inactive, type Balancing, type Materials, type Plan } from "./plan.ts";
import type { RefiningEntry } from "./refining-entries.ts";

function readTiming(keys: Keys, action: "Refine" | "Unrefine" | "Balance", byDefault: boolean): Timing {
  const key = action.toLowerCase();
  return {
    enabled: keys.flag(key, byDefault),
    interval: keys.whole(`${key}Interval`, 1, keys.whole("refineInterval", 1, 1)),
    begin: keys.number(`begin${action}`, 0),
    end: keys.number(`end${action}`, Infinity),
  };
}

/** When the solver calls a function object. */
function readCalls(keys: Keys): Timing {
  const control = keys.name("executeControl", "timeStep");
  if (control !== "timeStep" && control !== "always")
    throw new Unpredictable(`it does not follow executeControl ${control}`);
  const interval = Math.max(control === "timeStep" ? keys.whole("executeInterval", 0, 1) : 1, 1);
  return {
    enabled: true,
    interval,
    begin: keys.number("timeStart", -Infinity),
    end: keys.number("timeEnd", Infinity),
  };
}

function readBalancing(keys: Keys, isFunctionObject: boolean): Balancing | undefined {
  const policy = keys.block("loadBalance") ?? keys;
  if (policy.name("loadPolicy", "cellCount") !== "cellCount") return undefined;
  const timing = {
    ...readTiming(keys, "Balance", false),
    ...(isFunctionObject && { begin: 0, end: Infinity }),
  };
  return { key: "allowableImbalance", allowed: policy.number("allowableImbalance", 0.2), timing };
}

function deepestLevel(keys: Keys): number {
  const estimator = keys.oneOf("errorEstimator", estimatorNames);
  if (estimator === "multicomponent") return Math.max(0, ...nestedEstimators(keys).map(deepestLevel));
  return estimator === "cellSize"
    ? Infinity
    : keys.whole("maxRefinement", 0, keys.has("minDx") ? Infinity : undefined);
}

function protectedPatches(keys: Keys, { mesh }: Materials): number[] {
  const names = mesh.base.patches.map(({ name }) => name);
  return keys.names("protectedPatches", []).map((name) => {
    if (names.includes(name)) return names.indexOf(name);
    throw keys.fault(
      "protectedPatches",
      `The mesh has no patch ${name}, so the solver aborts. It has ${names.join(", ")}.`,
    );
  });
}

/** blastAMR, by its mesh classes or its function object. */
export function blastPlan({ type, options }: RefiningEntry): Plan {
  const keys = new Keys(options);
  const isFunctionObject = type === "loadBalancedAMR";
  const [refining, merging] = [readTiming(keys, "Refine", true), readTiming(keys, "Unrefine", true)];
  const refiner = keys.oneOf("refiner", ["hexRefiner", "polyRefiner", "directionalRefiner"], "hexRefiner");
  const isPoly = refiner === "polyRefiner";
  const common = {
    keepsFlat: isPoly || !keys.flag("force3D", false),
    splitsPolyhedra: isPoly,
    maxCells: keys.whole("maxCells", 1, Infinity),
    balancing: readBalancing(keys, isFunctionObject),
    notes:
      type === "adaptiveOversetFvMesh" ? ["Overset zones and protectZones are not taken into account."] : [],
  };
  if (isFunctionObject && !refining.enabled && !merging.enabled) {
    return {
      ...common,
      name: type,
      maxLevel: 0,
      switchedOff: "refine and unrefine are both off",
      build: () => inactive,
    };
  }
  const layers = (key: string, absent: number): number => keys.whole(key, 0, absent);
  const estimatorName = keys.oneOf("errorEstimator", estimatorNames);
  return {
    ...common,
    name: `${type}, ${refiner}, ${estimatorName}`,
    checkedAgainst: type === "adaptiveFvMesh" ? "blastAMR of March 2024" : undefined,
    maxLevel: deepestLevel(keys),
    build(materials) {
      if (refiner === "directionalRefiner" || flatAxes(materials.mesh.base).length > 1) {
        throw new Unpredictable("it does not follow refinement along one direction");
      }
      if (isPoly && materials.mesh.points.images.size > 0) {
        materials.notes.add(
          "In real runs of blastAMR of March 2024, polyRefiner aborted when it split cells on a cyclic patch.",
        );
      }
      const { estimator, explanations } = readEstimator(keys, materials);
      const widestBuffer = Math.max(layers("nBufferLayers", 1), layers("nRefinementBufferLayers", 1));
      const engine = blastAmr({
        refiner,
        estimator,
        refining,
        merging,
        calls: isFunctionObject ? readCalls(keys) : undefined,
        maxCells: common.maxCells,
        refineBuffer: layers(
          "nRefinementBufferLayers",
          layers("nBufferLayers", isPoly && materials.mesh.flat ? 3 : 0),
        ),
        mergeBuffer: layers("nUnrefinementBufferLayers", layers("nBufferLayers", isPoly ? 2 : 0)),
        protectedPatches: protectedPatches(keys, materials),
        protectedDepth: layers("nPatchesBuffers", 1) + (layers("maxRefinement", 1) - 1) * widestBuffer,
        balanceAcrossEdges: keys.flag("edgeBasedConsistency", true),
      });
      return { engine, explanations };
    },
  };
}
