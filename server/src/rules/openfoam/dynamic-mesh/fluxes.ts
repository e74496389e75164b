import type { Entry } from "../../../case/openfoam/dictionary.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asName, isKnown, itemsOf } from "../../../case/openfoam/read-value.ts";
import type { Origin } from "../../../case/source-file.ts";
import { nearest } from "../../../case/spelling.ts";
import { refinementsOf, type Refinement } from "../../../schema/openfoam/dynamic-mesh/in-case.ts";
import { findField, fluxesOf } from "../../../schema/openfoam/solvers/case-fields.ts";
import { replaceWith, type DiagnosticKind, type Fix, type Report, type Rule } from "../../rule.ts";
import { fatalIn, inWords } from "../options/subject.ts";

const unlisted: DiagnosticKind = {
  code: "refinement/unlisted-flux",
  severity: "warning",
  summary: "`correctFluxes` leaves out a flux that the solver has.",
  explanation:
    "`dynamicRefineFvMesh` warns about each face field that is not listed, at every change of the mesh, and only " +
    "maps it. List it with `none` to say that mapping is enough, or with the velocity to rebuild it from.",
};

const badPair: DiagnosticKind = {
  code: "refinement/flux-pair",
  severity: "error",
  summary: "A pair in `correctFluxes` cannot be used.",
  explanation:
    "The second word is `none`, `NaN` or a vector field of the solver; anything else stops the solver at the " +
    "first refinement. Of two pairs for one flux, only the first counts.",
};

interface Pair {
  readonly flux: string;
  readonly velocity: string;
  readonly fluxOrigin: Origin;
  readonly velocityOrigin: Origin;
}

/** Nothing unless every item is a pair of names: other faults are reported by type. */
function pairsOf(entry: Entry): Pair[] | undefined {
  const items = isKnown(entry) ? itemsOf(entry) : undefined;
  const pairs = items?.flatMap((item) => {
    const [first, second] = item.kind === "list" && item.items.length === 2 ? item.items : [];
    const [flux, velocity] = [asName(first), asName(second)];
    return flux && velocity
      ? { flux, velocity, fluxOrigin: first!.origin, velocityOrigin: second!.origin }
      : [];
  });
  return pairs?.length === items?.length ? pairs : undefined;
}

function adding({ origin, values }: Entry, names: readonly string[]): Fix[] {
  const list = values.at(-1)!;
  if (values.length > 1 || list.kind !== "list") return [];
  const { file } = origin;
  const last = list.items.at(-1)?.origin;
  const indent =
    last &&
    /^\s+$/.exec(file.text.slice(file.lineSpan(file.position(last.start).line).start, last.start))?.[0];
  const text = names.map((name) => `${indent ? file.lineEnd + indent : " "}(${name} none)`).join("");
  const start = last?.end ?? list.origin.start + 1;
  return [replaceWith({ ...list.origin, start, end: start }, text, `List ${inWords(names)} with none`)];
}

function checkUnlisted(
  { settings, region }: Refinement,
  entry: Entry,
  pairs: readonly Pair[],
  report: Report,
): void {
  const fluxes = fluxesOf(settings.foamCase, region);
  const lacking = fluxes
    .filter(({ name, inMemory }) => inMemory && !pairs.some(({ flux }) => flux === name))
    .map(({ name }) => name);
  const consequence = "so the solver warns at every change of the mesh";
  for (const { flux, fluxOrigin } of pairs) {
    const meant = fluxes.some(({ name }) => name === flux) ? undefined : nearest(flux, lacking);
    if (meant === undefined) continue;
    lacking.splice(lacking.indexOf(meant), 1);
    report(unlisted, fluxOrigin, `The solver's flux is called ${meant}. It is not listed, ${consequence}.`, {
      fixes: [replaceWith(fluxOrigin, meant)],
    });
  }
  if (lacking.length > 0)
    report(unlisted, entry.keyOrigin, `correctFluxes does not list ${inWords(lacking)}, ${consequence}.`, {
      fixes: adding(entry, lacking),
    });
}

function checkPairs({ settings, region }: Refinement, pairs: readonly Pair[], report: Report): void {
  const { foamCase } = settings;
  const seen = new Map<string, string>();
  for (const { flux, velocity, fluxOrigin, velocityOrigin } of pairs) {
    const earlier = seen.get(flux);
    if (earlier !== undefined) {
      if (earlier !== velocity)
        report(
          badPair,
          fluxOrigin,
          `${flux} is listed above with ${earlier}, and only the first pair counts.`,
          { severity: "warning" },
        );
      continue;
    }
    seen.set(flux, velocity);
    const [ofFlux, ofVelocity] = [findField(foamCase, flux, region), findField(foamCase, velocity, region)];
    if (velocity === "none" || velocity === "NaN" || ofFlux.answer !== "yes" || !ofFlux.inMemory) continue;
    if (ofFlux.className !== "surfaceScalarField") continue;
    const isWrong =
      ofVelocity.answer === "yes"
        ? (ofVelocity.className ?? "volVectorField") !== "volVectorField"
        : ofVelocity.answer === "no";
    if (!isWrong) continue;
    const meant = nearest(velocity, ["none", "NaN", "U"]);
    report(
      badPair,
      velocityOrigin,
      `The solver has no vector field ${velocity} to rebuild ${flux} from, so it stops at the first refinement. Write none or a velocity.`,
      {
        severity: fatalIn(settings),
        fixes: [replaceWith(velocityOrigin, meant ?? "none")],
      },
    );
  }
}

export const fluxes: Rule<FoamCase> = {
  kinds: [unlisted, badPair],
  check(foamCase, report) {
    for (const refinement of refinementsOf(foamCase)) {
      const entry = refinement.settings.entry("correctFluxes");
      const pairs = entry && pairsOf(entry);
      if (!entry || !pairs || refinement.settings.value("refineInterval") === 0) continue;
      checkPairs(refinement, pairs, report);
      if (refinement.engine === "dynamicRefineFvMesh") checkUnlisted(refinement, entry, pairs, report);
    }
  },
};
