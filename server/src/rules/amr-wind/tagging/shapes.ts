import { textOf } from "../../../case/source-file.ts";
import { cross, dot, length, minus } from "../../../geometry/vectors.ts";
import { perAxis, type Bounds } from "../../../schema/amr-wind/mesh.ts";
import { axes, type Vector } from "../../../schema/amr-wind/option.ts";
import type { Section } from "../../../schema/amr-wind/section.ts";
import type { Shape, Solid } from "../../../schema/amr-wind/shapes.ts";
import type { DiagnosticKind, Report } from "../../rule.ts";
import type { InputRule } from "../subject.ts";
import { emptyShape, missOf, outsideDomain } from "./bounds.ts";

const leftHanded: DiagnosticKind = {
  code: "tagging/left-handed-box",
  severity: "warning",
  summary: "A box's three edges are left-handed, so it tags nothing.",
  explanation:
    "The solver finds the inside of a box from the cross products of `xaxis`, `yaxis` and `zaxis`. If they " +
    "are left-handed, as when one of them points backwards, every cell counts as outside. Swapping two " +
    "edges describes the same box the right way round.",
};

/** Each of these gives the bounds of a shape that has an inside, and reports one that has none. */
function boxBounds(
  { name, section }: Shape,
  { origin, edges }: Solid & { type: "box" },
  report: Report,
): Bounds | undefined {
  const volume = dot(edges[0], cross(edges[1], edges[2]));
  if (volume > 0) {
    const corner = (pick: typeof Math.min): Vector =>
      perAxis((axis) => edges.reduce((sum, edge) => sum + pick(edge[axis], 0), origin[axis]));
    return { lo: corner(Math.min), hi: corner(Math.max) };
  }
  const culprit = (test: (edge: Vector, axis: number) => boolean): string =>
    `${axes[Math.max(edges.findIndex(test), 0)]}axis`;
  if (volume === 0) {
    const at = section.at(culprit((edge) => length(edge) === 0));
    return void report(emptyShape, at, `The edges of ${name} lie in one plane, so the box has no volume.`);
  }
  const [x, y] = [section.at("xaxis"), section.at("yaxis")];
  const edits = [
    { ...x, text: textOf(y) },
    { ...y, text: textOf(x) },
  ];
  const message = `The edges of ${name} are left-handed, so the solver tags no cell in it. Swap two of them.`;
  return void report(leftHanded, section.at(culprit((edge, axis) => edge[axis]! < 0)), message, {
    fixes: [{ title: "Swap xaxis and yaxis", edits }],
  });
}

function cylinderBounds(
  { name, section }: Shape,
  solid: Solid & { type: "cylinder" },
  report: Report,
): Bounds | undefined {
  const { start, end, innerRadius, outerRadius } = solid;
  const height = length(minus(end, start));
  if (height === 0)
    return void report(emptyShape, section.at("end"), `${name} ends where it starts, so it tags nothing.`);
  if (outerRadius === 0)
    return void report(emptyShape, section.at("outer_radius"), `With no radius, ${name} has no inside.`);
  if (Math.abs(innerRadius) >= Math.abs(outerRadius)) {
    return void report(
      emptyShape,
      section.at("inner_radius"),
      `inner_radius is not below outer_radius, so ${name} has no inside.`,
    );
  }
  const reach = perAxis(
    (axis) => Math.abs(outerRadius) * Math.sqrt(Math.max(0, 1 - ((end[axis] - start[axis]) / height) ** 2)),
  );
  return {
    lo: perAxis((axis) => Math.min(start[axis], end[axis]) - reach[axis]),
    hi: perAxis((axis) => Math.max(start[axis], end[axis]) + reach[axis]),
  };
}

function checkLimits(section: Section, domain: Bounds | undefined, report: Report): void {
  const given = ["box_lo", "box_hi"].filter((key) => key in section.options && section.definition(key));
  if (given.length === 0 || !section.isSound) return;
  const [lo = domain?.lo, hi = domain?.hi] = ["box_lo", "box_hi"].map(
    (key) => section.readAny(key) as Vector | undefined,
  );
  if (!lo || !hi) return;
  const flat = lo.findIndex((from, axis) => from > hi[axis]!);
  const miss = missOf(lo, hi, domain);
  if (flat >= 0) {
    const message = `Along ${axes[flat]} the limiting box starts at ${lo[flat]} and ends at ${hi[flat]}, so it has no inside.`;
    report(emptyShape, section.definition(given[0]!)!.at(flat), message);
  } else if (miss)
    report(outsideDomain, section.at(given[0]!), `The limiting box lies outside the domain: ${miss}.`);
}

function checkShape(shape: Shape, domain: Bounds | undefined, report: Report): void {
  const { name, solid, section } = shape;
  if (!solid) return;
  if (solid.type === "udf") return checkLimits(section, domain, report);
  const bounds =
    solid.type === "box" ? boxBounds(shape, solid, report) : cylinderBounds(shape, solid, report);
  const miss = bounds && missOf(bounds.lo, bounds.hi, domain);
  const at = section.at(solid.type === "box" ? "origin" : "start");
  if (miss) report(outsideDomain, at, `${name} lies outside the domain and tags nothing: ${miss}.`);
}

export const shapeRule: InputRule = {
  kinds: [leftHanded, emptyShape, outsideDomain],
  check({ labels, domain }, report) {
    for (const { section, shapes } of labels) {
      checkLimits(section, domain, report);
      for (const shape of shapes) checkShape(shape, domain, report);
    }
  },
};
