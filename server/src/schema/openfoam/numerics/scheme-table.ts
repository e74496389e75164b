import type { Rank } from "../../../case/openfoam/field-files.ts";
import { esi, foundation, type Releases } from "../../../case/openfoam/releases.ts";
import type { Choice, Range } from "../types.ts";

/** A section of fvSchemes without `Schemes`. The schemes of one family are made of those of others. */
export type Family = "ddt" | "d2dt2" | "grad" | "div" | "laplacian" | "interpolation" | "snGrad";

/** What follows a scheme's name. */
export type Argument =
  | { readonly kind: "scheme"; readonly family: Family; readonly optional?: boolean }
  | { readonly kind: "number"; readonly name: string; readonly range?: Range }
  | { readonly kind: "word"; readonly name: string }
  /** The name of a flux, read only where the solver supplies none. */
  | { readonly kind: "flux" }
  /** Tokens that we do not judge. */
  | { readonly kind: "rest" };

export interface Scheme extends Pick<Choice, "name" | "releases"> {
  readonly doc: string;
  readonly takes: readonly Argument[];
  /** Another form, used when a number follows the name. */
  readonly beforeNumber?: readonly Argument[];
  /** The kinds of field that it exists for. All when absent. */
  readonly ranks?: readonly Rank[];
  /** It exists only for terms that carry a flux. */
  readonly convective?: boolean;
}

type Traits = Omit<Scheme, "name" | "doc" | "takes">;

const scheme = (name: string, takes: readonly Argument[], doc: string, traits?: Traits): Scheme => ({
  name,
  takes,
  doc,
  ...traits,
});
const nested = (family: Family, optional = false): Argument => ({ kind: "scheme", family, optional });
const number = (name: string, range?: Range): Argument => ({ kind: "number", name, range });
const fraction = (name: string): Argument => number(name, { min: 0, max: 1 });
const word = (name: string): Argument => ({ kind: "word", name });
const flux: Argument = { kind: "flux" };
const rest: Argument = { kind: "rest" };
const interpolation = nested("interpolation");
const strength = fraction("limiter coefficient");
export const gradientName = word("name of a gradient scheme, such as grad(U)");
const fitLimit = number("limit on the departure from linear", { above: 0, max: 3 });
const only = (releases: Releases): Traits => ({ releases });
const scalars: Traits = { ranks: ["scalar"] };
const vectors: Traits = { ranks: ["vector"] };
const scalarsAndVectors: Traits = { ranks: ["scalar", "vector"] };

/** A limiter, and its variant that limits all of a vector's components alike. */
function limiter(name: string, takes: readonly Argument[], doc: string): Scheme[] {
  const forVectors = `${doc} One limiter serves all components, taken in the direction of steepest change.`;
  return [scheme(name, [flux, ...takes], doc), scheme(`${name}V`, [flux, ...takes], forVectors, vectors)];
}

/** The variants of a limiter that fall back to upwind outside 0 to 1, or outside given bounds. */
function bounded(name: string, takes: readonly Argument[], releases?: Releases): Scheme[] {
  const bounds = [number("lower bound"), number("upper bound")];
  const withBounds = `limited${name[0]!.toUpperCase()}${name.slice(1)}`;
  const traits = { ...scalars, releases };
  return [
    scheme(`${name}01`, [flux, ...takes], `\`${name}\` for a scalar that must stay between 0 and 1.`, traits),
    scheme(withBounds, [flux, ...takes, ...bounds], `\`${name}\` for a scalar with given bounds.`, traits),
  ];
}

const geometric = (name: string, takes: readonly Argument[], doc: string): Scheme =>
  scheme(name, [flux, ...takes], doc, { ...scalars, releases: foundation(8) });

const courantBlend = [
  number("low Courant number"),
  interpolation,
  number("high Courant number"),
  interpolation,
  flux,
];

