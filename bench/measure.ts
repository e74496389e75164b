import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";

export interface Cost {
  readonly wallSeconds: number;
  readonly cpuSeconds: number;
  readonly peakMegabytes: number;
}

/** One line of the benchmark table. `met` is absent where there is no target or no baseline to hand. */
export interface Row {
  readonly work: string;
  readonly measured: string;
  readonly target: string;
  readonly met?: boolean;
}

/** Each `*.bench.ts` exports one as `benchmark`. `scratch` is an empty directory. */
export type Benchmark = (scratch: string) => Row[] | Promise<Row[]>;

export const foamlens = [process.execPath, resolve("dist/foamlens.js")];

/** The cost of a whole process: the median of `runs` by CPU time. Needs GNU time. */
export function measure(
  command: readonly string[],
  { runs = 3, cwd = ".", env = {} }: { runs?: number; cwd?: string; env?: NodeJS.ProcessEnv } = {},
): Cost {
  const folder = mkdtempSync(join(tmpdir(), "foamlens-time-"));
  const report = join(folder, "time");
  try {
    const costs = Array.from({ length: runs }, (): Cost => {
      const started = performance.now();
      const run = spawnSync("/usr/bin/time", ["-q", "-o", report, "-f", "%U %S %M", ...command], {
        cwd,
        // Extra certificates add about 90 ms to every start of Node.
        env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
        stdio: ["ignore", "ignore", "pipe"],
      });
      const wallSeconds = (performance.now() - started) / 1000;
      // Exit 1 is a check that found errors.
      if (run.status !== 0 && run.status !== 1) {
        throw new Error(`${command.join(" ")} failed: ${run.error ?? run.stderr}`);
      }
      const [user = 0, system = 0, kilobytes = 0] = readFileSync(report, "utf8").split(" ").map(Number);
      return { wallSeconds, cpuSeconds: user + system, peakMegabytes: kilobytes / 1024 };
    });
    return costs.sort((a, b) => a.cpuSeconds - b.cpuSeconds || a.wallSeconds - b.wallSeconds)[runs >> 1]!;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function describeCost({ cpuSeconds, peakMegabytes }: Cost): string {
  return `${cpuSeconds.toFixed(2)} s CPU, ${Math.round(peakMegabytes)} MB`;
}
