import type { FoamCase } from "../../../case/openfoam/foam-case.ts";
import { bindingOf } from "../binder.ts";
import type { BoundBlock } from "../bound-block.ts";
import { controlsOf } from "../control/run-span.ts";

/** The `functions` block of controlDict, and the file `system/functions` where the release reads it. */
export function functionListsOf(foamCase: FoamCase): { inControls?: BoundBlock; inFile?: BoundBlock } {
  const [controls, file] = [controlsOf(foamCase), foamCase.document("system/functions")];
  return {
    inControls:
      controls && bindingOf(foamCase, controls.document).block(controls.dictionary.block("functions")),
    inFile: file && bindingOf(foamCase, file).block(file.dictionary),
  };
}

/** Those that are switched on, in the order of the file. */
export function functionObjectsOf(foamCase: FoamCase): BoundBlock[] {
  return Object.values(functionListsOf(foamCase)).flatMap((list) =>
    list
      ? bindingOf(foamCase, list.document).blocks.filter((block) => block.parent === list && !block.skipped)
      : [],
  );
}

/** The mesh region that a function object works on, with `""` for the default. Nothing where we cannot know. */
export function regionOf(functionObject: BoundBlock): string | undefined {
  const region = functionObject.value("region");
  if (typeof region !== "string" || functionObject.entry("subRegion")) return undefined;
  return region === "region0" ? "" : region;
}
