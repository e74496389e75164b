import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  block,
  choice,
  enumeration,
  labelIn,
  onOff,
  openBlock,
  optional,
  selector,
  userNamed,
  word,
} from "../builders.ts";
import { absent, allOf, condition, not } from "../conditions.ts";
import { runIn } from "../solvers/solver-table.ts";
import type { FileSchema, Option, OptionDetails } from "../types.ts";

/** The schemes themselves have a grammar of their own; see `read-scheme.ts`. */
function section(key: string, doc: string, details?: OptionDetails): Option {
  const rows = [
    optional(
      "default",
      anything,
      "The scheme of every term that has no entry. With `none`, such a term stops the solver.",
    ),
    userNamed("<term>", anything, "The scheme of this term. A quoted key is a pattern."),
  ];
  return optional(key, block(rows), doc, details);
}

const always = { required: { ...absent("select"), text: "no other set is selected" } };

const hasTimeDerivative = condition("an equation has a time derivative", (scope) =>
  runIn(scope)?.demands.some(({ terms }) => terms?.some(({ section }) => section === "ddt")),
);

const needsWallDistance = condition("the turbulence model uses the wall distance", (scope) =>
  runIn(scope)?.demands.some((demand) => demand.wallDistance),
);

const wallDistanceMethod = selector("wall distance method", [
  choice("meshWave", "Spreads the nearest wall face from cell to cell. Fast, and the usual choice."),
  choice("Poisson", "Estimates the distance from a Poisson equation for `yPsi`. Smooth."),
  choice("advectionDiffusion", "Improves another method's distance by solving the eikonal equation."),
  choice("exactDistance", "Searches for the nearest point of the walls. Exact and slow.", undefined, {
    releases: esi(),
  }),
  choice("directionalMeshWave", "`meshWave` that ignores one direction.", undefined, { releases: esi() }),
  choice("meshWaveAddressing", "`meshWave` that also keeps the nearest face.", undefined, {
    releases: esi(2212),
  }),
]);

const wallDist = {
  ...openBlock([
    optional("method", wallDistanceMethod, "How the distance to the nearest wall is found.", {
      required: needsWallDistance,
      suggested: "meshWave",
    }),
    optional("nRequired", onOff, "Also find the direction to the wall.", { default: false }),
    optional("correctWalls", onOff, "Use the exact distance in cells next to a wall.", { default: true }),
    optional("updateInterval", labelIn({ min: 0 }), "Steps between updates on a moving mesh.", {
      default: 1,
      releases: esi(),
    }),
  ]),
  tolerantWhen: not(needsWallDistance, "nothing may need the wall distance"),
};

export const fvSchemes: FileSchema = {
  name: "fvSchemes",
  root: openBlock(() => [
    section("ddtSchemes", "First time derivatives.", { required: allOf(hasTimeDerivative, always.required) }),
    section("d2dt2Schemes", "Second time derivatives, as in solid mechanics."),
    section("gradSchemes", "Gradients at cell centres.", always),
    section("divSchemes", "Convection, and explicit divergences.", always),
    section("laplacianSchemes", "Diffusion, and the pressure equation.", always),
    section("interpolationSchemes", "Values on faces. Without this block, all are `linear`."),
    section("snGradSchemes", "Gradients normal to faces. Without this block, all are `corrected`."),
    optional(
      "fluxRequired",
      openBlock(),
      "Fields whose matrix must keep its face fluxes. Solvers now set this themselves.",
    ),
    optional("wallDist", wallDist, "How the distance to walls is computed.", {
      required: needsWallDistance,
      suggested: "{ method meshWave; }",
    }),
    optional("oversetInterpolation", openBlock(), "How overlapping meshes exchange values.", {
      releases: esi(),
    }),
    optional("geometry", openBlock(), "How cell and face centres are computed.", { releases: esi(2012) }),
    optional("select", word, "The name of a block that holds the set of schemes to use.", {
      releases: { ...esi(), ...foundation(0, 13) },
    }),
    optional(
      "fluxScheme",
      enumeration({
        Kurganov: "Central-upwind fluxes, weighted by the local wave speeds.",
        Tadmor: "Central fluxes with equal weights. More diffusive.",
      }),
      "The face fluxes of rhoCentralFoam and shockFluid.",
      {
        default: "Kurganov",
        readWhen: condition("the solver is rhoCentralFoam or shockFluid", (scope) =>
          /^(?:rhoCentralFoam|shockFluid)$/.test(runIn(scope)?.solver.name ?? ""),
        ),
      },
    ),
  ]),
};
