import { pathIn } from "../../../case/openfoam/case-files.ts";
import type { Dictionary, Entry } from "../../../case/openfoam/dictionary.ts";
import type { CaseDocument, FoamCase } from "../../../case/openfoam/foam-case.ts";
import { asName, itemsOf, nameOf, numberOf, switchOf } from "../../../case/openfoam/read-value.ts";
import { certainly, foundation, possibly, type Releases } from "../../../case/openfoam/releases.ts";
import { files } from "./parts.ts";
import { turbulenceModels, type SimulationType, type TurbulenceModel } from "./turbulence-models.ts";
import type { FileSpec, Solver } from "./types.ts";

export interface Turbulence {
  readonly type?: SimulationType;
  readonly model?: TurbulenceModel;
  /** The entry that names the model. */
  readonly entry?: Entry;
  /** Its equations are solved. */
  readonly active?: boolean;
  readonly variableDensity?: boolean;
}

const energyNames: ReadonlyMap<string | undefined, string> = new Map([
  ["sensibleEnthalpy", "h"],
  ["sensibleInternalEnergy", "e"],
  ["absoluteEnthalpy", "ha"],
  ["absoluteInternalEnergy", "ea"],
]);

/** The value written, or the default. Nothing where we cannot know which. */
function inForce<T>(
  dictionary: Dictionary | undefined,
  key: string,
  read: (entry: Entry) => T | undefined,
  fallback: T,
): T | undefined {
  const entry = dictionary?.get(key);
  if (entry) return read(entry);
  return !dictionary || dictionary.incomplete ? undefined : fallback;
}

/** The entries of fvSchemes or fvSolution, of which `select` can pick one set. */
export function selectedIn(document: CaseDocument | undefined): Dictionary | undefined {
  const select = document?.dictionary.literal("select");
  return select ? document?.dictionary.block(nameOf(select) ?? "") : document?.dictionary;
}

/** The settings of one region that decide what its solver needs. `undefined` means that we cannot know. */
export class Setup {
  constructor(
    readonly foamCase: FoamCase,
    readonly region: string,
    readonly solver: Solver,
    /** The case's dialect, narrowed to the releases that have this solver. */
    readonly dialect: Releases,
  ) {}

  within(releases: Releases): boolean | undefined {
    if (certainly(this.dialect, releases)) return true;
    return possibly(this.dialect, releases) ? undefined : false;
  }

  namesOf(file: FileSpec): string[] {
    return file.names.filter(({ releases }) => possibly(this.dialect, releases)).map(({ name }) => name);
  }

  properties(file: FileSpec): CaseDocument | undefined {
    const paths = this.namesOf(file).map((name) => pathIn("constant", this.region, name));
    return paths.map((path) => this.foamCase.document(path)).find(Boolean);
  }

  system(name: "fvSchemes" | "fvSolution"): CaseDocument | undefined {
    return this.foamCase.document(pathIn("system", this.region, name));
  }

  /** The algorithm's block in fvSolution. Foundation's steady PIMPLE solvers take a SIMPLE block too. */
  get controlsEntry(): Entry | undefined {
    const solution = selectedIn(this.system("fvSolution"));
    const own = this.solver.algorithm && solution?.get(this.solver.algorithm);
    const takesSimple = this.solver.algorithm === "PIMPLE" && this.within(foundation(11)) !== false;
    return own ?? (takesSimple && this.steady !== false ? solution?.get("SIMPLE") : undefined);
  }

  get controls(): Dictionary | undefined {
    return this.controlsEntry?.dictionary;
  }

  control(key: string, fallback: boolean): boolean | undefined {
    return this.controlsEntry ? inForce(this.controls, key, switchOf, fallback) : fallback;
  }

  /** The outer loop runs over all regions, so it is set at the top level. */
  get outerCorrectors(): number | undefined {
    const solution = selectedIn(this.foamCase.document("system/fvSolution"));
    return inForce(solution?.block("PIMPLE"), "nOuterCorrectors", numberOf, 1);
  }

