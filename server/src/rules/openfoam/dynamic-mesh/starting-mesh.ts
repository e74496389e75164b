import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { numberIn } from "../../../schema/openfoam/control/run-span.ts";
import { refinementsOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";

const overBudget: DiagnosticKind = {
  code: "refinement/max-cells",
  severity: "warning",
  summary: "The starting mesh already has `maxCells` cells.",
  explanation:
    "`maxCells` counts the whole mesh, over all processors, and not the cells that refinement adds. While the " +
    "mesh has that many, nothing is refined and nothing is said. blastAMR still refines at its first step.",
};

const flatMesh: DiagnosticKind = {
  code: "refinement/two-dimensional",
  severity: "warning",
  summary: "A 2-D mesh is refined in three directions.",
  explanation:
    "OpenFOAM's own refinement always splits a cell into eight, also across an `empty` or `wedge` direction. The " +
    "mesh is then no longer one cell thick, and each level costs twice the cells that it should. blastAMR splits " +
    "such cells into four.",
};

export const startingMesh: Rule<FoamCase> = {
  kinds: [overBudget, flatMesh],
  check(foamCase, report) {
    for (const { engine, region, owner, settings } of refinementsOf(foamCase)) {
      if (settings.value("refineInterval") === 0 || settings.value("refine") === false) continue;
      const { cells, patches } = meshFacts(foamCase, region);
      const maxCells = numberIn(settings, "maxCells");
      if (cells?.exact && maxCells !== undefined && maxCells > 0 && maxCells <= cells.count) {
        const when = engine === "blastAMR" ? " after the first step" : "";
        report(
          overBudget,
          valueAt(settings, "maxCells"),
          `The starting mesh has ${cells.count.toLocaleString("en")} cells already, so nothing is refined${when}.`,
          {
            related: [{ at: cells.origin, message: "The starting mesh." }],
          },
        );
      }
      const flat = patches.known.find(
        ({ type, certain }) => certain && (type === "empty" || type === "wedge"),
      );
      if (flat && engine !== "blastAMR") {
        report(
          flatMesh,
          valueAt(owner, engine === "refiner" ? "type" : "dynamicFvMesh"),
          `${engine} splits cells in all three directions, also across the ${flat.type} patch ${flat.name}.`,
          {
            related: [{ at: flat.origin, message: "This patch makes the mesh 2-D." }],
          },
        );
      }
    }
  },
};
