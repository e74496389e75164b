import type { DryRun, DryRunRequest } from "../dry-run.ts";
import { predict } from "./prediction.ts";
import { reportOn } from "./report/report.ts";
import { vtkOf } from "./vtk.ts";

export function dryRun(request: DryRunRequest): DryRun {
  const prediction = predict(request);
  return { report: reportOn(prediction, request.options), vtk: () => vtkOf(prediction.mesh) };
}
