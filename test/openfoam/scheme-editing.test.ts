import { describe, expect, it } from "vitest";
import { features } from "../../server/src/ide/openfoam/features.ts";
import { requestAt } from "../support/cursor.ts";
import { fixture, withEdit } from "../support/foam.ts";

const at = (find: string, text: string) =>
  requestAt(withEdit(fixture("cases/ductRas"), "system/fvSchemes", find, text), { openfoam: "v1912" });
const offers = (find: string, text: string) => features.complete!(at(find, text)).map(({ label }) => label);
const [ofU, ofK] = ["bounded Gauss linearUpwind grad(U);", "div(phi,k) bounded Gauss upwind;"];

describe("editing schemes", () => {
  it("offers what may come next", () => {
    expect(offers(ofU, "‸")).toEqual(["Gauss", "bounded"]);
    expect(offers(ofU, "Gauss linearUpwind ‸")).toEqual(["grad(U)", "default"]);
    expect(offers("Gauss linear corrected;", "Gauss linear ‸;")).toContain("limited");
    expect(offers("steadyState", "‸")).toEqual(expect.arrayContaining(["Euler", "none"]));
  });

  it("fits the offers to the field and the release", () => {
    expect(offers(ofU, "Gauss lim‸")).toContain("limitedLinearV");
    const forScalar = offers(ofK, "div(phi,k) Gauss ‸");
    expect(forScalar).toContain("limitedLinear01");
    expect(forScalar).not.toContain("limitedLinearV");
    expect(forScalar).not.toContain("MPLIC");
  });

  it("offers the terms that lack a scheme", () => {
    expect(offers(ofK, "‸")).toEqual(["div(phi,k)"]);
  });

  it("explains a scheme and its arguments", () => {
    const hover = (text: string) => features.hover!(at(ofU, text))?.markdown;
    expect(hover("Gauss limited‸Linear 1;")).toContain("limitedLinear <limiter coefficient>");
    expect(hover("Gauss limitedLinear 0.‸5;")).toContain("the limiter coefficient");
  });
});
