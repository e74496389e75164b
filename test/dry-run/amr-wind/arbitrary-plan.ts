import fc from "fast-check";
import { compileUdf } from "../../../server/src/case/amr-wind/compile.ts";
import {
  triple,
  type MeshPlan,
  type RealBox,
  type Region,
  type Tagger,
} from "../../../server/src/dry-run/amr-wind/plan.ts";
import { udfSolid } from "../../../server/src/dry-run/amr-wind/udf-solid.ts";

export const domain: RealBox = { low: [0, 0, 0], high: [240, 240, 240] };

const three = <T>(each: fc.Arbitrary<T>) => fc.tuple(each, each, each);

/** Often a multiple of 2.5, which puts faces and edges right on cell centres. */
const between = (min: number, max: number) =>
  fc.noBias(
    fc.oneof(
      fc.integer({ min: Math.ceil(min / 2.5), max: Math.floor(max / 2.5) }).map((n) => n * 2.5),
      fc.integer({ min: min * 10, max: max * 10 }).map((n) => n / 10),
    ),
  );

const point = three(between(-20, 240));
const realBox = fc
  .tuple(point, three(between(0, 120)))
  .map(([low, size]) => ({ low, high: triple((d) => low[d] + size[d]) }));
const limits = fc.oneof(fc.constant(domain), fc.constant(domain), realBox);
const ring = fc
  .array(fc.tuple(between(-20, 260), between(-20, 260)), { maxLength: 7 })
  .map((ps) => Float64Array.from(ps.flat()));
const nodes = fc
  .uniqueArray(between(-60, 300), { minLength: 1, maxLength: 5 })
  .map((all) => Float64Array.from(all).sort());
const ratios = fc.array(fc.constantFrom(0, 0, 0.15, 0.5), { maxLength: 2 });
const slant = fc.oneof(fc.constant(0), between(-40, 40));

const terrain = fc.record({
  kind: fc.constant("terrain" as const),
  ground: fc.record({
    xs: nodes,
    ys: nodes,
    heights: fc.array(between(0, 130), { minLength: 25, maxLength: 25 }).map((all) => Float64Array.from(all)),
  }),
  distance: between(-5, 50),
  footprint: fc.record({ exterior: ring, holes: fc.array(ring, { maxLength: 2 }) }),
  limits,
  bufferRatiosLow: ratios,
  bufferRatiosHigh: ratios,
});

const box = fc
  .tuple(point, three(between(-10, 130)), three(three(slant)))
  .map(([origin, size, slants]): Region => ({
    kind: "box",
    origin,
    edges: triple((edge) => triple((d) => (d === edge ? size[d] : slants[edge][d]))),
  }));

const cylinder = fc
  .tuple(
    point,
    three(fc.oneof(slant, between(-150, 150))),
    between(0, 70),
    fc.oneof(fc.constant(0), between(0, 40)),
  )
  .map(([start, axis, outerRadius, innerRadius]): Region => ({
    kind: "cylinder",
    start,
    end: triple((d) => start[d] + axis[d]),
    innerRadius,
    outerRadius,
  }));

const udf = fc
  .tuple(point, between(10, 70), limits, fc.nat(2))
  .map(([[a, b, c], r, within, kind]): Region => {
    const text = [
      `(x - ${a})^2 + (y - ${b})^2 + (z - ${c})^2 < ${r}^2`,
      `h = ${c} + 20*sin(x/${r}); abs(z - h) <= 9 and y > ${b}`,
      `if(x > ${a}, 0, fmod(y, 90) < 7 and z < ${r})`,
    ][kind];
    return { kind: "udf", solid: udfSolid(compileUdf(text)), limits: within };
  });

const shaped = fc.record({
  operator: fc.noBias(
    fc.constantFrom("or", "or", "or", "or", "or", "or", "or", "and", "and_not", "and_not", "or_not"),
  ),
  minLevel: fc.constantFrom(0, 0, 0, 1),
  maxLevel: fc.constantFrom(0, 1, 9, 9),
  regions: fc.oneof(
    fc.tuple(terrain),
    fc.array(fc.oneof(box, cylinder, udf), { minLength: 1, maxLength: 2 }),
  ),
});

const fixed = fc
  .array(fc.array(realBox, { maxLength: 2 }), { minLength: 1, maxLength: 3 })
  .map((boxesByLevel): Tagger => ({
    operator: "or",
    minLevel: 0,
    maxLevel: 9,
    regions: [{ kind: "static", boxesByLevel }],
  }));

export const taggers = fc.array<Tagger>(fc.oneof(shaped, shaped, shaped, fixed), {
  minLength: 1,
  maxLength: 3,
});

const level = fc.record({
  blockingFactor: three(fc.constantFrom(2, 4, 4, 8)),
  maxGridSize: three(fc.constantFrom(8, 16, 24, 40)),
  errorBuffer: three(fc.constantFrom(0, 1, 1, 2)),
  ratio: fc.constantFrom([2, 2, 2], [2, 2, 2], [2, 2, 2], [2, 1, 2], [3, 2, 1], [1, 2, 4]),
});

/** Small enough to mesh one cell at a time. */
export const plans: fc.Arbitrary<MeshPlan> = fc.noBias(
  fc.record({
    domain: fc.constant(domain),
    baseCells: three(fc.constantFrom(8, 8, 12, 16)),
    periodic: three(fc.boolean()),
    levels: fc.array(level, { minLength: 2, maxLength: 4 }),
    gridEfficiency: fc.constantFrom(0.5, 0.7, 0.7, 0.9, 1),
    nestingWidth: fc.constantFrom(0, 1, 1, 2),
    settlingPasses: fc.constantFrom(0, 4, 4),
    ranks: fc.constant(1),
    splitForRanks: fc.constant([true, true, true] as const),
    taggers,
  }),
);