  count(key: string, fallback: number): number | undefined {
    return this.controlsEntry ? inForce(this.controls, key, numberOf, fallback) : fallback;
  }

  /** Some equations are switched off, so we cannot say which schemes and linear solvers are looked up. */
  get frozen(): boolean {
    const solved = ["solveFlow", "flow", "thermophysics", "solvePrimaryRegion"];
    return this.control("frozenFlow", false) !== false || solved.some((key) => !this.control(key, true));
  }

  get timeScheme(): string | undefined {
    return asName(selectedIn(this.system("fvSchemes"))?.block("ddtSchemes")?.get("default")?.values[0]);
  }

  get steady(): boolean | undefined {
    return this.timeScheme === undefined ? undefined : this.timeScheme === "steadyState";
  }

  get localTimeStep(): boolean | undefined {
    return this.timeScheme === undefined ? undefined : this.timeScheme === "localEuler";
  }

  get adjustsTimeStep(): boolean | undefined {
    const controls = this.foamCase.document("system/controlDict")?.dictionary;
    return inForce(controls, "adjustTimeStep", switchOf, false);
  }

  get meshChanges(): boolean | undefined {
    const mesh = this.foamCase.document(pathIn("constant", this.region, "dynamicMeshDict"));
    if (!mesh?.header || !possibly(this.dialect, this.solver.dynamicMesh ?? {})) return false;
    const { dictionary } = mesh;
    const blocks = ["mover", "topoChanger"].map((key) => nameOf(dictionary.block(key)?.get("type")));
    if (this.within(foundation(10))) return blocks.some((type) => type && type !== "none") || undefined;
    const type = nameOf(dictionary.get("dynamicFvMesh"));
    return type === undefined ? undefined : type !== "staticFvMesh";
  }

  /** Foundation's modules take the presence of `p_rgh` as the sign of a buoyant case. */
  get isBuoyant(): boolean {
    const { foamCase, region } = this;
    return foamCase.locate(pathIn(foamCase.initialFolder ?? "0", region, "p_rgh")) !== undefined;
  }

  get phases(): string[] | undefined {
    const file = this.properties(files.phases) ?? this.properties(files.thermoPhases);
    const items = itemsOf(file?.dictionary.get("phases"))?.filter((item) => item.kind !== "block");
    const names = items?.map(asName);
    return names?.every((name) => name !== undefined) ? names : undefined;
  }

  get fractionName(): string {
    return this.solver.material === "phases" ? "alpha" : `alpha.${this.phases?.[0]}`;
  }

  /** The volume fraction's entry in `solvers`, which holds the controls of its advection. */
  get alphaControls(): Entry | undefined {
    return selectedIn(this.system("fvSolution"))?.block("solvers")?.get(this.fractionName);
  }

  get predictsAlpha(): boolean | undefined {
    return inForce(this.alphaControls?.dictionary, "MULESCorr", switchOf, false);
  }

  get energy(): string | undefined {
    return energyNames.get(this.#thermoType("energy"));
  }

  get hasSpecies(): boolean {
    return this.#thermoType("mixture") !== "pureMixture";
  }

  get turbulenceFile(): CaseDocument | undefined {
    return this.properties(files.turbulence);
  }

  get turbulence(): Turbulence {
    const properties = this.turbulenceFile?.dictionary;
    const type = nameOf(properties?.get("simulationType"));
    if (type !== "laminar" && type !== "RAS" && type !== "LES") return {};
    const block = properties?.block(type);
    const entry = block?.get("model") ?? block?.get(`${type}Model`);
    const name = type === "laminar" && !block ? "Stokes" : nameOf(entry);
    return {
      type,
      entry,
      model: turbulenceModels[type].find((model) => model.name === name),
      active: inForce(block, "turbulence", switchOf, true),
      variableDensity: nameOf(properties?.get("density")) === "variable",
    };
  }

  #thermoType(key: string): string | undefined {
    return nameOf(this.properties(files.thermo)?.dictionary.block("thermoType")?.get(key));
  }
}
