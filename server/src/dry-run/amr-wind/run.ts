import { InputError } from "../../case/input-error.ts";
import type { Setup } from "../../schema/amr-wind/setup.ts";
import type { DryRun, DryRunRequest } from "../dry-run.ts";
import { buildMesh, type Mesh } from "./mesh.ts";
import { readPlan, setupOf } from "./read-plan.ts";
import { reportOn } from "./report.ts";
import { gridsAsVtk } from "./vtk.ts";

export function dryRun(request: DryRunRequest, setup: Setup = setupOf(request)): DryRun & { mesh: Mesh } {
  const plan = readPlan(setup, request.options.ranks ?? 1);
  try {
    const mesh = buildMesh(plan, request.progress);
    return { mesh, report: reportOn(setup, plan, mesh, request), vtk: () => gridsAsVtk(mesh) };
  } catch (error) {
    // The engine knows of no files.
    throw error instanceof InputError ? new InputError(error.message, error.place ?? request.path) : error;
  }
}
