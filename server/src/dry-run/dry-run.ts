import type { Context, LanguageId } from "../case/settings.ts";
import type { Report } from "./report.ts";

/**
 * Long work calls this at least a few times a second. It is cheap, and throws once the run is cancelled.
 * `fraction` is the share of the whole run that is done, where that is known.
 */
export type Progress = (stage: string, fraction?: number) => void;

/** Plain data, so that it can be sent to a worker thread. */
export interface DryRunOptions {
  readonly bytesPerCell?: number;
  /** AMR-Wind: `key=value` words, as on the solver's command line. */
  readonly overrides?: readonly string[];
  /** AMR-Wind: the number of MPI ranks. */
  readonly ranks?: number;
  /** AMR-Wind: points at which to report the level. */
  readonly probes?: readonly (readonly [number, number, number])[];
  /** OpenFOAM: the number of refinement steps. */
  readonly steps?: number;
  /** OpenFOAM: the time directory that holds the field. */
  readonly time?: string;
  /** OpenFOAM: apply the setFields regions again after every step. */
  readonly reinitialise?: boolean;
}

export interface DryRunRequest extends Context {
  /** Absolute: an AMR-Wind input or an OpenFOAM case directory. */
  readonly path: string;
  readonly options: DryRunOptions;
  readonly progress: Progress;
}

export interface DryRun {
  readonly report: Report;
  /** The mesh as a legacy VTK file, piece by piece. */
  vtk(): Iterable<string | Uint8Array>;
}

/** Throws an InputError where the case does not say enough to run. */
export async function runDry(language: LanguageId, request: DryRunRequest): Promise<DryRun> {
  const module = await (language === "openfoam" ? import("./openfoam/run.ts") : import("./amr-wind/run.ts"));
  return module.dryRun(request);
}
