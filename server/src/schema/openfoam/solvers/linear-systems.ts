import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { esi } from "../../../case/openfoam/releases.ts";
import { oncePer } from "../../../case/source-file.ts";
import { selectedIn, type Setup } from "./setup.ts";
import type { Run } from "./solver-table.ts";
import type { Equation } from "./types.ts";

/** One lookup in fvSolution's `solvers`. */
export interface LinearSystem extends Equation {
  /** Who solves it, for messages. */
  readonly by: string;
  /** The key looked up; two where we cannot tell which. */
  readonly keys: readonly string[];
  readonly entry?: Entry;
}

function exceeds(setup: Setup, key: string, fallback: number): boolean {
  return (setup.count(key, fallback) ?? fallback) > fallback;
}

/** The last solution of a time step takes its settings from `nameFinal`, and any before it from `name`. */
function lookups({ name, stage }: Equation, setup: Setup): string[][] {
  const { algorithm } = setup.solver;
  const final = `${name}Final`;
  if (stage === "plain" || algorithm === "SIMPLE" || (algorithm === "PISO" && stage !== "pressure")) {
    return [[name]];
  }
  const isEsi = setup.within(esi());
  if (!isEsi && (setup.steady !== false || stage === "fluxCorrection")) return [[name, final]];
  const repeatsOuter = (setup.outerCorrectors ?? 1) > 1;
  const repeatsInner = exceeds(setup, "nNonOrthogonalCorrectors", 0);
  const everyOuterLoop = ["turbOnFinalIterOnly", "transportCorrectionFinal"].some(
    (key) => setup.control(key, true) === false,
  );
  const isRepeated = {
    outerLoop: repeatsOuter,
    turbulence: repeatsOuter && everyOuterLoop,
    fluxCorrection: repeatsInner,
    pressure:
      repeatsInner ||
      exceeds(setup, "nCorrectors", 1) ||
      (repeatsOuter && isEsi && setup.control("finalOnLastPimpleIterOnly", false)),
  }[stage];
  return isRepeated ? [[name], [final]] : [[final]];
}

export const linearSystemsOf = oncePer(({ setup, demands }: Run): LinearSystem[] => {
  const solvers = selectedIn(setup.system("fvSolution"))?.block("solvers");
  return demands.flatMap(({ by, equations = [] }) =>
    equations.flatMap((equation) =>
      lookups(equation, setup).map((keys) => {
        const entry = keys.map((key) => solvers?.get(key)).find(Boolean);
        return { ...equation, by, keys, entry };
      }),
    ),
  );
});
