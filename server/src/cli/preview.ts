import { InputError } from "../case/input-error.ts";
import { writeAtomically } from "../case/write-file.ts";
import { formatReal } from "../dry-run/figures.ts";
import { render } from "../preview/render.ts";
import { loadScene } from "../preview/scene.ts";
import type { Controls, View } from "../preview/view.ts";
import { withoutSilenced } from "../rules/dry-run.ts";
import type { MeshOptions } from "./mesh-options.ts";
import { outputPath, withMeshRequest } from "./mesh-request.ts";
import { printNote } from "./output.ts";

interface Options extends MeshOptions, Pick<View, "step" | "theme" | "width"> {
  readonly output: string;
  readonly slice?: Pick<View, "axis" | "position">;
}

/** A scene falls back to its default for a choice out of range. On the command line, that is a mistake. */
function refuseOutOfRange({ axis, position, step }: View, { slice, step: steps }: Controls): void {
  if (slice && axis !== undefined && !slice.axes.includes(axis)) {
    throw new InputError(`--slice: this mesh can be cut along ${slice.axes.join(" or ")}.`);
  }
  if (slice && position !== undefined && (position < slice.min || position > slice.max)) {
    const range = `${formatReal(slice.min, 9)} to ${formatReal(slice.max, 9)}`;
    throw new InputError(`--slice: the mesh spans ${slice.axis} = ${range}.`);
  }
  if (step !== undefined && step > (steps?.last ?? -1)) {
    throw new InputError(
      steps ? `--step: the last step is ${steps.last}.` : "--step: this mesh has no steps.",
    );
  }
}

export async function preview(path: string, overrides: string[], options: Options): Promise<void> {
  const { result: scene, files, settings } = await withMeshRequest(path, overrides, options, loadScene);
  const { slice, step, theme, width, output } = options;
  const view = { ...slice, step, theme, width };
  const { svg, controls } = render(withoutSilenced(scene, settings), view);
  refuseOutOfRange(view, controls);
  if (output === "-") process.stdout.write(svg);
  else writeAtomically(outputPath(output, files), svg);
  if (scene.failure !== undefined) printNote(`The picture shows no mesh. ${scene.failure}`);
}
