import { appendFileSync, cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeCost, foamlens, measureInTurn, type Benchmark, type Cost, type Row } from "./measure.ts";

const debianOpenFoam = "/usr/share/openfoam";

/** The duct case on a mesh of this many cells, with a vector of 29 bytes in each. */
function writeCase(root: string, cells: number): string {
  cpSync("test-fixtures/cases/ductRas", root, { recursive: true });
  const blockMesh = join(root, "system/blockMeshDict");
  const divisions = `$1(${cells / 1000} 1000 1)`;
  writeFileSync(blockMesh, readFileSync(blockMesh, "utf8").replace(/(hex \([^)]*\) )\([^)]*\)/, divisions));

  const field = join(root, "0/U");
  const [before, after] = readFileSync(field, "utf8").split(/(?<=internalField )[^;]*/);
  const vector = (cell: number): string =>
    `(${[1, 2, 3].map((axis) => Math.abs(Math.sin(cell * axis)).toFixed(6)).join(" ")})\n`;
  const thousand = Array.from({ length: 1000 }, (_, cell) => vector(cell)).join("");
  writeFileSync(field, `${before}nonuniform List<vector>\n${cells}\n(\n`);
  for (let written = 0; written < cells; written += 1000) appendFileSync(field, thousand);
  appendFileSync(field, `)\n${after}`);
  return field;
}

const baselines = [
  ["prints it", []],
  ["prints one entry", ["-entry", "dimensions"]],
] as const;

export const benchmark: Benchmark = (scratch) => {
  const field = writeCase(join(scratch, "million"), 1e6);
  const rivals = existsSync(debianOpenFoam) ? baselines : [];
  const [ours, tenfold, ...others] = measureInTurn(
    [
      [...foamlens, "check", field],
      [...foamlens, "check", writeCase(join(scratch, "ten-million"), 1e7)],
      ...rivals.map(([, flags]) => ["foamDictionary", ...flags, field]),
    ],
    { runs: 7, env: { WM_PROJECT_DIR: debianOpenFoam } },
  ) as [Cost, Cost, ...Cost[]];
  const compared = rivals.map(([does], at): Row => {
    const theirs = others[at]!;
    const speedUp = theirs.cpuSeconds / ours.cpuSeconds;
    return {
      work: `the same against \`foamDictionary\`, which ${does}`,
      measured: `${speedUp.toFixed(1)} times faster (${describeCost(theirs)})`,
      target: "3 times faster",
      met: speedUp >= 3,
    };
  });
  const growth = tenfold.cpuSeconds / ours.cpuSeconds;
  return [
    {
      work: "`check` of a field with a million vectors (29 MB)",
      measured: describeCost(ours),
      target: "200 MB",
      met: ours.peakMegabytes <= 200,
    },
    ...compared,
    {
      work: "the same with ten million vectors",
      measured: `${describeCost(tenfold)}; ${growth.toFixed(1)} times the CPU`,
      target: "about 10 times",
      met: growth <= 12,
    },
  ];
};
