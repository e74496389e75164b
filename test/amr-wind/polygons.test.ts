import fc from "fast-check";
import Coordinate from "jsts/org/locationtech/jts/geom/Coordinate.js";
import GeometryFactory from "jsts/org/locationtech/jts/geom/GeometryFactory.js";
import IsValidOp from "jsts/org/locationtech/jts/operation/valid/IsValidOp.js";
import { describe, expect, test } from "vitest";
import { polygonFaults } from "../../server/src/geometry/validity.ts";
import { check, findingsIn, fixed } from "../support/check.ts";
import { allRules, terrain } from "./inputs.ts";

const square = "poly_exterior = 0 0  90 0  90 90  0 90  0 0";
const withHoles = (...holes: string[]) =>
  terrain(
    square,
    `poly_num_holes = ${holes.length}`,
    ...holes.map((hole, number) => `poly_hole_${number} = ${hole}`),
  );
const [small, other] = ["10 10  10 20  20 10  10 10", "50 50  50 60  60 50  50 50"];
const validity = { only: /^polygon\/invalid/ };

describe("validity", () => {
  test.each(
    [
      terrain("poly_exterior = «warning polygon/invalid-too-few-points: 0 0  5 5  5 5  0 0»"),
      terrain("poly_exterior = 0 0  90 90  «warning polygon/invalid-self-intersection: 90 0  0 90»  0 0"),
      terrain("poly_exterior = 0 0  90 0  99 0  «warning polygon/invalid-self-intersection: 90 0»  0 90"),
      terrain("poly_exterior = 0 0  90 0  90 90  «warning polygon/invalid-self-intersection: 45 0»  0 90"),
      terrain("poly_exterior = 0 0  0 0  45 0  90 0  90 90  0 0  0 0"),
      terrain("poly_exterior = 0 0  «warning polygon/invalid-coordinate: inf» 0  90 90"),
      withHoles("«warning polygon/invalid-hole-crossing: 80 10  99 10»  80 20"),
      withHoles("«warning polygon/invalid-hole-outside: 100 10  120 10  100 20»"),
      withHoles("5 5  5 80  80 5", `«warning polygon/invalid-holes-nested: ${small}»`),
      withHoles(small, "«warning polygon/invalid-holes-overlap: 10 10»  10 20  20 10"),
      withHoles("0 40  «warning polygon/invalid-disconnected: 90 40»  45 60"),
      withHoles("0 40  20 50  20 30", "0 40  5 80  10 60"),
    ].map((tree) => [tree["case.inp"]!.slice(-70), tree] as const),
  )("%j", (_, tree) => check(tree, validity));

  test("the crossing is named, with the other edge", async () => {
    const [finding] = await findingsIn(terrain("poly_exterior = 0 0  90 90  90 0  0 90"), validity);
    expect(finding!.message).toContain("crosses itself at 45 45");
    expect(finding!.related.map(({ at }) => at.file.text.slice(at.start, at.end))).toEqual(["0 0  90 90"]);
  });

  test("it agrees with JTS on a coarse grid, where rings often touch", () => {
    const factory = new GeometryFactory();
    const point = (size: number) => fc.tuple(fc.nat(size), fc.nat(size));
    const frame = fc.constant([
      [0, 0],
      [6, 0],
      [6, 6],
      [0, 6],
    ]);
    const hole = fc
      .tuple(point(4), fc.array(point(2), { minLength: 3, maxLength: 4 }))
      .map(([[x, y], ring]) => ring.map(([u, v]) => [x + u, y + v]));
    const polygons = fc.tuple(
      fc.oneof(frame, frame, fc.array(point(6), { minLength: 3, maxLength: 6 })),
      fc.array(hole, { maxLength: 3 }),
    );
    const verdicts = fc.sample(polygons, { seed: 1, numRuns: 3000 }).map(([exterior, holes]) => {
      const rings = [exterior, ...holes];
      const [shell, ...inner] = rings.map((ring) =>
        factory.createLinearRing([...ring, ring[0]!].map(([x, y]) => new Coordinate(x, y))),
      );
      const isValid = new IsValidOp(factory.createPolygon(shell, inner)).isValid();
      expect(
        polygonFaults(rings.map((ring) => Float64Array.from(ring.flat()))).length === 0,
        JSON.stringify(rings),
      ).toBe(isValid);
      return isValid;
    });
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(500);
  });

  test("a jagged ring with thousands of edges in the sweep", () => {
    const count = 20_000;
    const ring = Float64Array.from({ length: 2 * count }, (_, index) => {
      const vertex = index >> 1;
      return (
        (500 + ((vertex * 7919) % 499)) * (index % 2 ? Math.sin : Math.cos)((2 * Math.PI * vertex) / count)
      );
    });
    expect(polygonFaults([ring, Float64Array.of(0, 0, 0, 9, 9, 0)])).toEqual([]);
    ring.set(ring.slice(10_100, 10_102), 10_000);
    expect(polygonFaults([ring])).toMatchObject([{ kind: "self-intersection" }]);
  });
});

