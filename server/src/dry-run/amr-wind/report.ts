import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { DryRunRequest } from "../dry-run.ts";
import { counted, estimateMemory, formatCount, formatShare } from "../figures.ts";
import type { Report, Table } from "../report.ts";
import { volumeOf } from "./box.ts";
import { caveatsOf } from "./caveats.ts";
import { cellSizeOf, idleLabelWarnings, taggedBy } from "./idle-labels.ts";
import { levelAt, type Mesh, type MeshLevel } from "./mesh.ts";
import type { MeshPlan } from "./plan.ts";

/** A round figure for the fields, their old states and the pressure solver's work space. */
const defaultBytesPerCell = 1000;

const shareOf = ({ cells, lattice }: MeshLevel): number => cells / volumeOf(lattice.domain);

function levelTable(mesh: Mesh): Table {
  const titles = ["Level", "Cell size (m)", "Tagged", "Cells", "Grids", "Of domain"];
  const rows = mesh.map((level, at) => [
    String(at),
    cellSizeOf(level.lattice),
    level.tagged ? formatCount(level.tagged.count) : "",
    formatCount(level.cells),
    formatCount(level.grids.length),
    formatShare(shareOf(level)),
  ]);
  return { columns: titles.map((title) => ({ title })), rows };
}

function labelTable({ labels }: Setup, mesh: Mesh): Table {
  const rows = labels.map(({ name, type = "", operator, tagger }, at) => {
    const levels = [...mesh.keys()].filter((level) => mesh[level]!.tagged?.countByTagger[at]);
    const tagged = tagger?.kind === "flow" ? "not predicted" : formatCount(taggedBy(mesh, at));
    return [name, operator === "or" ? type : `${type} (${operator})`, levels.join(" "), tagged];
  });
  const columns = ["Label", "Type", "On levels"].map((title) => ({ title, text: true }));
  return { columns: [...columns, { title: "Tagged" }], rows };
}

export function reportOn(
  setup: Setup,
  plan: MeshPlan,
  mesh: Mesh,
  { options, progress }: DryRunRequest,
): Report {
  const { notPredicted, isRestart, isPartial, notes } = caveatsOf(setup, plan);
  const totalCells = mesh.reduce((sum, { cells }) => sum + cells, 0);
  const grids = mesh.reduce((sum, level) => sum + level.grids.length, 0);
  const memory = estimateMemory(totalCells, options.bytesPerCell ?? defaultBytesPerCell);
  const probes = (options.probes ?? []).map((point) => ({ point, lattice: levelAt(mesh, point)?.lattice }));
  const partial = isPartial ? " (partial)" : "";
  const onRanks = plan.ranks > 1 ? ` on ${counted(plan.ranks, "rank")}` : "";
  return {
    headline: `${counted(totalCells, "cell")} on ${counted(mesh.length, "level")}${partial}`,
    tables: setup.labels.length > 0 ? [levelTable(mesh), labelTable(setup, mesh)] : [levelTable(mesh)],
    facts: [
      ["Total", `${counted(totalCells, "cell")} in ${counted(grids, "grid")}${onRanks}${partial}`],
      memory.fact,
      ...probes.map(({ point, lattice }): [string, string] => [
        "Probe",
        `(${point.join(", ")}) is ${lattice ? `on level ${lattice.level}, in cells of ${cellSizeOf(lattice)} m${partial}` : "outside the domain"}`,
      ]),
    ],
    notes,
    warnings: idleLabelWarnings(setup, plan, mesh, isPartial, progress),
    json: {
      levels: mesh.map((level, at) => ({
        level: at,
        cells: level.cells,
        grids: level.grids.length,
        tagged: level.tagged?.count,
        cellSize: level.lattice.spacing,
        domainShare: shareOf(level),
      })),
      totalCells,
      partial: isPartial,
      notPredicted: notPredicted.map(({ name }) => name),
      restart: isRestart,
      ranks: plan.ranks,
      ...memory.json,
      labels: setup.labels.map(({ name, type, tagger }, at) => ({
        label: name,
        type,
        tagged: tagger?.kind === "flow" ? null : taggedBy(mesh, at),
      })),
      probes: probes.map(({ point, lattice }) => ({
        point,
        level: lattice?.level ?? null,
        cellSize: lattice?.spacing ?? null,
      })),
    },
  };
}
