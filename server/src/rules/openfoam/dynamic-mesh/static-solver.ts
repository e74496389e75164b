import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { blockIn, dynamicMeshesOf, refinementsOf } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { runOf, supportsDynamicMesh } from "../../../schema/openfoam/solvers/solver-table.ts";
import type { DiagnosticKind, Rule } from "../../rule.ts";
import { valueAt } from "../control/schedule.ts";

const staticSolver: DiagnosticKind = {
  code: "dynamic-mesh/static-solver",
  severity: "warning",
  summary: "The solver cannot change its mesh.",
  explanation:
    "Solvers such as `simpleFoam`, `icoFoam` and `pisoFoam` never open dynamicMeshDict, so the mesh neither " +
    "moves nor is refined, and `loadBalancedAMR` cannot start. Use a solver with a dynamic mesh, such as " +
    "`pimpleFoam` or `interFoam`.",
};

const meshMovers = ["moveDynamicMesh", "moveMesh"];

export const staticMesh: Rule<FoamCase> = {
  kinds: [staticSolver],
  check(foamCase, report) {
    const { scripts } = foamCase;
    const staticName = (region: string): string | undefined =>
      supportsDynamicMesh(foamCase, region) === false ? runOf(foamCase, region)?.solver.name : undefined;
    for (const { root, region } of dynamicMeshesOf(foamCase)) {
      const solver = staticName(region);
      if (!solver || (scripts.exist && meshMovers.some((program) => scripts.mayMention(program)))) continue;
      const blocks = [root, blockIn(root, "mover"), blockIn(root, "topoChanger")];
      const asked = blocks
        .flatMap((block) => block?.selections[0] ?? [])
        .find(({ name }) => name !== "staticFvMesh" && name !== "none");
      if (asked?.entry)
        report(
          staticSolver,
          asked.entry.keyOrigin,
          `${solver} does not read dynamicMeshDict, so the mesh stays as it is.`,
        );
    }
    for (const { owner, region } of refinementsOf(foamCase)) {
      const solver = owner.value("type") === "loadBalancedAMR" && staticName(region);
      if (solver)
        report(
          staticSolver,
          valueAt(owner, "type"),
          `${solver} has no dynamic mesh, so loadBalancedAMR cannot start.`,
        );
    }
  },
};
