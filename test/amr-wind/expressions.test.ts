import { expect, test } from "vitest";
import { compileUdf } from "../../server/src/case/amr-wind/compile.ts";
import { Input } from "../../server/src/case/amr-wind/input.ts";
import { readSetup, requireRunnable } from "../../server/src/schema/amr-wind/setup.ts";
import { check, findingsIn, fixed } from "../support/check.ts";
import { absolute, contextOf } from "../support/workspace.ts";
import { plain, shape } from "./inputs.ts";

function meshOf(text: string, overrides: string[] = []) {
  const { files } = contextOf(plain(text));
  return requireRunnable(readSetup(new Input(files.read(absolute("case.inp")), files, overrides)));
}

test.each([
  ["1+2*3", 7],
  ["-2^2", -4],
  ["2**3^2 / 4", 128],
  ["2^-1", 0.5],
  ["1 < 2 == 1 and 0 or 3 != 3", 0],
  ["if(r > 1, min(r, 2), 0)", 2],
  ["a = r; a = a * 2; a + 1;", 6],
  ["(a = 2; a * 3)", 6],
  ["7 // half", 7],
  ["heaviside(0, 0.25) + fmod(-7, 4)", -2.75],
  ["erf(0.5)", 0.5204998778130465],
  ["jn(1, 2.5)", 0.4970941024642741],
  ["comp_ellint_1(0.5) + comp_ellint_2(0.5)", 1.685750354812596 + 1.467462209339427],
])("the real %s", (expression, value) => {
  expect(meshOf(`geometry.prob_lo = "${expression}" 0 0\nr = 1\nr = 2.5 9`).lo[0]).toBeCloseTo(value, 12);
});

test.each([
  ["7/2", 3],
  ["-7/2", -3],
  ["-7//2", -4],
  ["2.", 2],
  ["1.5e1", 15],
  ["1'000", 1000],
  ["n*2", 6],
])("the integer %s", (expression, value) => {
  expect(meshOf(`amr.n_proper = ${expression}\nn = 7/2`).properNesting).toBe(value);
});

test("overrides win, and are seen by expressions", () => {
  expect(meshOf("amr.n_proper = n\nn = 1", ["n=3", "amr.n_cell=8", "16", "24"])).toMatchObject({
    properNesting: 3,
    cells: [8, 16, 24],
  });
});

test.each([
  "amr.n_proper = «error amr-wind/type: sqrt(4)»",
  "amr.n_proper = «error amr-wind/type: 1/0»",
  "amr.n_proper = n\nn = «error amr-wind/type: 2.5»",
  "amr.grid_eff = «error amr-wind/type: min(1)»",
  "amr.grid_eff = «error amr-wind/type: 1+»",
  "amr.grid_eff = a\na = 1+«error amr-wind/type: amr.grid_eff»",
  "amr.grid_eff = (1«warning amr-wind/type: ;»)",
  "amr.grid_eff = e«error amr-wind/type: #»",
  "amr.check_input = «error amr-wind/type: yes»",
  "geometry.is_periodic = «warning amr-wind/type: true» 0 0",
  "amr.grid_eff = «warning amr-wind/range: nan»",
])("%j", (text) => check(plain(text)));

test.each([
  ["amr.n_proper = 2.0", "amr.n_proper = 2"],
  ["amr.grid_eff = pi/4", `amr.grid_eff = ${Math.PI}/4`],
  ["my.share = 1\namr.grid_eff = share/2", "my.share = 1\namr.grid_eff = my.share/2"],
])("the fix for %j", async (text, repaired) =>
  expect(await fixed(plain(text), "amr-wind/type")).toEqual(plain(repaired)),
);

test("keys that double at each step are worked out once each", () => {
  const chain = Array.from({ length: 60 }, (_, step) => `k${step + 1} = k${step}+k${step}\n`).join("");
  expect(meshOf(`k0 = 1\n${chain}geometry.prob_lo = -k60 0 0`).lo[0]).toBe(-(2 ** 60));
});

test.each([
  `${"(".repeat(1000)}1${")".repeat(1000)}`,
  `0${"+0".repeat(10_000)}`,
  `k0\n${Array.from({ length: 5000 }, (_, step) => `k${step} = k${step + 1}`).join("\n")}`,
  `k0\n${Array.from({ length: 90 }, (_, step) => `k${step} = k${step + 1}${"+0".repeat(450)}`).join("\n")}\nk90 = ${"-".repeat(300)}1`,
])("past our limits there is a warning, and no error (%#)", async (expression) => {
  const findings = await findingsIn(plain(`amr.grid_eff = ${expression}`));
  expect(findings).toMatchObject([
    { severity: "warning", message: expect.stringContaining("cannot work out") },
  ]);
});

test("a udf has locals, and knows which variables it uses", () => {
  const udf = compileUdf("r = (x - 1)^2 + y*y; r < 4 and (y > 0 or t > 5)");
  expect([udf.at(0, 1, 1, 0), udf.at(0, 1, -1, 0), udf.at(6, 1, -1, 0), udf.at(0, 3, 1, 0)]).toEqual([
    1, 0, 1, 0,
  ]);
  expect([...udf.uses].sort()).toEqual(["t", "x", "y"]);
});

test("a udf cannot name a key", () =>
  check(shape("type = udf", 'udf = "z < «error amr-wind/type: amr.max_level»"')));

test("an unquoted udf is cut short, and the fix quotes it", async () => {
  const tree = shape("type = udf", "udf = z «warning amr-wind/surplus-values: < 100»");
  await check(tree);
  expect(await fixed(tree, "amr-wind/surplus-values")).toEqual(shape("type = udf", 'udf = "z < 100"'));
});
