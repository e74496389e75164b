import { dimensioned, optional, scalar } from "../builders.ts";
import type { Option } from "../types.ts";

const kEpsilon = "Cmu 0.09, C1 1.44, C2 1.92, C3 0, sigmak 1, sigmaEps 1.3";
const subgrid = "Ck 0.094, Ce 1.048";

/** The published constants of the most used models, which are also their defaults. */
const constants: ReadonlyMap<string, string> = new Map(
  Object.entries({
    kEpsilon,
    LaunderSharmaKE: kEpsilon,
    realizableKE: "A0 4, C2 1.9, sigmak 1, sigmaEps 1.2",
    RNGkEpsilon:
      "Cmu 0.0845, C1 1.42, C2 1.68, C3 0, sigmak 0.71942, sigmaEps 0.71942, eta0 4.38, beta 0.012",
    kOmega: "betaStar 0.09, beta 0.072, gamma 0.52, alphaK 0.5, alphaOmega 0.5",
    kOmegaSST:
      "alphaK1 0.85, alphaK2 1, alphaOmega1 0.5, alphaOmega2 0.856, gamma1 0.5556, gamma2 0.44, beta1 0.075, " +
      "beta2 0.0828, betaStar 0.09, a1 0.31, b1 1, c1 10",
    SpalartAllmaras: "sigmaNut 0.66666, kappa 0.41, Cb1 0.1355, Cb2 0.622, Cw2 0.3, Cw3 2, Cv1 7.1, Cs 0.3",
    Smagorinsky: subgrid,
    kEqn: subgrid,
    WALE: `${subgrid}, Cw 0.325`,
  }),
);

export function coefficientsOf(model: string): Option[] | undefined {
  return constants
    .get(model)
    ?.split(", ")
    .map((pair) => {
      const [key, value] = pair.split(" ") as [string, string];
      return optional(key, dimensioned(scalar), `A constant of the ${model} model.`, {
        default: Number(value),
      });
    });
}