// prettier-ignore
const interpolationSchemes = (): Scheme[] => [
  scheme("linear", [], "Central differencing. Second order, and unbounded where convection dominates."),
  scheme("upwind", [flux], "The value of the upstream cell. Bounded and first order, so it smears gradients."),
  scheme("linearUpwind", [flux, gradientName], "Upwind, corrected by the upstream gradient. Second order; may overshoot."),
  scheme("linearUpwindV", [flux, gradientName], "`linearUpwind` with one limiter for all of a vector's components.", vectors),
  scheme("linearUpwindNormal", [flux, gradientName], "`linearUpwind` corrected along the face normal only, for adjoint solvers.", { ...scalarsAndVectors, releases: esi(2312) }),
  scheme("LUST", [flux, gradientName], "Three parts `linear` to one part `linearUpwind`. Usual in LES.", scalarsAndVectors),
  ...limiter("limitedLinear", [strength], "Linear, turning to upwind at sharp changes: 1 limits most, 0 not at all."),
  ...limiter("limitedCubic", [strength], "Cubic, turning to upwind at sharp changes: 1 limits most."),
  ...limiter("Gamma", [strength], "Jasak's smooth blend of linear and upwind: 1 is the most stable."),
  ...limiter("vanLeer", [], "A smooth second-order TVD limiter, usual for volume fractions."),
  ...limiter("vanAlbada", [], "A smooth TVD limiter, a little more diffusive than `vanLeer`."),
  ...limiter("MUSCL", [], "The monotonised central TVD limiter."),
  ...limiter("Minmod", [], "The most diffusive of the second-order TVD limiters."),
  ...limiter("SuperBee", [], "The least diffusive TVD limiter. It steepens smooth profiles."),
  ...limiter("OSPRE", [], "A smooth, symmetric TVD limiter."),
  ...limiter("UMIST", [], "A TVD form of QUICK."),
  ...limiter("QUICK", [], "Quadratic upstream interpolation, limited between upwind and downwind."),
  ...limiter("SFCD", [], "Central differencing that filters its own overshoots."),
  scheme("filteredLinear", [flux], "Linear with a little upwind against cell-to-cell oscillation."),
  ...limiter("filteredLinear2", [fraction("filter strength"), fraction("allowed overshoot")], "Linear with a tunable filter against oscillation."),
  ...limiter("filteredLinear3", [fraction("filter strength")], "Linear with a filter that compares the gradients on both sides."),
  ...["limitedLinear", "limitedCubic", "Gamma"].flatMap((name) => bounded(name, [strength])),
  ...["vanLeer", "MUSCL"].flatMap((name) => bounded(name, [])),
  ...bounded("vanAlbada", [], foundation(14)),
  scheme("Phi", [flux, strength], "Limits a velocity by comparing it with the face flux.", vectors),
  scheme("cubic", [], "Linear with an explicit cubic correction. Unbounded."),
  scheme("midPoint", [], "The plain mean of the two cells, whatever their distances."),
  scheme("reverseLinear", [], "Linear with the two weights swapped."),
  scheme("pointLinear", [], "Linear, corrected by values at the face's points."),
  scheme("harmonic", [], "The harmonic mean, which suits a diffusivity that jumps.", scalars),
  scheme("localMax", [], "The larger of the two cell values."),
  scheme("localMin", [], "The smaller of the two cell values."),
  scheme("downwind", [flux], "The value of the downstream cell. Unstable on its own."),
  scheme("clippedLinear", [number("smallest ratio of cell sizes", { above: 0, max: 1 })], "Linear with clipped weights, for abrupt changes of cell size."),
  scheme("weighted", [word("name of a field of weights")], "Takes its weights from a face field."),
  scheme("weightedFlux", [word("name of a diffusivity field")], "Weights the cells so that the diffusive flux is continuous.", only(esi())),
  scheme("blended", [flux, number("share of linear")], "A fixed mix of linear and upwind."),
  scheme("fixedBlended", [fraction("share of the first scheme"), interpolation, interpolation], "A fixed mix of two schemes."),
  scheme("localBlended", [interpolation, interpolation], "Mixes two schemes by the face field `<name>BlendingFactor`."),
  scheme("limiterBlended", [interpolation, interpolation, interpolation], "Mixes the second and third schemes by the limiter of the first."),
  scheme("limitWith", [interpolation, interpolation], "The first scheme, held back by the limiter of the second."),
  scheme("CoBlended", courantBlend, "Passes from one scheme to another as the face's Courant number rises."),
  scheme("cellCoBlended", courantBlend, "Passes from one scheme to another as the cell's Courant number rises."),
  scheme("DEShybrid", [interpolation, interpolation, rest], "The first scheme in LES regions, the second in RANS regions.", only(esi())),
  scheme("skewCorrected", [interpolation], "Another scheme, with an explicit correction for skewed faces."),
  scheme("outletStabilised", [flux, interpolation], "Another scheme, with upwind in the cells next to outlets."),
  scheme("phaseStabilised", [flux, interpolation], "Another scheme, with upwind where the phase vanishes.", only(foundation(10))),
  scheme("deferredCorrection", [interpolation], "Upwind in the matrix, and the rest of another scheme as a source.", { ...scalarsAndVectors, releases: esi() }),
  scheme("deferred", [flux, interpolation], "Upwind in the matrix, and the rest of another scheme as a source.", only(foundation(9))),
  ...["linearFit", "biLinearFit", "quadraticFit", "quadraticLinearFit"].map((name) => scheme(name, [fitLimit], "A polynomial fitted to a centred stencil of cells.")),
  ...["linearPureUpwindFit", "quadraticLinearPureUpwindFit", "quadraticUpwindFit", "quadraticLinearUpwindFit", "cubicUpwindFit"].map((name) => scheme(name, [flux, fitLimit], "A polynomial fitted to a stencil that leans upstream.")),
  scheme("interfaceCompression", [flux], "Keeps a volume fraction's interface sharp.", { ...scalars, releases: { ...esi(), ...foundation(0, 7) } }),
  geometric("interfaceCompression", [interpolation, number("compression coefficient")], "Another scheme with a counter-gradient flux that keeps the interface sharp."),
  { ...geometric("noInterfaceCompression", [interpolation], "Another scheme, with no sharpening of the interface."), releases: foundation(9) },
  ...["PLIC", "PLICU"].map((name) => geometric(name, [interpolation], "Cuts each cell with a plane, and falls back on another scheme where that fails.")),
  ...["MPLIC", "MPLICU"].map((name) => geometric(name, [], "Cuts each cell with as many planes as the interface needs.")),
  ...["multivariateSelection", "multivariateIndependent"].map((name) => scheme(name, [rest], "A scheme for each of several fields that are convected together.", { ...scalars, convective: true })),
];