describe("closure and orientation", () => {
  const ring = (text: string) => terrain(`poly_exterior = ${text} # site`);

  test("closing repeats the first point as it is spelt and spaced", async () => {
    const open = "1e1\t+0. \\\r\n    90\t0 \\\r\n    «warning polygon/unclosed: 2*45\t90»";
    await check(ring(open), allRules);
    expect(await fixed(ring(open), "polygon/unclosed")).toEqual(
      ring("1e1\t+0. \\\r\n    90\t0 \\\r\n    2*45\t90 \\\r\n    1e1\t+0."),
    );
  });

  test.each([
    ['0 0  0 9e1 \\\n  "45 * 2" 90.  90 0  0.0 0', '0 0  90 0 \\\n  "45 * 2" 90.  0 9e1  0.0 0'],
    ["0 0  0 90  90 0", "0 0  90 0  0 90"],
    ["0 0  (0)90  90 (0)#", "0 0  90 (0)  (0) 90 #"],
    ["[0, 0, 0, 90, 90, 0]", "[0, 0, 90, 0, 0, 90]"],
  ])("reversing %j moves only the numbers", async (before, after) => {
    expect(await fixed(ring(before), "polygon/orientation")).toEqual(ring(after));
  });

  test("a setting flips or silences the convention", async () => {
    const flagged = async (polygonOrientation: "counterclockwise" | "clockwise" | "any") =>
      (await findingsIn(withHoles("10 10  20 10  10 20  10 10"), { ...allRules, polygonOrientation })).map(
        ({ message }) => message.split(" ")[0],
      );
    expect([await flagged("counterclockwise"), await flagged("clockwise"), await flagged("any")]).toEqual([
      ["poly_hole_0"],
      ["poly_exterior"],
      [],
    ]);
  });

  test("they are checked with nothing else in the file", () =>
    check(
      {
        "a.inp":
          "«info polygon/orientation: tagging.p.poly_exterior» = 0 0 0 9 «warning polygon/unclosed: 9 0»",
      },
      { only: /^polygon/ },
    ));
});

describe("keys", () => {
  const count = (number: number) => `poly_num_holes = «warning polygon/hole-count: ${number}»`;
  const both = [`poly_hole_0 = ${small}`, `poly_hole_1 = ${other}`];

  test.each([
    [[count(1), ...both], false],
    [[count(5), ...both], true],
    [[count(2), `poly_hole_1 = ${small}`, `poly_hole_2 = ${other}`], false],
    [[count(2e9), `poly_hole_0 = ${small}`, `poly_hole_7 = ${other}`], true],
    [[`«warning polygon/hole-count: poly_hole_0» = ${small}`, both[1]!], false],
  ])("the holes %j", async (lines, keepsMesh) => {
    const [finding] = await check(terrain(square, ...lines), allRules);
    expect(finding!.fixes[0]!.safe).toBe(keepsMesh);
    expect(await fixed(terrain(square, ...lines), "polygon/hole-count")).toEqual(withHoles(small, other));
  });

  test.each([
    [["poly_exterior = 0 0  90 0  90 90  «error polygon/odd-coordinates: 0»"]],
    [[square, count(0), "poly_hole_0 = 1 2 3"]],
    [["poly_num_holes = 1", `«warning polygon/no-exterior: poly_hole_0» = ${small}`]],
    [[square, "poly_num_holes = 1", `«warning amr-wind/misspelt-key: poly_hole0» = ${small}`]],
    [["«warning tagging/outside-domain: poly_exterior» = 900 0  990 0  990 90  900 0"]],
  ])("%j", (lines) => check(terrain(...lines), allRules));

  test("poly_outer becomes poly_exterior, without its count", async () => {
    const tree = terrain("«warning polygon/poly-outer: poly_outer» = 5 0 0  90 0  90 90  0 90  0 0");
    await check(tree, allRules);
    expect(await fixed(tree, "polygon/poly-outer")).toEqual(terrain(square));
  });
});
