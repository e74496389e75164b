import { counted, estimateMemory, formatCount, formatReal, formatShare } from "../../figures.ts";
import type { Report, Table } from "../../report.ts";
import { State } from "../mesh/adaptive-mesh.ts";
import type { Prediction } from "../prediction.ts";
import { changes } from "../simulate.ts";
import { mostCells } from "./bounds.ts";
import { reportProcessors } from "./processor-report.ts";

/** interFoam peaks at about 1,400 bytes a cell while it refines, before it solves anything. */
const defaultBytesPerCell = 1500;
const mostStepRows = 30;

type Fact = readonly [string, string];

/** For each level: its cells, and the size of the smallest, taken as its base cell's halved at each split. */
function levelsOf({ mesh, baseSizes }: Prediction): { cells: number[]; smallest: number[] } {
  const [cells, smallest] = [new Float64Array(256), new Float64Array(256).fill(Infinity)];
  const tally = (first: number, end: number, root: number): void => {
    const level = mesh.level[first]!;
    let count = 0;
    for (let cell = first; cell < end; cell++) if (mesh.state[cell] === State.leaf) count++;
    if (count === 0) return;
    cells[level]! += count;
    smallest[level] = Math.min(smallest[level]!, baseSizes[root]! / (1 << (level - mesh.level[root]!)));
  };
  for (let root = 0; root < baseSizes.length; root++) tally(root, root + 1, root);
  for (let first = baseSizes.length, end; first < mesh.size; first = end) {
    end = first + mesh.childCount(mesh.parentOf(first));
    tally(first, end, mesh.rootOf(first));
  }
  const count = cells.findLastIndex((each) => each > 0) + 1;
  return { cells: [...cells.subarray(0, count)], smallest: [...smallest.subarray(0, count)] };
}

function stepTable({ steps, baseCells }: Prediction, imbalances: readonly number[] | undefined): Table {
  const row = (step: number, ...counts: string[]): string[] => [
    formatCount(step),
    ...counts,
    ...(imbalances ? [formatReal(imbalances[step]!, 3)] : []),
  ];
  const shown = steps.flatMap((step, at) => (changes(step) || at === steps.length - 1 ? at : []));
  const rowAt = (at: number): string[] => {
    const { cells, split, merged } = steps[at]!;
    return row(at + 1, formatCount(cells), formatCount(split.length), formatCount(merged.length));
  };
  const rows =
    shown.length <= mostStepRows
      ? shown.map(rowAt)
      : [...shown.slice(0, mostStepRows - 6).map(rowAt), ["..."], ...shown.slice(-5).map(rowAt)];
  const titles = ["Step", "Cells", "Split", "Merged", ...(imbalances ? ["Imbalance"] : [])];
  return {
    columns: titles.map((title) => ({ title })),
    rows: [row(0, formatCount(baseCells), "", ""), ...rows],
  };
}

function levelTable({ cells, smallest }: ReturnType<typeof levelsOf>, total: number): Table {
  return {
    columns: ["Level", "Cells", "Share", "Smallest (m)"].map((title) => ({ title })),
    rows: cells.map((count, level) => [
      String(level),
      formatCount(count),
      formatShare(count / total),
      count > 0 ? formatReal(smallest[level]!) : "",
    ]),
  };
}

function describeEnding({ ending, steps }: Prediction, stepsGiven: boolean): string {
  switch (ending.kind) {
    case "settles":
      return ending.from === 0
        ? "the mesh never changes"
        : `the mesh settles after step ${formatCount(ending.from)}`;
    case "repeats": {
      const counts = steps
        .slice(ending.from, ending.from + ending.period)
        .map(({ cells }) => cells)
        .sort((a, b) => a - b);
      const between = `between ${formatCount(counts[0]!)} and ${formatCount(counts.at(-1)!)} cells`;
      return `the mesh never settles: from step ${formatCount(ending.from)} it repeats every ${counted(ending.period, "step")}, ${between}`;
    }
    case "stopped":
      return `stopped early at step ${formatCount(steps.length + 1)}: ${ending.cause}`;
    case "open":
      return `the mesh has ${stepsGiven ? "not yet been seen to settle" : "neither settled nor repeated"} after ${counted(steps.length, "step")}`;
  }
}

function setUpFacts({ plan, baseCells, meshSource, fieldSources }: Prediction): Fact[] {
  const trust = plan.checkedAgainst
    ? `checked against real runs of ${plan.checkedAgainst}`
    : "follows the sources only, not checked against real runs";
  return [
    ["Engine", `${plan.name} (${trust})`],
    ["Base mesh", `${counted(baseCells, "cell")}, from ${meshSource}`],
    ...(fieldSources.length > 0 ? [["Field", fieldSources.join(", ")] as const] : []),
  ];
}

