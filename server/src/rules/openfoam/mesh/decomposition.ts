import { regionOf } from "../../../case/openfoam/foam-case.ts";
import type { Entry } from "../../../case/openfoam/dictionary.ts";
import { meshFacts } from "../../../case/openfoam/mesh-facts.ts";
import { nameOf, numberOf, valueOrigin, vectorOf } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation } from "../../../case/openfoam/releases.ts";
import { bindingOf } from "../../../schema/openfoam/binder.ts";
import type { BoundBlock } from "../../../schema/openfoam/bound-block.ts";
import { replaceWith, type DiagnosticKind, type Report, type Rule } from "../../rule.ts";
import { appendEntries } from "../options/entry-edits.ts";
import { fatalIn } from "../options/subject.ts";
import type { DocumentInCase } from "../subject.ts";

const subdomains: DiagnosticKind = {
  code: "decompose/subdomains",
  severity: "error",
  summary: "`numberOfSubdomains` does not fit the divisions or the mesh.",
  explanation:
    "With `simple` and `hierarchical`, the three numbers of `n` must multiply to `numberOfSubdomains`, or " +
    "decomposePar stops. More processors than cells leave some with nothing to do, which is a warning.",
};

const methodKey: DiagnosticKind = {
  code: "version/decomposer",
  severity: "info",
  summary: "Foundation 10 and later split `method` into `decomposer` and `distributor`.",
  explanation:
    "`decomposer` serves decomposePar, and `distributor` moves cells during a parallel run, so it must be a " +
    "method that itself runs in parallel. `method` is still read in place of either.",
};

function divisionsOf({ dictionary }: BoundBlock, method: string | undefined): Entry | undefined {
  if (method !== "simple" && method !== "hierarchical") return undefined;
  return (
    dictionary.block(`${method}Coeffs`) ??
    dictionary.block("coeffs") ??
    dictionary.block(method) ??
    dictionary
  ).get("n");
}

function checkCount(root: BoundBlock, report: Report): void {
  const entry = root.dictionary.get("numberOfSubdomains");
  const count = numberOf(entry);
  if (!entry || count === undefined || !Number.isInteger(count) || count < 1 || root.dictionary.incomplete)
    return;
  const at = valueOrigin(entry);
  const divisions = divisionsOf(root, nameOf(root.entry("decomposer") ?? root.entry("method")));
  const parts = vectorOf(divisions);
  const product = parts?.every((part) => Number.isInteger(part) && part > 0)
    ? parts[0] * parts[1] * parts[2]
    : count;
  const { cells } = meshFacts(root.foamCase, regionOf(root));
  if (product !== count) {
    report(
      subdomains,
      at,
      `n (${parts!.join(" ")}) makes ${product} subdomains, not ${count}, so decomposePar stops.`,
      {
        severity: fatalIn(root),
        fixes: [replaceWith(at, String(product))],
        related: [{ at: valueOrigin(divisions!), message: "The divisions." }],
      },
    );
  } else if (cells?.exact && cells.count < count) {
    report(subdomains, at, `The mesh has only ${cells.count} cells, so some processors get none.`, {
      severity: "warning",
    });
  }
}

function checkMethodKey({ dictionary, dialect }: BoundBlock, report: Report): void {
  const entry = dictionary.literal("method");
  const method = nameOf(entry);
  if (!entry || !method || dictionary.get("decomposer") || !certainly(dialect, foundation(10))) return;
  const distributor = dictionary.get("distributor")
    ? []
    : [`distributor ${method === "scotch" ? "ptscotch" : method};`];
  report(methodKey, entry.keyOrigin, "method is the old name of decomposer and distributor.", {
    fixes: [
      {
        title: "Split into decomposer and distributor",
        edits: [{ ...entry.keyOrigin, text: "decomposer" }, appendEntries(dictionary, distributor)],
      },
    ],
  });
}

export const decomposition: Rule<DocumentInCase> = {
  kinds: [subdomains, methodKey],
  check({ foamCase, document }, report) {
    if (document.name !== "decomposeParDict" && document.name !== "balanceParDict") return;
    const root = bindingOf(foamCase, document).block(document.dictionary)!;
    checkCount(root, report);
    checkMethodKey(root, report);
  },
};
