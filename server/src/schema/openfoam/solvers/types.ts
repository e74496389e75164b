import type { Dimensions } from "../../../case/openfoam/dimensions.ts";
import type { Rank } from "../../../case/openfoam/field-files.ts";
import type { Releases } from "../../../case/openfoam/releases.ts";
import type { Setup } from "./setup.ts";

export interface FieldSpec {
  readonly name: string;
  /** As in a file's header: `volScalarField`. */
  readonly className: string;
  /** Present where the equations fix them. */
  readonly dimensions?: Dimensions;
  /** Other dimensions stop the solver only with some models and conditions. */
  readonly lenient?: boolean;
  /** It exists only in some releases or with some settings, and the case does not tell us. */
  readonly doubtful?: boolean;
}

/** A dictionary that the solver reads from `constant`. */
export interface FileSpec {
  /** Any one will do, in the releases that read it. The newest name comes first. */
  readonly names: readonly { readonly name: string; readonly releases?: Releases }[];
  /** Completes "reads it for ...". */
  readonly purpose: string;
}

/** A key that the solver looks up in fvSchemes. */
export interface Term {
  /** The section's name without `Schemes`. */
  readonly section: "ddt" | "grad" | "div" | "laplacian" | "interpolation" | "snGrad";
  /** With `…` for a part that is generated and differs by release: `laplacian(…,p)`. */
  readonly key: string;
  /** The rank of what is interpolated. Schemes ending in `V` exist for vectors only. */
  readonly rank?: Rank;
  /** The solver hands the scheme a flux, so upwind schemes need no flux name. */
  readonly convective?: boolean;
}

/** When in a time step an equation is solved, which decides between `name` and `nameFinal`. */
export type Stage = "outerLoop" | "pressure" | "turbulence" | "fluxCorrection" | "plain";

export interface Equation {
  /** The key in `solvers`, without `Final`. */
  readonly name: string;
  readonly stage: Stage;
  /** Absent where it depends on more than we know. A diagonal matrix ignores the solver named. */
  readonly matrix?: "symmetric" | "asymmetric" | "diagonal";
}

/** What a solver or model certainly needs, and all that it may make. */
export interface Needs {
  readonly files?: readonly FileSpec[];
  readonly reads?: readonly FieldSpec[];
  readonly makes?: readonly FieldSpec[];
  /** It reads or makes fields beyond those listed. */
  readonly unlistedFields?: boolean;
  readonly terms?: readonly Term[];
  readonly equations?: readonly Equation[];
  /** Keys of controlDict that have no default. */
  readonly controlKeys?: readonly string[];
  /** Keys that the volume fraction's entry in `solvers` must have. */
  readonly fractionKeys?: readonly string[];
  readonly wallDistance?: boolean;
}

/** How a solver's turbulence model sees the flow. */
export interface Flow {
  /** The flux that carries the model's fields. */
  readonly flux: string;
  /** The momentum equation holds the density, and so does its stress term. */
  readonly density: boolean;
  /** The compressible library's models, which also read `alphat`. */
  readonly thermal?: boolean;
}

export interface Solver {
  readonly name: string;
  readonly doc: string;
  readonly releases?: Releases;
  /** A module of foamRun, named by `solver` or `regionSolvers`. Otherwise an application. */
  readonly module?: boolean;
  /** For an application of several regions, the group in regionProperties that this row describes. */
  readonly regionKind?: "fluid" | "solid";
  /** Its block in fvSolution. */
  readonly algorithm?: "SIMPLE" | "PISO" | "PIMPLE";
  /** The releases in which it reads dynamicMeshDict. None when absent. */
  readonly dynamicMesh?: Releases;
  /** Present if it has one turbulence model. */
  readonly flow?: Flow;
  /** What its properties file describes. */
  readonly material?: "viscosity" | "twoPhases" | "phases" | "thermo" | "constants";
  /** The field whose level is free in a closed domain. */
  readonly reference?: string;
  needs(setup: Setup): readonly (Needs | false | undefined)[];
}
