import { asName, asNumber, namedBlocks } from "../../../case/openfoam/read-value.ts";
import {
  byThresholds,
  delta,
  fieldValue,
  fractions,
  gradientSize,
  largestFlag,
  lohner,
  multicomponent,
  scaledDelta,
  sizeMeasure,
  type Criterion,
  type Estimator,
  type Measure,
} from "../engines/estimators.ts";
import { flatAxes } from "../mesh/measures.ts";
import { facePairs } from "../mesh/neighbours.ts";
import { Keys, Unpredictable } from "./keys.ts";
import { describeRange, spelt, type Explanation, type Materials } from "./plan.ts";
import { functionObjects } from "./refining-entries.ts";

export const estimatorNames = [
  "delta",
  "scaledDelta",
  "fieldValue",
  "Lohner",
  "gradientRange",
  "cellSize",
  "multicomponent",
  "coded",
] as const;

interface ExplainedEstimator {
  readonly estimator: Estimator;
  readonly explanations: readonly Explanation[];
}

/** OpenFOAM's GREAT and SMALL, which are the defaults of some keys. */
const [great, small] = [1e15, 1e-15];

function probesAndLimit(keys: Keys, { foamCase }: Materials): Pick<Criterion, "probes" | "limit"> {
  const probes = keys.flag("refineProbes", true) ? functionObjects(foamCase, "probes") : [];
  return {
    probes: probes.flatMap(({ dictionary }) => new Keys(dictionary!).vectors("probeLocations")),
    limit:
      keys.spelling("maxRefinement", "minDx") === "minDx"
        ? { minSize: keys.number("minDx") }
        : { maxLevel: keys.whole("maxRefinement", 0) },
  };
}

function thresholded(
  keys: Keys,
  materials: Materials,
  measure: Measure,
  subject: string,
  hint?: string,
): ExplainedEstimator {
  const thresholds = {
    lowerRefine: keys.number("lowerRefineLevel"),
    upperRefine: keys.number("upperRefineLevel", great),
    lowerUnrefine: keys.number("unrefineLevel"),
    upperUnrefine: keys.number("upperUnrefineLevel", great),
  };
  const explain: Explanation = ({ range }) => {
    const actual = `${subject} ${describeRange(range)}`;
    if (range[1] <= thresholds.lowerRefine)
      return `${actual}, which is never above ${spelt(keys, "lowerRefineLevel")}${hint ?? ""}`;
    if (range[1] < thresholds.lowerUnrefine)
      return `${actual}, which is all below ${spelt(keys, "unrefineLevel")}, and blastAMR tests that first`;
    const band = ["lowerRefineLevel", "upperRefineLevel", "unrefineLevel", "upperUnrefineLevel"].filter(
      (key) => keys.has(key),
    );
    return `${actual}, and no cell's value lies in the band left by ${band.map((key) => spelt(keys, key)).join(", ")}`;
  };
  return {
    estimator: byThresholds({ measure, thresholds, ...probesAndLimit(keys, materials) }),
    explanations: [explain],
  };
}

function bySize(keys: Keys, { mesh }: Materials): ExplainedEstimator {
  const part = (
    kind: Parameters<typeof sizeMeasure>[0],
    subject: string,
    least: number,
    most: number,
    key: string,
  ): ExplainedEstimator => ({
    estimator: byThresholds({
      measure: sizeMeasure(kind),
      thresholds: { lowerUnrefine: least, lowerRefine: most, upperRefine: Infinity, upperUnrefine: Infinity },
      limit: { maxLevel: Infinity },
      probes: [],
    }),
    explanations: [({ range }) => `${subject} ${describeRange(range)}, which is never above ${key} ${most}`],
  });
  const type = keys.oneOf("type", ["volume", "characteristic", "mag", "cmpt"]);
  if (type === "volume")
    return part(type, "the cells' volume", keys.number("minVolume"), keys.number("maxVolume"), "maxVolume");
  if (type !== "cmpt")
    return part(type, "the cells' size", keys.number("minDx"), keys.number("maxDx"), "maxDx");
  const listed = keys
    .items("cmpts")
    .map((item) => asNumber(item) ?? "xyz".indexOf(asName(item)?.toLowerCase() ?? "-"));
  const parts = [0, 1, 2]
    .filter((axis) => listed.includes(axis) && !flatAxes(mesh.base).includes(axis))
    .map((axis) =>
      part(
        axis,
        `the cells' size along ${"xyz"[axis]}`,
        keys.vector("minDX")[axis]!,
        keys.vector("maxDX")[axis]!,
        "maxDX",
      ),
    );
  if (parts.length === 0) throw keys.fault("cmpts", "This names no direction in which the mesh is solved.");
  return combined(parts, largestFlag);
}

