import type { LanguageId } from "../case/settings.ts";
import type { DryRunRequest } from "../dry-run/dry-run.ts";
import type { Report } from "../dry-run/report.ts";
import type { Figure } from "./svg/figure.ts";
import type { Palette } from "./svg/palette.ts";
import type { Controls, View } from "./view.ts";

/** A case that has been run, ready to be drawn many times. */
export interface Scene {
  readonly title: string;
  /** Absent where the dry run has not finished or could not run. */
  readonly report?: Report;
  /** Why the dry run could not run, where there is something to draw all the same. */
  readonly failure?: string;
  show(view: View, palette: Palette): { controls: Controls; figures: Figure[] };
}

export interface SceneRequest extends DryRunRequest {
  /** Takes what can be drawn before the dry run, to show while a long one is under way. */
  readonly sketch?: (scene: Scene) => void;
}

/** Runs the dry run. Throws an InputError where there is nothing to draw. */
export async function loadScene(language: LanguageId, request: SceneRequest): Promise<Scene> {
  const module = await (language === "openfoam"
    ? import("./openfoam/scene.ts")
    : import("./amr-wind/scene.ts"));
  return module.createScene(request);
}
