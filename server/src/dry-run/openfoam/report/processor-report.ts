import { formatCount, formatReal } from "../../figures.ts";
import type { Report } from "../../report.ts";
import { isDue } from "../engines/blast-amr.ts";
import type { Prediction } from "../prediction.ts";
import { imbalanceOf } from "../processors.ts";
import { changes } from "../simulate.ts";

const mostListed = 16;

interface ProcessorReport extends Pick<Report, "facts" | "json"> {
  /** At the start and after each step. */
  readonly imbalances: readonly number[];
}

/** The first step at which the balancer looks and finds too much imbalance, given that the run goes on as it ended. */
function firstRebalance(
  { plan, steps, ending, clock }: Prediction,
  imbalances: readonly number[],
): number | undefined {
  const { allowed, timing, onlyAfterChange } = plan.balancing!;
  const opening = Math.max(Math.ceil((timing.begin - clock.start) / clock.deltaT), steps.length);
  const period = "period" in ending ? (ending.kind === "settles" ? 1 : ending.period) : 0;
  const last = period === 0 ? steps.length : Math.min(opening + timing.interval * period, 1e7);
  for (let step = 1; step <= last; step++) {
    const like = step <= steps.length ? step : step - Math.ceil((step - steps.length) / period) * period;
    const looks =
      isDue(timing, step, clock.start + step * clock.deltaT) &&
      (!onlyAfterChange || changes(steps[like - 1]!));
    if (looks && imbalances[like]! > allowed) return step;
  }
  return undefined;
}

export function reportProcessors(prediction: Prediction): ProcessorReport | undefined {
  const { processors, plan, steps } = prediction;
  if (!processors) return undefined;
  const loads = processors.loads(steps);
  const imbalances = loads.map(imbalanceOf);
  const [counts, imbalance] = [loads.at(-1)!, imbalances.at(-1)!];
  const sorted = counts.toSorted((a, b) => a - b);
  const spread =
    counts.length <= mostListed
      ? counts.map(formatCount).join("; ")
      : `from ${formatCount(sorted[0]!)} to ${formatCount(sorted.at(-1)!)}`;
  const { balancing } = plan;
  const rebalance = balancing && firstRebalance(prediction, imbalances);
  const verdict = !balancing?.timing.enabled
    ? "nothing rebalances by cell count"
    : `${balancing.key} ${formatReal(balancing.allowed)} ${rebalance === undefined ? "is not exceeded when it is checked" : `first rebalances at step ${formatCount(rebalance)}`}`;
  return {
    imbalances,
    facts: [
      [
        "Processors",
        `${counts.length}, ${processors.decomposition.method}; cells on each, without rebalancing: ${spread}`,
      ],
      ["Imbalance", `${formatReal(imbalance, 3)}; ${verdict}`],
    ],
    json: {
      processors: {
        cells: counts,
        imbalance: imbalances.slice(1),
        allowableImbalance: balancing?.allowed ?? null,
        firstRebalanceStep: rebalance ?? null,
      },
    },
  };
}