function combined(
  parts: readonly ExplainedEstimator[],
  combine: (estimators: Estimator[]) => Estimator,
): ExplainedEstimator {
  return {
    estimator: combine(parts.map(({ estimator }) => estimator)),
    explanations: parts.flatMap(({ explanations }) => explanations),
  };
}

export const nestedEstimators = (keys: Keys): Keys[] =>
  namedBlocks(keys.items("errorEstimators")).map(({ dictionary }) => new Keys(dictionary));

export function readEstimator(keys: Keys, materials: Materials): ExplainedEstimator {
  const { fields, mesh, notes } = materials;
  switch (keys.oneOf("errorEstimator", estimatorNames)) {
    case "delta": {
      const hint =
        keys.number("lowerRefineLevel") >= 0.5 ? ": the delta estimator clips it to 0.5" : undefined;
      const measure = delta(fields.namedBy(keys, "deltaField", 1)[0]!);
      return thresholded(
        keys,
        materials,
        measure,
        `the jump in ${keys.name("deltaField")} between cells`,
        hint,
      );
    }
    case "scaledDelta": {
      const measure = scaledDelta(
        fields.namedBy(keys, "scaledDeltaField"),
        keys.number("offset", 0),
        keys.number("minValue", small),
      );
      return thresholded(
        keys,
        materials,
        measure,
        `the relative jump in ${keys.name("scaledDeltaField")} between cells`,
      );
    }
    case "fieldValue":
      return thresholded(
        keys,
        materials,
        fieldValue(fields.namedBy(keys, "fieldName")),
        `the magnitude of ${keys.name("fieldName")}`,
      );
    case "Lohner": {
      const component = fields.namedBy(keys, "deltaField", 1)[0]!;
      const { values } = component.cells;
      if (
        mesh.derived(facePairs).some((cell, at, pairs) => values[cell] === 0 && values[pairs[at ^ 1]!] === 0)
      ) {
        notes.add(
          `The Lohner estimator divides zero by zero where ${keys.name("deltaField")} is 0, which stops blastAMR with a floating-point exception. The dry run takes 0 there.`,
        );
      }
      const measure = lohner(component, keys.number("epsilon"));
      return thresholded(keys, materials, measure, `the Lohner estimate for ${keys.name("deltaField")}`);
    }
    case "gradientRange": {
      const measure = gradientSize(fields.namedBy(keys, "gradField", 1)[0]!);
      const thresholds = fractions(
        keys.number("refineThreshold", 0.5),
        keys.number("unrefineThreshold", 0.4),
      );
      const explain: Explanation = ({ range }) =>
        `the gradient of ${keys.name("gradField")} ${describeRange(range)}, and no cell lies above ${spelt(keys, "refineThreshold", 0.5)} of that range`;
      return {
        estimator: byThresholds({ measure, thresholds, ...probesAndLimit(keys, materials) }),
        explanations: [explain],
      };
    }
    case "cellSize":
      return bySize(keys, materials);
    case "multicomponent":
      notes.add(
        "With multicomponent, how much of the buffer blastAMR refines depends on the order of its cells, so its count may differ, most often downward.",
      );
      return combined(
        nestedEstimators(keys).map((nested) => readEstimator(nested, materials)),
        multicomponent,
      );
    case "coded":
      throw new Unpredictable("the coded estimator is C++, which foamlens never runs");
  }
}