function boundsReport(prediction: Prediction, common: Report["json"], bytesPerCell: number): Report {
  const { baseCells, unpredictable, notes } = prediction;
  const most = mostCells(prediction);
  const isLimited = most < Number.MAX_SAFE_INTEGER;
  const memory = estimateMemory(isLimited ? most : baseCells, bytesPerCell);
  const bounds = isLimited
    ? `${formatCount(baseCells)} to ${formatCount(most)} cells`
    : `at least ${counted(baseCells, "cell")}`;
  return {
    headline: bounds,
    tables: [],
    facts: [
      ...setUpFacts(prediction),
      ["Bounds", `${bounds}${isLimited ? ": from the base mesh to everything refined that may be" : ""}`],
      [memory.fact[0], `${memory.fact[1]}, at the ${isLimited ? "upper" : "lower"} bound`],
    ],
    notes: [`The dry run gives only bounds, because ${unpredictable}.`, ...notes],
    warnings: [],
    json: {
      ...common,
      peakCells: null,
      outcome: "bounds",
      bounds: { least: baseCells, most: isLimited ? most : null },
      ...memory.json,
    },
  };
}

export function reportOn(prediction: Prediction, options: { steps?: number; bytesPerCell?: number }): Report {
  const { mesh, plan, steps, ending, baseCells, nothingRefines } = prediction;
  const { bytesPerCell = defaultBytesPerCell } = options;
  const levels = levelsOf(prediction);
  const counts = steps.map(({ cells }) => cells);
  const common = {
    engine: plan.name,
    checkedAgainstRealRuns: plan.checkedAgainst !== undefined,
    baseCells,
    steps: counts,
    cellsPerLevel: levels.cells,
  };
  if (prediction.unpredictable) return boundsReport(prediction, common, bytesPerCell);

  const peakCells = counts.reduce((most, cells) => Math.max(most, cells), baseCells);
  const peakStep = peakCells === baseCells ? 0 : counts.indexOf(peakCells) + 1;
  const transient = steps.reduce((most, step) => Math.max(most, step.cellsBeforeMerging), peakCells);
  const overshoot = Math.max(peakCells - plan.maxCells, 0);
  const smallestCell = Math.min(...levels.smallest);
  const memory = estimateMemory(transient, bytesPerCell);
  const processors = reportProcessors(prediction);
  const total = `${counted(mesh.leafCount, "cell")}${peakCells > mesh.leafCount ? `, ${formatCount(peakCells)} at the peak` : ""}`;
  const frozen = prediction.reinitialised
    ? "The flow is not solved: the setFields regions are applied again after every step."
    : "The flow is not solved: the field is frozen, and children inherit their parent's value.";
  const facts: (Fact | false)[] = [
    ...setUpFacts(prediction),
    [
      "Result",
      `${counted(mesh.leafCount, "cell")}; ${describeEnding(prediction, options.steps !== undefined)}`,
    ],
    [
      "Peak",
      `${counted(peakCells, "cell")}, ${peakStep === 0 ? "at the start" : `after step ${formatCount(peakStep)}`}${transient > peakCells ? `; ${formatCount(transient)} within a step, before merging` : ""}`,
    ],
    overshoot > 0 && [
      "maxCells",
      `${formatCount(plan.maxCells)} is overshot by ${formatCount(overshoot)} (${formatCount((100 * overshoot) / plan.maxCells)}%): it is no cap`,
    ],
    [
      "Smallest cell",
      `${formatReal(smallestCell)} m (${prediction.flatAxes.length > 0 ? "square root of its area" : "cube root of its volume"})`,
    ],
    memory.fact,
    ...(processors?.facts ?? []),
  ];
  return {
    headline:
      ending.kind === "stopped" ? `More than ${total}` : nothingRefines ? `${total}: nothing refines` : total,
    tables: [stepTable(prediction, processors?.imbalances), levelTable(levels, mesh.leafCount)],
    facts: facts.filter((fact) => fact !== false),
    notes: [...(nothingRefines ? [`Nothing refines: ${nothingRefines}.`] : []), frozen, ...prediction.notes],
    warnings: [],
    json: {
      ...common,
      peakCells,
      outcome: ending.kind,
      period: ending.kind === "repeats" ? ending.period : null,
      split: steps.map(({ split }) => split.length),
      merged: steps.map(({ merged }) => merged.length),
      smallestCell,
      maxCellsOvershoot: overshoot,
      ...memory.json,
      ...processors?.json,
    },
  };
}
