import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  enumeration,
  label,
  labelIn,
  namesOnly,
  oneOf,
  onOff,
  openBlock,
  optional,
  required,
  scalarIn,
  selector,
  word,
} from "../builders.ts";
import { not } from "../conditions.ts";
import type { Choice, Condition, Option, ValueType } from "../types.ts";

type Role = "solver" | "preconditioner" | "smoother";

/** The names that exist for one kind of matrix only, each with its nearest match for the other kind. */
export const oneSidedNames: Readonly<
  Record<"symmetric" | "asymmetric", Record<Role, ReadonlyMap<string, string>>>
> = {
  symmetric: {
    solver: new Map(["PCG", "FPCG", "PPCG", "PPCR"].map((name) => [name, "PBiCGStab"])),
    preconditioner: new Map(Object.entries({ DIC: "DILU", FDIC: "DILU", distributedDIC: "distributedDILU" })),
    smoother: new Map(Object.entries({ DIC: "DILU", FDIC: "DILU", DICGaussSeidel: "DILUGaussSeidel" })),
  },
  asymmetric: {
    solver: new Map([["PBiCG", "PCG"]]),
    preconditioner: new Map(Object.entries({ DILU: "DIC", distributedDILU: "distributedDIC" })),
    smoother: new Map(Object.entries({ DILU: "DIC", DILUGaussSeidel: "DICGaussSeidel" })),
  },
};

const count = labelIn({ min: 0 });

const smootherName = selector("smoother", [
  choice("GaussSeidel", "One forward sweep. Cheap, and the usual choice in GAMG.", []),
  choice("symGaussSeidel", "A forward and a backward sweep.", []),
  choice(
    "nonBlockingGaussSeidel",
    "`GaussSeidel` that works on inner cells while processors exchange data.",
    [],
  ),
  choice("DIC", "Incomplete Cholesky on the diagonal. Symmetric matrices only.", []),
  choice("FDIC", "`DIC` with cached factors. Symmetric matrices only.", []),
  choice("DICGaussSeidel", "`DIC`, then `GaussSeidel`. Symmetric matrices only.", []),
  choice("DILU", "Incomplete LU on the diagonal. Asymmetric matrices only.", []),
  choice("DILUGaussSeidel", "`DILU`, then `GaussSeidel`. Asymmetric matrices only.", []),
]);

/** A name, or a block that holds the name with its own settings. */
function nameOrBlock(
  key: Role,
  name: ValueType,
  doc: string,
  suggested: string,
  more: Option[] = [],
): Option {
  const inner = openBlock([required(key, name, doc), ...more]);
  return required(key, oneOf(name, inner), doc, { suggested });
}

const smoother = nameOrBlock("smoother", smootherName, "The sweep that damps the error.", "GaussSeidel");

const agglomerator = selector("agglomerator", [
  choice("faceAreaPair", "Joins cells in pairs across their largest faces.", []),
  choice("algebraicPair", "Joins cells in pairs by their strongest matrix coefficients.", []),
  ...namesOnly("MGridGen dummy"),
  ...namesOnly("assembledFaceAreaPair", { releases: esi(2112) }),
]);

// prettier-ignore
const multigrid: readonly Option[] = [
  smoother,
  optional("agglomerator", oneOf(agglomerator, openBlock()), "How cells are joined into coarser levels.", { default: "faceAreaPair" }),
  optional("cacheAgglomeration", onOff, "Keep the coarse levels from one solution to the next.", { default: true }),
  optional("nCellsInCoarsestLevel", label, "Coarsening stops at about this many cells on each processor.", { default: 10 }),
  optional("minCellsPerProcessor", label, "Coarsening stops at about this many cells on each processor.", { releases: foundation(11) }),
  optional("mergeLevels", label, "Rounds of pairing in each level. 2 coarsens faster on simple meshes.", { default: 1 }),
  optional("nPreSweeps", count, "Sweeps on each level on the way to the coarsest.", { default: 0 }),
  optional("nPostSweeps", count, "Sweeps on each level on the way back.", { default: 2 }),
  optional("nFinestSweeps", count, "Sweeps on the mesh itself.", { default: 2 }),
  optional("preSweepsLevelMultiplier", count, "Further pre-sweeps for each level of coarsening.", { default: 1 }),
  optional("postSweepsLevelMultiplier", count, "Further post-sweeps for each level of coarsening.", { default: 1 }),
  optional("maxPreSweeps", count, "The most pre-sweeps on any level.", { default: 4 }),
  optional("maxPostSweeps", count, "The most post-sweeps on any level.", { default: 4 }),
  optional("interpolateCorrection", onOff, "Smooth a correction as it passes to the finer level.", { default: false }),
  optional("scaleCorrection", onOff, "Scale each correction to minimise the error.", { default: { described: "on for symmetric matrices" } }),
  optional("directSolveCoarsest", onOff, "Solve the coarsest level by LU decomposition.", { default: false }),
  optional("coarsestLevelCorr", openBlock(), "The linear solver of the coarsest level.", { releases: esi() }),
  optional("processorAgglomerator", word, "How coarse levels are gathered onto fewer processors."),
  optional("processorAgglomeration", anything, "How coarse levels are gathered onto fewer processors."),
];

