import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describeCost, foamlens, measure, type Benchmark, type Cost, type Row } from "./measure.ts";

/** A valid star. With `jagged`, every edge is long and has thousands of others beside it: the hard case. */
function inputWith(vertices: number, jagged: boolean): string {
  const points = Array.from({ length: vertices + 1 }, (_, index) => {
    const vertex = index % vertices;
    const angle = (2 * Math.PI * vertex) / vertices;
    const radius = 40_000 - (jagged ? (vertex * 7919) % 20_011 : 2000 * Math.sin(50 * angle));
    return [Math.cos, Math.sin].map((wave) => (50_000 + radius * wave(angle)).toFixed(4)).join(" ");
  });
  return `geometry.prob_hi = 100000 100000 1000
amr.n_cell = 64 64 8
amr.max_level = 1
tagging.labels = site
tagging.site.type = TerrainRefinement
tagging.site.vertical_distance = 50
tagging.site.poly_exterior = ${points.join(" \\\n  ")}
`;
}

export const benchmark: Benchmark = (scratch) => {
  writeFileSync(join(scratch, "terrain.amrwind"), "2 2\n0 100000\n0 100000\n0 0 0 0\n");
  const costOf = (vertices: number, jagged: boolean): Cost => {
    writeFileSync(join(scratch, "site.inp"), inputWith(vertices, jagged));
    return measure([...foamlens, "check", "site.inp"], { cwd: scratch });
  };
  return [false, true].flatMap((jagged): Row[] => {
    const [small, large] = [costOf(100_000, jagged), costOf(1_000_000, jagged)];
    const work = `\`check\` of a ${jagged ? "jagged" : "smooth"} polygon`;
    const growth = large.cpuSeconds / small.cpuSeconds;
    return [
      {
        work: `${work} of 100,000 vertices`,
        measured: describeCost(small),
        target: "1 s",
        met: small.cpuSeconds <= 1,
      },
      {
        work: `${work} of 1,000,000 vertices`,
        measured: `${describeCost(large)}: ${growth.toFixed(1)} times`,
        target: "about 10 times",
        met: growth <= 11,
      },
    ];
  });
};
