import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { nameOf, numberOf, vectorOf } from "../../../case/openfoam/read-value.ts";
import type { Decomposition } from "../processors.ts";

/** The decomposition, where it is geometric; or why we have none, where the case has a decomposeParDict. */
export function readDecomposition(foamCase: FoamCase, cellCount: number): Decomposition | string | undefined {
  const document = foamCase.document("system/decomposeParDict");
  const dictionary = document?.dictionary;
  const count = numberOf(dictionary?.get("numberOfSubdomains"));
  if (!dictionary || count === 1) return undefined;
  const method = nameOf(dictionary.get("decomposer") ?? dictionary.get("method"));
  if (method !== "simple" && method !== "hierarchical") {
    return `they are worked out for the simple and hierarchical methods only${method ? `, not for ${method}` : ""}`;
  }
  const coefficients =
    dictionary.block(`${method}Coeffs`) ??
    dictionary.block("coeffs") ??
    dictionary.block(method) ??
    dictionary;
  const counts = vectorOf(coefficients.get("n"));
  const order = [...((method === "hierarchical" && nameOf(coefficients.get("order"))) || "xyz")].map((axis) =>
    "xyz".indexOf(axis),
  );
  const isWhole =
    counts?.every((each) => Number.isInteger(each) && each >= 1) &&
    counts[0] * counts[1] * counts[2] === count;
  if (document.firstFault || !counts || !isWhole || order.toSorted().join() !== "0,1,2")
    return "decomposeParDict has a fault";
  if (count! > cellCount) return "there are more subdomains than cells";
  if (
    dictionary.block("constraints")?.entries.some(({ key }) => !/refinementHistory/i.test(key)) ||
    coefficients.get("transform")
  ) {
    return "decomposeParDict has constraints or a transform";
  }
  return { method, counts, order, delta: numberOf(coefficients.get("delta")) ?? 0.001 };
}