// prettier-ignore
const tolerances: readonly Option[] = [
  optional("tolerance", scalarIn({ min: 0 }), "Stop once the normalised residual is below this.", { default: 1e-6, mistakenAs: ["tol", "absTol"], otherwise: "never reaches it" }),
  optional("relTol", scalarIn({ min: 0, max: 1 }), "Stop once the residual has fallen to this share of its first value. 0 switches the test off.", { default: 0, mistakenAs: ["relativeTolerance", "relTolerance"], otherwise: "stops iterating at once, or ignores it" }),
];

const preconditioners = (multigridOptions: readonly Option[]): Choice[] => [
  choice("DIC", "Incomplete Cholesky on the diagonal. Symmetric matrices only.", []),
  choice("FDIC", "`DIC` with cached factors. Symmetric matrices only.", []),
  choice("DILU", "Incomplete LU on the diagonal. Asymmetric matrices only.", []),
  choice("GAMG", "Multigrid cycles. Write it as a block, with its own `smoother`.", multigridOptions),
  choice("diagonal", "Divides by the diagonal. Weak, but the same on any number of processors.", []),
  choice("none", "No preconditioning.", []),
  ...["DIC", "DILU"].map((name) =>
    choice(`distributed${name}`, `\`${name}\` across processor boundaries.`, undefined, {
      releases: esi(2306),
    }),
  ),
];

const cycles = optional("nVcycles", count, "Multigrid cycles in each preconditioning.", { default: 2 });

const preconditioned = (suggested: string): Option[] => [
  nameOrBlock(
    "preconditioner",
    selector("preconditioner", preconditioners([...multigrid, cycles])),
    "An approximate inverse that speeds up convergence.",
    suggested,
    [...tolerances],
  ),
];

// prettier-ignore
const solverName = selector("linear solver", [
  choice("PCG", "Preconditioned conjugate gradients. Symmetric matrices only, such as the pressure's.", preconditioned("DIC")),
  choice("PBiCGStab", "Stabilised biconjugate gradients, for any matrix.", preconditioned("DILU")),
  choice("PBiCG", "Biconjugate gradients. Asymmetric matrices only; `PBiCGStab` is more robust.", preconditioned("DILU")),
  choice("GAMG", "Algebraic multigrid. Usually the fastest for the pressure on a large mesh.", multigrid),
  choice("smoothSolver", "Repeats a smoother. Enough for equations that converge easily.", [
    smoother,
    optional("nSweeps", label, "Sweeps between checks of the residual. A negative number gives that many and no check.", { default: 1 }),
  ]),
  choice("diagonal", "For explicit equations, whose matrix is only a diagonal.", []),
  choice("PPCG", "`PCG` that overlaps communication with work. Symmetric matrices only.", preconditioned("DIC"), { releases: esi(2006) }),
  choice("PPCR", "Pipelined conjugate residuals. Symmetric matrices only.", preconditioned("DIC"), { releases: esi(2006) }),
  choice("FPCG", "`PCG` with fewer global sums. Symmetric matrices only.", preconditioned("DIC"), { releases: esi(2306) }),
]);

// prettier-ignore
export const linearSolverOptions = (isSolved: Condition, isDiagonal: Condition): Option[] => [
  optional("type", { kind: "choice", choices: [
    choice("segregated", "Solves for one component after another.", [
      optional("solver", solverName, "The method that solves the linear system.", { required: isSolved, readWhen: not(isDiagonal, "the matrix is more than a diagonal") }),
      ...tolerances,
    ]),
    choice("coupled", "Solves for all components at once.", [], { open: true }),
  ] }, "How the components of a vector or tensor are solved for.", { default: "segregated" }),
  optional("minIter", label, "Iterate at least this often, whatever the residual.", { default: 0 }),
  optional("maxIter", label, "Give up after this many iterations.", { default: 1000, mistakenAs: ["maxIterations"] }),
  optional("log", anything, "How much the solver prints.", { releases: esi(2112) }),
  optional("norm", enumeration({ default: "The usual scaling.", L1_scaled: "The usual scaling.", none: "No scaling." }), "How the residual is normalised.", { releases: esi(2212) }),
];
