import { InputError } from "../../case/input-error.ts";
import type { Scene, SceneRequest } from "../scene.ts";

export function createScene({ path }: SceneRequest): Scene {
  throw new InputError("This kind of case has no preview yet.", path);
}
