import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { oncePer } from "../../../case/source-file.ts";
import { bindingOf } from "../binder.ts";
import type { BoundBlock } from "../bound-block.ts";
import { functionObjectsOf, regionOf } from "../function-objects/in-case.ts";

export interface DynamicMesh {
  readonly region: string;
  readonly root: BoundBlock;
  /** The root and every block within it. */
  readonly blocks: readonly BoundBlock[];
}

/** A refinement set-up, by whichever route the case selects it. */
export interface Refinement {
  readonly engine: "dynamicRefineFvMesh" | "dynamicRefineBalancedFvMesh" | "refiner" | "blastAMR";
  readonly region: string;
  /** The block that names the class. */
  readonly owner: BoundBlock;
  /** The block that its keys are read from. */
  readonly settings: BoundBlock;
  /** The blocks that hold a band: `settings`, or one for each region or nested estimator. */
  readonly criteria: readonly BoundBlock[];
}

export const dynamicMeshesOf = oncePer((foamCase: FoamCase): DynamicMesh[] =>
  foamCase.regions.flatMap((region) => {
    const document = foamCase.document(pathIn("constant", region, "dynamicMeshDict"));
    const blocks = document ? bindingOf(foamCase, document).blocks : [];
    return blocks[0] ? { region, root: blocks[0], blocks } : [];
  }),
);

export function blockIn(block: BoundBlock, key: string): BoundBlock | undefined {
  return bindingOf(block.foamCase, block.document).block(block.dictionary.block(key));
}

function refinementIn(
  owner: BoundBlock,
  region: string,
  engine: Refinement["engine"],
  settings = owner,
): Refinement {
  const criteria = bindingOf(owner.foamCase, owner.document)
    .blocksUnder(settings)
    .filter((block) => {
      const band = block.option("lowerRefineLevel");
      return band && block.reads(band) !== false;
    });
  return { engine, region, owner, settings, criteria };
}

function refinementOfMesh({ root, region }: DynamicMesh): Refinement[] {
  const changer = blockIn(root, "topoChanger");
  if (changer?.value("type") === "refiner") return [refinementIn(changer, region, "refiner")];
  const name = root.selections.find(
    ({ entry, choices }) => entry?.key === "dynamicFvMesh" && choices.length > 0,
  )?.name;
  switch (name) {
    case "dynamicRefineFvMesh":
    case "dynamicRefineBalancedFvMesh":
      return [refinementIn(root, region, name, blockIn(root, "dynamicRefineFvMeshCoeffs"))];
    case "adaptiveFvMesh":
    case "adaptiveOversetFvMesh":
      return [refinementIn(root, region, "blastAMR", blockIn(root, `${name}Coeffs`))];
    default:
      return [];
  }
}

export const refinementsOf = oncePer((foamCase: FoamCase): Refinement[] => [
  ...dynamicMeshesOf(foamCase).flatMap(refinementOfMesh),
  ...functionObjectsOf(foamCase)
    .filter((each) => each.value("type") === "loadBalancedAMR" && each.option("balance"))
    .map((each) => refinementIn(each, regionOf(each) ?? "", "blastAMR")),
]);
