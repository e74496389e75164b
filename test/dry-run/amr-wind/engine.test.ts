import fc from "fast-check";
import { expect, test } from "vitest";
import { compileUdf } from "../../../server/src/case/amr-wind/compile.ts";
import { realOperations } from "../../../server/src/case/amr-wind/functions.ts";
import { buildMesh } from "../../../server/src/dry-run/amr-wind/mesh.ts";
import { triple, type MeshPlan } from "../../../server/src/dry-run/amr-wind/plan.ts";
import { udfSolid } from "../../../server/src/dry-run/amr-wind/udf-solid.ts";
import { plans, taggers } from "./arbitrary-plan.ts";
import { plainMesh } from "./oracle-grids.ts";
import { cellsOf } from "./oracle-tags.ts";
import { polygon, run, site } from "./support.ts";

/** FOAMLENS_RUNS=50 makes fifty times as many, for a deeper search. */
const runs = (count: number) => ({
  seed: 3,
  numRuns: count * Number(process.env.FOAMLENS_RUNS ?? 1),
  endOnFailure: true,
});

function expectPlainMesh(plan: MeshPlan): number {
  const mesh = buildMesh(plan, () => {}).map(({ grids, tagged }) => ({ grids, tagged }));
  expect(JSON.stringify(mesh)).toBe(JSON.stringify(plainMesh(plan)));
  return mesh.length;
}

test("the mesh is the one made cell by cell", () => {
  const depths = new Set<number>();
  fc.assert(
    fc.property(plans, (plan) => void depths.add(expectPlainMesh(plan))),
    runs(30),
  );
  expect(depths).toContain(4);
});

test("so is that of grids larger than a brick, a page and a word", () => {
  const level = {
    blockingFactor: [2, 4, 2],
    maxGridSize: [48, 40, 48],
    errorBuffer: [1, 0, 1],
    ratio: [2, 2, 2],
  } as const;
  fc.assert(
    fc.property(plans, fc.noBias(taggers), (plan, some) => {
      expectPlainMesh({
        ...plan,
        baseCells: [48, 34, 44],
        periodic: [false, plan.periodic[1], false],
        levels: [level, level],
        settlingPasses: 0,
        taggers: some,
      });
    }),
    runs(4),
  );
});

test("a udf's verdict on a box holds at every point of it", () => {
  const { expression } = fc.letrec<{ expression: string; call: string }>((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom("x", "y", "z", "t", "0", "1", "2", "3", "0.5"),
      tie("call"),
      tie("call"),
      tie("call"),
    ),
    call: fc
      .tuple(
        fc.constantFrom(...realOperations.keys()),
        tie("expression"),
        tie("expression"),
        tie("expression"),
      )
      .map(([name, ...operands]) => {
        if (name === "unary -") return `(-${operands[0]})`;
        if (/^(?:\W+|and|or)$/.test(name)) return `(${operands[0]} ${name} ${operands[1]})`;
        return `${name}(${operands.slice(0, realOperations.get(name)!.length).join()})`;
      }),
  }));
  const corner = fc.array(fc.integer({ min: -8, max: 8 }), { minLength: 3, maxLength: 3 });
  let settled = 0;
  fc.assert(
    fc.property(
      fc.noBias(expression),
      fc.constantFrom("", "> 0.5", "<= y", "< -1"),
      corner,
      (text, test, low) => {
        fc.pre(!text.includes("jn"));
        const solid = udfSolid(compileUdf(`${text} ${test}`));
        const coverage = solid.coverage({
          low: triple((d) => low[d] / 2),
          high: triple((d) => low[d] / 2 + 1.5),
        });
        if (coverage === "some") return true;
        settled++;
        return cellsOf([...low, ...low.map((v) => v + 3)]).every(
          ([x, y, z]) => solid.contains(x / 2, y / 2, z / 2) === (coverage === "all"),
        );
      },
    ),
    runs(2000),
  );
  expect(settled).toBeGreaterThan(500);
});

test("closing or reversing a ring never changes the mesh", () => {
  // Multiples of 5 m put many cell centres on edges and vertices.
  const coordinate = fc.integer({ min: -20, max: 276 }).map((n) => 5 * n);
  const ring = fc.noBias(fc.array(fc.tuple(coordinate, coordinate), { minLength: 3, maxLength: 9 }));
  type Ring = [number, number][];
  const gridsOf = (exterior: Ring, hole: Ring) =>
    run(
      site({
        a: polygon(exterior.flat().join(" "), `poly_num_holes = 1\npoly_hole_0 = ${hole.flat().join(" ")}`),
      }),
    ).mesh.map(({ grids, tagged }) => JSON.stringify([grids, tagged]));
  const closed = (points: Ring) => [...points, points[0]];
  fc.assert(
    fc.property(ring, ring, (exterior, hole) => {
      const mesh = gridsOf(exterior, hole);
      fc.pre(mesh.length > 1);
      expect(gridsOf(closed(exterior), hole)).toEqual(mesh);
      expect(gridsOf(exterior.toReversed(), closed(hole))).toEqual(mesh);
      expect(gridsOf(closed(exterior), closed(hole).toReversed())).toEqual(mesh);
    }),
    runs(20),
  );
});
