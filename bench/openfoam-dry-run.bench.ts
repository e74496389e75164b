import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeCost, foamlens, measure, type Benchmark, type Cost, type Row } from "./measure.ts";

const env = { WM_PROJECT_DIR: process.env.WM_PROJECT_DIR ?? "/usr/share/openfoam" };

function dryRun(folder: string, runs: number): { cells: string; cost: Cost } {
  const command = [...foamlens, "dry-run", folder, "--steps", "4", "--format", "json"];
  const { peakCells } = JSON.parse(spawnSync(command[0]!, command.slice(1), { encoding: "utf8" }).stdout) as {
    peakCells: number;
  };
  return { cells: peakCells.toLocaleString("en"), cost: measure(command, { runs }) };
}

/** blockMesh, setFields and interFoam with the flow frozen, on a copy; nothing if OpenFOAM is not installed. */
function solverCost(folder: string): Cost | undefined {
  if (spawnSync("interFoam", ["-help"], { env: { ...process.env, ...env } }).status !== 0) return undefined;
  const cwd = `${folder}-solved`;
  cpSync(folder, cwd, { recursive: true });
  const cost = measure(["sh", "-c", "blockMesh && setFields && interFoam || exit 2"], { runs: 1, cwd, env });
  rmSync(cwd, { recursive: true });
  return cost;
}

/** The middle one of three rounds, each of both programs in turn, since a shared machine's speed drifts. */
function sideBySide(folder: string): { small: ReturnType<typeof dryRun>; solver?: Cost; speedUp?: number } {
  const rounds = Array.from({ length: 3 }, () => {
    const [small, solver] = [dryRun(folder, 3), solverCost(folder)];
    return { small, solver, speedUp: solver && solver.cpuSeconds / small.cost.cpuSeconds };
  });
  return rounds.sort((a, b) => (a.speedUp ?? 0) - (b.speedUp ?? 0))[1]!;
}

export const benchmark: Benchmark = (scratch) => {
  const [million, tenMillion] = [join(scratch, "million"), join(scratch, "ten-million")];
  for (const folder of [million, tenMillion]) cpSync("test-fixtures/large-drop", folder, { recursive: true });
  // Refinement follows a surface, so the count grows with the square of the divisions.
  const blocks = join(tenMillion, "system/blockMeshDict");
  writeFileSync(blocks, readFileSync(blocks, "utf8").replace("(40 40 40)", "(118 118 118)"));
  const refinement = join(tenMillion, "constant/dynamicMeshDict");
  writeFileSync(refinement, readFileSync(refinement, "utf8").replace("2000000", "20000000"));

  const { small, solver, speedUp } = sideBySide(million);
  const large = dryRun(tenMillion, 1);
  const growth = large.cost.cpuSeconds / small.cost.cpuSeconds;
  return [
    {
      work: `OpenFOAM dry run to ${small.cells} cells`,
      measured:
        describeCost(small.cost) +
        (solver ? `; OpenFOAM ${describeCost(solver)}: ${speedUp!.toFixed(1)} times` : ""),
      target: "15 times OpenFOAM (goal 50), 400 MB",
      met: speedUp === undefined ? undefined : speedUp >= 15 && small.cost.peakMegabytes <= 400,
    },
    {
      work: `OpenFOAM dry run to ${large.cells} cells`,
      measured: `${describeCost(large.cost)}: ${growth.toFixed(1)} times`,
      target: "about 10 times",
      met: growth <= 11,
    },
  ] satisfies Row[];
};
