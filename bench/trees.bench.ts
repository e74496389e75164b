import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeCost, foamlens, measure, measureInTurn, type Benchmark, type Row } from "./measure.ts";
import { noTutorials, tutorials, tutorialsEtc } from "./tutorials.ts";

const sample = "test-fixtures/cases/dropAmr";

function allTutorials(): Row {
  const target = "6 s CPU, 500 MB";
  if (!tutorials) return { work: "`check` of all ESI tutorials", measured: noTutorials, target };
  const cases = execFileSync("find", [tutorials, "-path", "*/system/controlDict"], { encoding: "utf8" });
  const etc = tutorialsEtc ? ["--etc", tutorialsEtc] : [];
  const cost = measure([...foamlens, "check", tutorials, ...etc], { runs: 5 });
  return {
    work: `\`check\` of ${cases.trim().split("\n").length} ESI tutorials`,
    measured: describeCost(cost),
    target,
    met: cost.cpuSeconds <= 6 && cost.peakMegabytes <= 500,
  };
}

function manyResults(scratch: string): Row {
  const run = join(scratch, "run");
  cpSync(sample, run, { recursive: true });
  for (let step = 1; step <= 2500; step++) {
    for (const folder of [`${step / 1000}`, `processor${step - 1}/0`]) {
      mkdirSync(join(run, folder), { recursive: true });
      writeFileSync(join(run, folder, "U"), "FoamFile { format ascii; class volVectorField; object U; }\n");
    }
  }
  const checks = [sample, run].map((path) => [...foamlens, "check", path]);
  const [clean, full] = measureInTurn(checks, { runs: 11 }).map(({ cpuSeconds }) => cpuSeconds);
  return {
    work: "`check` of a case with 2,500 time and 2,500 processor folders",
    measured: `${full!.toFixed(2)} s CPU; without them ${clean!.toFixed(2)} s`,
    target: "as fast, within a quarter",
    met: full! <= 1.25 * clean!,
  };
}

function tenTimes(scratch: string): Row {
  const [few, many] = [500, 5000].map((count) => {
    const tree = join(scratch, `${count}`);
    for (let copy = 0; copy < count; copy++) cpSync(sample, join(tree, `${copy}`), { recursive: true });
    return measure([...foamlens, "check", tree], { runs: 1 });
  });
  return {
    work: "`check` of 5,000 small cases",
    measured: `${describeCost(many!)}; 500 take ${describeCost(few!)}`,
    target: "about 10 times the time, 500 MB",
    met: many!.cpuSeconds <= 11 * few!.cpuSeconds && many!.peakMegabytes <= 500,
  };
}

export const benchmark: Benchmark = (scratch) => [allTutorials(), manyResults(scratch), tenTimes(scratch)];
