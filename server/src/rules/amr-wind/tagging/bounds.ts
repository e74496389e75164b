import { formatReal } from "../../../dry-run/figures.ts";
import type { Bounds } from "../../../schema/amr-wind/mesh.ts";
import { axes } from "../../../schema/amr-wind/option.ts";
import type { DiagnosticKind } from "../../rule.ts";

export const outsideDomain: DiagnosticKind = {
  code: "tagging/outside-domain",
  severity: "warning",
  summary: "A shape, box or polygon lies wholly outside the domain.",
  explanation:
    "It holds no cell centre, so it tags nothing, and the solver says nothing. Shapes do not wrap round " +
    "periodic faces. Coordinates are metres in the frame of `geometry.prob_lo`, not degrees or map coordinates.",
};

export const emptyShape: DiagnosticKind = {
  code: "tagging/empty-shape",
  severity: "warning",
  summary: "A shape or limiting box has no inside.",
  explanation:
    "The solver accepts a cylinder without length, an `inner_radius` above the `outer_radius`, a box whose " +
    "edges lie in one plane, and a low corner above its high corner. None of them marks out a volume.",
};

const between = (from: number, to: number): string => `${formatReal(from, 8)} to ${formatReal(to, 8)}`;

/** How a region misses the domain, as a clause; nothing if it may not. `lo` and `hi` may lack z. */
export function missOf(
  lo: readonly number[],
  hi: readonly number[],
  domain: Bounds | undefined,
): string | undefined {
  const axis = domain
    ? lo.findIndex((from, each) => from >= domain.hi[each]! || hi[each]! <= domain.lo[each]!)
    : -1;
  if (!domain || axis < 0) return undefined;
  return `along ${axes[axis]} it spans ${between(lo[axis]!, hi[axis]!)}, and the domain ${between(domain.lo[axis]!, domain.hi[axis]!)}`;
}