const limitedGradient = [nested("grad"), strength];

// prettier-ignore
export const schemes: Readonly<Record<Family, readonly Scheme[]>> = {
  ddt: [
    scheme("Euler", [], "Implicit, first order and bounded."),
    scheme("backward", [], "Implicit and second order; may overshoot.", { beforeNumber: [number("flux coupling coefficient")] }),
    scheme("CrankNicolson", [word("coefficient between 0 and 1"), rest], "Second order at 1, `Euler` at 0; 0.9 is usual.", { beforeNumber: [fraction("off-centring coefficient")] }),
    scheme("steadyState", [], "No time derivative."),
    scheme("localEuler", [], "Each cell takes its own time step, to reach a steady state sooner."),
    scheme("CoEuler", [word("name of the flux"), word("name of the density"), number("largest Courant number")], "`Euler` with the step cut back where the Courant number is high."),
    scheme("SLTS", [word("name of the flux"), word("name of the density"), number("relaxation factor")], "A local time step that keeps the matrix diagonally dominant."),
    scheme("bounded", [nested("ddt")], "Another scheme, less the part that comes from a continuity error."),
  ],
  d2dt2: [
    scheme("Euler", [], "First order, from three time levels."),
    scheme("steadyState", [], "No second time derivative."),
  ],
  grad: [
    scheme("Gauss", [nested("interpolation", true)], "Sums interpolated face values over the cell."),
    scheme("leastSquares", [], "Fits a gradient to the face neighbours. Better than `Gauss` on skewed cells."),
    scheme("pointCellsLeastSquares", [], "Fits a gradient to all cells that share a point."),
    scheme("edgeCellsLeastSquares", [], "Fits a gradient to all cells that share an edge."),
    scheme("fourth", [], "Least squares with a fourth-order correction."),
    scheme("iterativeGauss", [interpolation, number("number of iterations", { min: 1 })], "`Gauss` with repeated correction for skewness.", only(esi(2112))),
    scheme("filmGauss", [nested("interpolation", true)], "`Gauss` for a liquid film.", only(foundation(11))),
    scheme("cellLimited", limitedGradient, "Scales a gradient so that face values stay within the neighbours': 1 limits fully."),
    scheme("cellLimited<cubic>", [number("transition point", { min: 1 }), ...limitedGradient], "`cellLimited` with a smooth cubic limiter."),
    scheme("cellLimited<Venkatakrishnan>", limitedGradient, "`cellLimited` with a smooth limiter that may slightly overshoot."),
    scheme("cellMDLimited", limitedGradient, "`cellLimited` for each direction apart, so less diffusive."),
    scheme("faceLimited", limitedGradient, "Scales a gradient so that each face value lies between its two cells."),
    scheme("faceMDLimited", limitedGradient, "`faceLimited` for each direction apart."),
  ],
  div: [
    scheme("Gauss", [interpolation], "Sums the flux of interpolated face values over the cell."),
    scheme("bounded", [nested("div")], "Another scheme, less the part that comes from a continuity error. It helps steady runs converge.", { convective: true }),
  ],
  laplacian: [
    scheme("Gauss", [interpolation, nested("snGrad")], "Takes a scheme for the diffusivity, then one for the gradient normal to the face."),
    scheme("relaxedNonOrthoGauss", [interpolation, nested("snGrad")], "`Gauss` with an under-relaxed non-orthogonal correction.", only(esi(2106))),
  ],
  interpolation: interpolationSchemes(),
  snGrad: [
    scheme("corrected", [], "With the full explicit correction for non-orthogonal faces."),
    scheme("uncorrected", [], "Without a correction for non-orthogonal faces. Bounded, but less accurate."),
    scheme("orthogonal", [], "The plain difference of the two cells, exact only on an orthogonal mesh."),
    scheme("limited", [nested("snGrad"), strength], "Limits the correction: 0 is `uncorrected`, 1 is `corrected`; 0.33 and 0.5 are usual.", { beforeNumber: [strength] }),
    scheme("faceCorrected", [], "Takes the correction from values at the face's points."),
    ...["linearFit", "quadraticFit"].map((name) => scheme(name, [fitLimit], "A polynomial fitted to a centred stencil of cells.")),
    scheme("skewCorrected", [], "Corrects for skewed as well as non-orthogonal faces.", only(esi())),
    scheme("relaxed", [], "`corrected` with the correction under-relaxed.", only(esi(2106))),
    scheme("phaseStabilised", [nested("snGrad")], "Another scheme, without its correction where the phase vanishes.", only(foundation(10))),
  ],
};

/** What users call the members of each family. */
export const familyNouns: Readonly<Record<Family, string>> = {
  ddt: "time scheme",
  d2dt2: "scheme for second time derivatives",
  grad: "gradient scheme",
  div: "divergence scheme",
  laplacian: "Laplacian scheme",
  interpolation: "interpolation scheme",
  snGrad: "surface-normal gradient scheme",
};

export function familyOf(section: string): Family | undefined {
  return (Object.keys(schemes) as Family[]).find((family) => section === `${family}Schemes`);
}
