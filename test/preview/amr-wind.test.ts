import { inflateSync } from "node:zlib";
import { expect, test } from "vitest";
import { textOf } from "../../server/src/case/source-file.ts";
import { createScene } from "../../server/src/preview/amr-wind/scene.ts";
import { render } from "../../server/src/preview/render.ts";
import type { View } from "../../server/src/preview/view.ts";
import { cube, polygon, recorded, requestFor, site } from "../dry-run/amr-wind/support.ts";
import type { Tree } from "../support/workspace.ts";

const closed = "200 200 600 200 600 500 200 500 200 200";
const draw = (tree: Tree, view: View = {}) => render(createScene(requestFor(tree)), view);
const count = (svg: string, text: string) => svg.split(text).length - 1;

/** The places, in pixels, of the elements that follow a pattern. */
const placesOf = (svg: string, before: string) =>
  [...svg.matchAll(new RegExp(`${before}transform="translate\\(([^ ]+) ([^)]+)\\)`, "g"))].map(([, x, y]) => [
    Number(x),
    Number(y),
  ]);
const verticesIn = (svg: string) => placesOf(svg, 'data-neighbours="[^"]*" ');

test("the plan is to scale, with y up", () => {
  const [a, b, c] = verticesIn(draw(site({ a: polygon(closed) })).svg);
  expect((b[0] - a[0]) / (b[1] - c[1])).toBeCloseTo(400 / 300, 2);
});

test("a closed ring's first vertex stands for both of its spellings", () => {
  const { handles, svg } = draw(site({ a: polygon("2e2 200 600 200 600 500 200.0 200") }));
  expect(handles.map(({ places }) => places.map(({ x }) => textOf(x)))).toEqual([
    ["2e2", "200.0"],
    ["600"],
    ["600"],
  ]);
  expect(svg).not.toContain("missing-edge");
});

test("arrows follow the ring's direction", () => {
  const anglesOf = (ring: string) =>
    [...draw(site({ a: polygon(ring) })).svg.matchAll(/class="arrow"[^>]*rotate\(([^)]+)/g)]
      .map(([, angle]) => Number(angle))
      .slice(0, 2);
  expect(anglesOf(closed)).toEqual([0, -90]);
  expect(anglesOf("200 200 200 500 600 500 600 200 200 200")).toEqual([-90, 0]);
});

test("an unclosed bow tie has its missing edge dashed and its crossing marked", () => {
  const { svg } = draw(site({ a: polygon("200 200 600 600 600 200 200 600") }));
  const [from, to] = verticesIn(svg);
  const [[x, y]] = placesOf(svg, 'class="fault"[^>]*><g ');
  expect(x).toBeCloseTo((from[0] + to[0]) / 2, 1);
  expect(y).toBeCloseTo((from[1] + to[1]) / 2, 1);
  expect(svg).toMatch(/class="missing-edge"[^>]*stroke-dasharray/);
});

test("a polygon is drawn with no mesh keys, no type and a half-typed number", () => {
  const { svg, handles, controls } = draw({
    "case.inp": "tagging.a.poly_exterior = 0 0 10 0 1e 5 10 10 0 10 7",
  });
  expect(handles.map(({ x, y }) => [x, y])).toEqual([
    [0, 0],
    [10, 0],
    [10, 10],
    [0, 10],
  ]);
  expect(svg).toContain("a (not listed)");
  expect(svg).toContain("is missing");
  expect(controls).toEqual({});
});

test("the slice goes through the finest region unless moved, and shows the levels that it cuts", () => {
  const tree = site({ a: cube("100 900 0", 200) });
  const levelsCut = (view: View) => count(draw(tree, view).svg.split('data-figure="slice')[1], "data-level");
  expect(draw(tree).controls.slice).toEqual({
    axes: ["x", "y"],
    axis: "y",
    min: 0,
    max: 1280,
    position: 1000,
  });
  expect([{}, { position: 100 }, { axis: "x" as const, position: 100 }].map(levelsCut)).toEqual([3, 1, 3]);
});

test("zooming in keeps the page's size and leaves out what is not in view", () => {
  const tree = site({ a: polygon(closed) });
  const zoomed = draw(tree, { windows: { plan: { left: 590, right: 610, bottom: 490, top: 510 } } });
  expect(zoomed.handles).toMatchObject([{ x: 600, y: 500 }]);
  expect(/viewBox="[^"]*"/.exec(zoomed.svg)![0]).toBe(/viewBox="[^"]*"/.exec(draw(tree).svg)![0]);
});

test("a label's name stays text", () => {
  const name = "a-b_script";
  const scene = createScene(
    requestFor(site({ [name]: polygon(closed) }, `tagging.labels = ${name} "<script>&'"`)),
  );
  const { svg } = render({ ...scene, title: '"><script>\0' }, {});
  expect(svg).toContain("&#60;script&#62;&#38;");
  expect(svg).not.toMatch(/<script|<style| style=|\0/);
});

test("the terrain is a whole PNG, shaded unevenly", () => {
  const png = Buffer.from(/base64,([^"]+)/.exec(draw(recorded("terrain-utm")).svg)![1], "base64");
  const lines = inflateSync(png.subarray(41, -16));
  expect(lines.length).toBe((4 * png.readUInt32BE(16) + 1) * png.readUInt32BE(20));
  expect(new Set(lines).size).toBeGreaterThan(10);
});

test.each(["mixed-labels", "udf-sphere", "cylinder-annulus", "box-rotated", "terrain-smaller-than-domain"])(
  "%s draws in finite numbers",
  (name) => {
    for (const axis of ["x", "y"] as const) {
      const { svg } = draw(recorded(name), { axis, theme: "dark", width: 400 });
      expect(svg.replace(/base64,[^"]+/, "")).not.toMatch(/NaN|Infinity|undefined/);
      expect(svg).toContain('class="region"');
    }
  },
);

test.each(["1e308 0 -1e308 0 0 1e308", "5 5 5 5 5 5", "nan 0 inf 1 2 2"])(
  "the ring %s does no harm",
  (ring) => {
    for (const tree of [site({ a: polygon(ring) }), { "case.inp": `tagging.a.poly_exterior = ${ring}` }]) {
      expect(draw(tree).svg.replace(/base64,[^"]+/, "")).not.toMatch(/="[^"]*(?:NaN|Infinity)/);
    }
  },
);
