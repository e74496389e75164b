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

interface Conditions {
  readonly runs?: number;
  readonly cwd?: string;
  readonly env?: NodeJS.ProcessEnv;
}

function measureOnce(command: readonly string[], { cwd = ".", env = {} }: Conditions): Cost {
  const folder = mkdtempSync(join(tmpdir(), "foamlens-time-"));
  const report = join(folder, "time");
  try {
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
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** As `measure`, with the commands taking turns, so that a drift in the machine's speed meets them alike. */
export function measureInTurn(commands: readonly (readonly string[])[], conditions: Conditions = {}): Cost[] {
  const { runs = 3 } = conditions;
  const rounds = Array.from({ length: runs }, () =>
    commands.map((command) => measureOnce(command, conditions)),
  );
  return commands.map((_, at) => {
    const costs = rounds.map((round) => round[at]!);
    return costs.sort((a, b) => a.cpuSeconds - b.cpuSeconds || a.wallSeconds - b.wallSeconds)[runs >> 1]!;
  });
}

/** The cost of a whole process: the median of `runs` by CPU time. Needs GNU time. */
export function measure(command: readonly string[], conditions?: Conditions): Cost {
  return measureInTurn([command], conditions)[0]!;
}

export function describeCost({ cpuSeconds, peakMegabytes }: Cost): string {
  return `${cpuSeconds.toFixed(2)} s CPU, ${Math.round(peakMegabytes)} MB`;
}
