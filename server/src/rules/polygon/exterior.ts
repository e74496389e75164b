import type { Definition } from "../../case/amr-wind/definition.ts";
import { extentOf, looksLikeDegrees } from "../../geometry/ring.ts";
import type { Bounds } from "../../schema/amr-wind/mesh.ts";
import type { Ring } from "../../schema/amr-wind/polygon.ts";
import { renaming, slipsIn } from "../amr-wind/keys/slips.ts";
import type { InputRule } from "../amr-wind/subject.ts";
import { missOf, outsideDomain } from "../amr-wind/tagging/bounds.ts";
import type { DiagnosticKind, Fix, Report } from "../rule.ts";

const polyOuter: DiagnosticKind = {
  code: "polygon/poly-outer",
  severity: "warning",
  summary: "`poly_outer` is not a key; the exterior is `poly_exterior`.",
  explanation:
    "An early comment on pull request 1633 shows `poly_outer`, with a leading vertex count. The code never " +
    "reads it, so the label has no polygon and refines along the whole terrain. Write `poly_exterior`, without the count.",
};

const noExterior: DiagnosticKind = {
  code: "polygon/no-exterior",
  severity: "warning",
  summary: "A label has holes and no exterior.",
  explanation:
    "With no polygon at all the whole terrain is refined, but with holes alone nothing is. To leave an area " +
    "out of the whole terrain, add a `poly_exterior` around the domain.",
};

function toExterior(outer: Definition): Fix[] {
  const { values } = outer;
  const hasCount = values.count > 1 && values.count % 2 === 1 && /^\d+$/.test(values.text(0));
  const dropping = hasCount ? [{ ...outer.at(0), end: values.span(1).start, text: "" }] : [];
  return renaming(outer, outer.name.replace(/outer$/, "exterior")).map(({ edits }) => ({
    title: hasCount ? "Change to poly_exterior, without the vertex count" : "Change to poly_exterior",
    edits: [...edits, ...dropping],
  }));
}

function checkPlace({ coordinates, definition }: Ring, domain: Bounds, report: Report): void {
  if (!coordinates) return;
  const [x, y] = [extentOf(coordinates, 0), extentOf(coordinates, 1)];
  const miss = missOf([x[0], y[0]], [x[1], y[1]], domain);
  const hint = looksLikeDegrees(coordinates)
    ? " The coordinates look like degrees; the solver needs metres."
    : "";
  if (miss)
    report(
      outsideDomain,
      definition.key,
      `The polygon lies outside the domain and tags nothing: ${miss}.${hint}`,
    );
}

export const exteriorRule: InputRule = {
  kinds: [polyOuter, noExterior],
  check(subject, report) {
    const { labels, domain, input } = subject;
    for (const { name, type, section, polygon } of labels) {
      if (polygon?.exterior && domain) checkPlace(polygon.exterior, domain, report);
      const [outer, hole] = [section.definition("poly_outer"), polygon?.holes[0]];
      if (outer) {
        const isAlone = type === "TerrainRefinement" && !polygon?.exterior;
        const effect = hole
          ? `, so ${name} has holes only and tags nothing`
          : `, so ${name} refines along the whole terrain`;
        const message = `The solver ignores poly_outer${isAlone ? effect : ""}. The key is poly_exterior, on a TerrainRefinement.`;
        report(polyOuter, outer.key, message, { fixes: isAlone ? toExterior(outer) : [] });
      } else if (hole && !polygon?.exterior && input.isComplete) {
        if ([...slipsIn(subject).values()].includes(`${section.prefix}.poly_exterior`)) continue;
        report(
          noExterior,
          hole.definition.key,
          `${name} has a hole and no poly_exterior, so it tags nothing.`,
        );
      }
    }
  },
};
