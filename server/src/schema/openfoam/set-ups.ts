import { esi, foundation, possibly, type Releases } from "../../case/openfoam/releases.ts";
import type { BoundBlock } from "./bound-block.ts";

/** A whole group of entries that works as it stands, for completion to offer in one piece. */
export interface SetUp {
  readonly label: string;
  readonly doc: string;
  /** The name of the block that it goes into. */
  readonly within: "dynamicMeshDict" | "functions";
  readonly releases?: Releases;
  /** In LSP snippet syntax, indented with tabs. */
  readonly snippet: string;
}

const byClass: Releases = { ...esi(), ...foundation(0, 9) };

const lines = (...parts: string[]): string => parts.join("\n");
const braced = (name: string, ...body: string[]): string =>
  lines(name, "{", lines(...body).replace(/^(?=.)/gm, "\t"), "}");

const band = (field = "${1:alpha.water}", lower = "0.001", upper = "0.999"): string =>
  lines(
    "refineInterval  ${2:1};",
    `field           ${field};`,
    `lowerRefineLevel \${3:${lower}};`,
    `upperRefineLevel \${4:${upper}};`,
    "nBufferLayers   ${5:1};",
    "maxRefinement   ${6:2};",
    "maxCells        ${7:2000000};",
    "dumpLevel       true;",
  );

const interfaceFluxes = lines(
  "correctFluxes",
  "(",
  ...["phi", "rhoPhi", "nHatf", "ghf", "alphaPhiUn", "alphaPhi0.water"].map((flux) => `\t(${flux} none)`),
  ");",
);

const blastAmr = lines(
  "refiner         ${1|hexRefiner,polyRefiner|};",
  "errorEstimator  delta;",
  "deltaField      ${2:alpha.water};",
  "lowerRefineLevel ${3:0.01};",
  "unrefineLevel   ${3:0.01};",
  "maxRefinement   ${4:2};",
  "refineInterval  ${5:1};",
  "nBufferLayers   ${6:3};",
  "",
  "balance         ${7|no,yes|};",
  "allowableImbalance ${8:0.2};",
);

const setUps: readonly SetUp[] = [
  {
    label: "dynamicRefineFvMesh set-up",
    doc: "OpenFOAM's own refinement of a 3-D hexahedral mesh, following an interface.",
    within: "dynamicMeshDict",
    releases: byClass,
    snippet: lines("dynamicFvMesh   dynamicRefineFvMesh;", "", band(), "", interfaceFluxes),
  },
  {
    label: "adaptiveFvMesh set-up",
    doc: "blastAMR as the mesh class: refinement in 2-D or 3-D, and load balancing.",
    within: "dynamicMeshDict",
    releases: esi(),
    snippet: lines(
      "dynamicFvMesh   adaptiveFvMesh;",
      'dynamicFvMeshLibs ("libamrDynamicFvMesh.so");',
      "",
      blastAmr,
    ),
  },
  {
    label: "loadBalancedAMR set-up",
    doc: "blastAMR as a function object, beside whatever moves the mesh.",
    within: "functions",
    releases: esi(),
    snippet: braced(
      "amr",
      "type            loadBalancedAMR;",
      'libs            ("libamrFunctionObjects.so");',
      "",
      blastAmr,
    ),
  },
  {
    label: "dynamicRefineBalancedFvMesh set-up",
    doc: 'meshBalancing, refining by a gradient. It also needs `"libdynamicFvMesh-dev.so"` in the `libs` of controlDict, and `system/balanceParDict`.',
    within: "dynamicMeshDict",
    releases: byClass,
    snippet: lines(
      "dynamicFvMesh   dynamicRefineBalancedFvMesh;",
      "",
      braced(
        "refinementControls",
        "enableRefinementControl true;",
        "gradients       (${1:alpha.water} (1 2));",
      ),
      "",
      braced(
        "dynamicRefineFvMeshCoeffs",
        "enableBalancing true;",
        "allowableImbalance 0.15;",
        "",
        band("internalRefinementField", "0.3", "1e10"),
        "unrefineLevel   ${8:0.05};",
        "",
        interfaceFluxes,
      ),
    ),
  },
  {
    label: "topoChanger refiner set-up",
    doc: "Foundation's refinement of a 3-D hexahedral mesh, following an interface.",
    within: "dynamicMeshDict",
    releases: foundation(10),
    snippet: braced(
      "topoChanger",
      "type            refiner;",
      'libs            ("libfvMeshTopoChangers.so");',
      "",
      band(),
      "correctFluxes   ((phi none));",
    ),
  },
  {
    label: "distributor set-up",
    doc: "Foundation's load balancing, by the method of `decomposeParDict`.",
    within: "dynamicMeshDict",
    releases: foundation(10),
    snippet: braced(
      "distributor",
      "type            ${1|distributor,loadBalancer|};",
      'libs            ("libfvMeshDistributors.so");',
      "",
      "redistributionInterval ${2:10};",
      "maxImbalance    ${3:0.1};",
    ),
  },
];

/** Those that fit this block and its dialect, and whose first key it does not have yet. */
export function setUpsFor(block: BoundBlock): SetUp[] {
  return setUps.filter(
    ({ within, releases, snippet }) =>
      block.name === within &&
      possibly(block.dialect, releases) &&
      !block.dictionary.literal(/^\w+/.exec(snippet)![0]),
  );
}
