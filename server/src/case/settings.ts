import type { Files } from "./workspace.ts";

export type Severity = "error" | "warning" | "info" | "hint";

export type LanguageId = "openfoam" | "amr-wind";

/** What the user has set, by flag, editor setting or project file. */
export interface Settings {
  /** An OpenFOAM version such as `v2312`, `13` or `dev`. Detected from the case when absent. */
  readonly openfoam?: string;
  /** OpenFOAM's `etc` directory, for `#includeEtc` and `#includeFunc`. */
  readonly etc?: string;
  /** The variables that macros may fall back to. Empty in an untrusted workspace. */
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The direction of exterior rings; holes run the other way. */
  readonly polygonOrientation: "counterclockwise" | "clockwise" | "any";
  /** Severity by rule code. */
  readonly rules: Readonly<Record<string, Severity | "off">>;
  /** Keys and type names that the user's own libraries read. */
  readonly knownKeys: readonly string[];
  readonly knownTypes: readonly string[];
}

export const defaultSettings: Settings = {
  environment: {},
  polygonOrientation: "counterclockwise",
  rules: {},
  knownKeys: [],
  knownTypes: [],
};

/** What every analysis starts from. */
export interface Context {
  readonly files: Files;
  readonly settings: Settings;
}
