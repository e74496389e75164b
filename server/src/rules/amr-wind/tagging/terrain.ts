import { readTerrain, type Terrain } from "../../../case/amr-wind/terrain.ts";
import { oncePer, type Origin } from "../../../case/source-file.ts";
import { formatReal } from "../../../dry-run/figures.ts";
import type { Bounds } from "../../../schema/amr-wind/mesh.ts";
import { terrainAvailability } from "../../../schema/amr-wind/tagging-options.ts";
import type { DiagnosticKind, Report } from "../../rule.ts";
import type { InputRule } from "../subject.ts";
import { readChecked } from "./data-files.ts";

const unmerged: DiagnosticKind = {
  code: "tagging/unmerged-type",
  severity: "info",
  summary: "TerrainRefinement is in no release of AMR-Wind.",
  explanation:
    `${terrainAvailability}. That includes AMR-Wind's main branch and kynema-sgf. The pull request in turn ` +
    "has neither the `udf` shape nor the `operator` key, so using them together is a warning. If you build " +
    "from the pull request, switch this rule off.",
};

const terrainFile: DiagnosticKind = {
  code: "tagging/terrain-file",
  severity: "warning",
  summary: "The terrain file is short or malformed.",
  explanation:
    "The file holds `nx ny`, then nx ascending x values, ny ascending y values, and nx times ny heights with " +
    "y running fastest. It can have no comments. TerrainRefinement takes whatever it cannot read as zero, " +
    "and aborts only without a valid `nx ny`.",
};

const terrainExtent: DiagnosticKind = {
  code: "tagging/terrain-extent",
  severity: "info",
  summary: "The terrain does not cover the domain.",
  explanation:
    "Beyond the terrain's x or y range the solver does not interpolate: it takes the height of one node on " +
    "the edge. It is a warning if the terrain misses the domain altogether or lies above its top, as happens " +
    "when one is in map coordinates or heights above sea level and the other is not.",
};

const lowestOf = oncePer(({ heights }: Terrain) =>
  heights.reduce((least, height) => Math.min(least, height)),
);

function checkExtent(terrain: Terrain, { lo, hi }: Bounds, at: Origin, report: Report): void {
  const ranges = [terrain.xs, terrain.ys].map((nodes) => [nodes[0]!, nodes.at(-1)!] as const);
  const covers = `The terrain covers ${ranges.map(([from, to], axis) => `${"xy"[axis]} ${from} to ${to}`).join(" and ")}`;
  // A file that stops at the last cell centre, or one node short, is as good as whole.
  const slack = (axis: number): number => (hi[axis]! - lo[axis]!) / 50;
  if (lowestOf(terrain) > hi[2]) {
    const message = `The lowest ground, at ${formatReal(lowestOf(terrain), 8)}, is above the top of the domain, at ${hi[2]}.`;
    report(terrainExtent, at, message, { severity: "warning" });
  } else if (ranges.some(([from, to], axis) => from > hi[axis]! || to < lo[axis]!)) {
    report(
      terrainExtent,
      at,
      `${covers}, all outside the domain, so the solver uses only the heights on its edge.`,
      { severity: "warning" },
    );
  } else if (
    ranges.some(([from, to], axis) => from > lo[axis]! + slack(axis) || to < hi[axis]! - slack(axis))
  ) {
    report(
      terrainExtent,
      at,
      `${covers}, less than the domain. Beyond that, the solver uses the heights on its edge.`,
    );
  }
}

export const terrainRule: InputRule = {
  kinds: [unmerged, terrainFile, terrainExtent],
  check(subject, report) {
    const { labels, domain } = subject;
    const first = labels.find(({ type }) => type === "TerrainRefinement");
    if (!first) return;
    const hasUdf = labels.some(({ shapes }) => shapes.some(({ solid }) => solid?.type === "udf"));
    const newer = hasUdf
      ? "the udf shape"
      : labels.some(({ operator }) => operator !== "or") && "the operator key";
    const clash = newer
      ? ` That pull request lacks ${newer}, so no published code runs this input as written.`
      : "";
    report(unmerged, first.section.at("type"), `${terrainAvailability}.${clash}`, {
      severity: newer ? "warning" : "info",
    });
    const { dataFile } = first;
    const terrain = dataFile && readChecked(subject, dataFile, terrainFile, readTerrain, report);
    if (!terrain) return;
    if (terrain.surplus) {
      const message = `The terrain file goes on after its ${terrain.xs.length} by ${terrain.ys.length} heights, and the solver ignores the rest. Check its nx and ny.`;
      report(terrainFile, dataFile.at, message, {
        related: [{ at: terrain.surplus, message: "Ignored from here" }],
      });
    } else if (domain) checkExtent(terrain, domain, dataFile.at, report);
  },
};
