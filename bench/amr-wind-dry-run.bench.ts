import { execFileSync } from "node:child_process";
import { formatCount } from "../server/src/dry-run/figures.ts";
import { describeCost, foamlens, measure, type Benchmark, type Cost, type Row } from "./measure.ts";

const farm = "test-fixtures/amr-wind/wind-farm-large/case.inp";

/** AMReX's own meshing of the farm, at the low end of the 33 to 40 s recorded with the fixture. Not run here. */
const amrexSeconds = 33;

function dryRun(input: string, ...overrides: string[]): Cost & { cells: string } {
  const command = [...foamlens, "dry-run", input, ...overrides, "--format", "json"];
  const { totalCells } = JSON.parse(execFileSync(command[0]!, command.slice(1), { encoding: "utf8" })) as {
    totalCells: number;
  };
  return { ...measure(command), cells: `${formatCount(totalCells)} cells` };
}

function scaled(work: string, cost: Cost & { cells: string }, base: Cost, most: number): Row {
  const factor = cost.cpuSeconds / base.cpuSeconds;
  return {
    work: `${work}, ${cost.cells}`,
    measured: `${describeCost(cost)}; ${factor.toFixed(1)} times`,
    target: `${most} times the CPU`,
    met: factor <= most,
  };
}

export const benchmark: Benchmark = () => {
  const large = dryRun(farm);
  const billion = dryRun(farm, "amr.n_cell=384 384 288");
  const speedUp = amrexSeconds / large.cpuSeconds;
  return [
    {
      work: `AMR-Wind dry run of wind-farm-large, ${large.cells}`,
      measured: describeCost(large),
      target: "1.1 s, 300 MB",
      met: large.cpuSeconds <= 1.1 && large.peakMegabytes <= 300,
    },
    {
      work: `the same against AMReX's recorded ${amrexSeconds} s`,
      measured: `${Math.round(speedUp)} times faster`,
      target: "goal: 100 times",
      met: speedUp >= 100,
    },
    scaled("ten times the footprint", dryRun(farm, "amr.n_cell=408 408 96"), large, 10),
    scaled("ten times the cells in height", dryRun(farm, "amr.n_cell=128 128 960"), large, 10),
    {
      work: `three times as fine each way, ${billion.cells}`,
      measured: describeCost(billion),
      target: "a laptop: 10 s, 1000 MB",
      met: billion.cpuSeconds <= 10 && billion.peakMegabytes <= 1000,
    },
    {
      work: "preview of wind-farm-large",
      measured: describeCost(measure([...foamlens, "preview", farm, "-o", "-"])),
      target: "",
    },
  ];
};
