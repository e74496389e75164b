import { spawnSync } from "node:child_process";

/** Runs one of OpenFOAM's programs in a case, and gives its output. Debian's `openfoam` package has them. */
export function openfoam(folder: string, command: string): string {
  const [program, ...args] = command.split(" ");
  const { status, error, stdout, stderr } = spawnSync(program!, args, {
    cwd: folder,
    env: { WM_PROJECT_DIR: "/usr/share/openfoam", ...process.env, PWD: folder },
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    timeout: Number(process.env.FOAM_TIMEOUT ?? 120_000),
  });
  if (status !== 0) throw new Error(`${command} failed: ${error ?? stderr.slice(0, 600)}`);
  return stdout;
}

/** The cell count after each time step in a solver's log. */
export function cellsPerStep(log: string, baseCells: number): number[] {
  let cells = baseCells;
  return log
    .split(/^Time = .*$/m)
    .slice(1)
    .map(
      (step) =>
        (cells = Number([...step.matchAll(/^(?:Unr|R)efined from \d+ to (\d+)/gm)].at(-1)?.[1] ?? cells)),
    );
}
