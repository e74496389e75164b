import { nameOf } from "../../../case/openfoam/read-value.ts";
import { esi, foundation } from "../../../case/openfoam/releases.ts";
import {
  anything,
  choice,
  list,
  namesOnly,
  oneOf,
  oneOfNames,
  onOff,
  openBlock,
  optional,
  required,
  scalar,
  scalarIn,
  selector,
  word,
} from "../builders.ts";
import { absent, anyOf, condition, inReleases } from "../conditions.ts";
import { files } from "../solvers/parts.ts";
import type { Choice, Condition, FileSchema, Option, OptionDetails, ValueType } from "../types.ts";
import { describes } from "./transport.ts";

function uses(key: string, ...names: string[]): Condition {
  return condition(`\`${key}\` is ${names.map((name) => `\`${name}\``).join(" or ")}`, ({ document }) => {
    const name = nameOf(document.dictionary.block("thermoType")?.get(key));
    return name === undefined ? undefined : names.includes(name);
  });
}

const isPure = uses("mixture", "pureMixture");

/** A liquid or solid named in `properties` brings all its laws with it. */
function law(
  key: string,
  noun: string,
  doc: string,
  described: Record<string, string>,
  others: string,
): Option {
  const choices: Choice[] = [
    ...Object.entries(described).map(([name, text]) => choice(name, text, [])),
    ...namesOnly(others, { options: [] }),
  ];
  return optional(key, selector(noun, choices), doc, { required: absent("properties") });
}

// prettier-ignore
const thermoType = openBlock([
  required("type", oneOfNames("thermodynamic model", "hePsiThermo heRhoThermo heheuPsiThermo heSolidThermo heTabularThermo uRhoThermo bRhoThermo"), "The base model: `hePsiThermo` takes the density from the compressibility, `heRhoThermo` from the equation of state."),
  required("mixture", oneOfNames("mixture", "pureMixture pureZoneMixture zonalMixture reactingMixture singleStepReactingMixture multiComponentMixture multicomponentMixture coefficientWilkeMultiComponentMixture coefficientWilkeMulticomponentMixture homogeneousMixture inhomogeneousMixture veryInhomogeneousMixture egrMixture"), "One substance (`pureMixture`), or how several are mixed."),
  law("transport", "transport model", "The law of the viscosity and conductivity.", {
    const: "Constant `mu` and `Pr`.",
    sutherland: "A gas's viscosity by temperature, from `As` and `Ts`.",
    polynomial: "Polynomials in the temperature.",
  }, "logPolynomial WLF Andrade tabulated icoTabulated constIso constAnIso exponential tabulatedAnIso constIsoSolid constAnisoSolid exponentialSolid polynomialSolid tabulatedSolid"),
  law("thermo", "heat capacity model", "The law of the heat capacity.", {
    hConst: "A constant `Cp`.",
    eConst: "A constant `Cv`.",
    janaf: "Two polynomials in the temperature, from the JANAF tables.",
  }, "hPolynomial ePolynomial hPower ePower hTabulated eTabulated hIcoTabulated eIcoTabulated hRefConst eRefConst"),
  law("equationOfState", "equation of state", "The law of the density.", {
    perfectGas: "The ideal gas law.",
    incompressiblePerfectGas: "The ideal gas law at the fixed pressure `pRef`.",
    rhoConst: "A constant `rho`.",
    Boussinesq: "Linear in the temperature.",
    perfectFluid: "A liquid with slight compressibility.",
  }, "PengRobinsonGas adiabaticPerfectFluid icoPolynomial icoTabulated linear rPolynomial rhoTabulated"),
  law("specie", "specie model", "Always `specie`.", {}, "specie"),
  required("energy", selector("form of energy", namesOnly("sensibleEnthalpy sensibleInternalEnergy absoluteEnthalpy absoluteInternalEnergy", { options: [] })), "The unknown of the energy equation: `h` for `sensibleEnthalpy`, `e` for `sensibleInternalEnergy`."),
  optional("properties", word, "`liquid` to take all laws from the built-in substance that `mixture` names."),
]);

/** A constant that the laws in `readWhen` need. */
function constant(
  key: string,
  readWhen: Condition,
  doc: string,
  details?: OptionDetails,
  type: ValueType = scalar,
): Option {
  return required(key, type, doc, { readWhen, ...details });
}

const positive = scalarIn({ above: 0 });
const diverges = { otherwise: "divides by zero or diverges" };
const [janaf, constantCapacity] = [uses("thermo", "janaf"), uses("thermo", "hConst", "eConst")];
const [sutherland, constantTransport] = [uses("transport", "sutherland"), uses("transport", "const")];
const boussinesq = uses("equationOfState", "Boussinesq");
const hasLaws = condition(
  "`thermoType` has no `properties`",
  ({ document }) => !document.dictionary.block("thermoType")?.get("properties"),
);

// prettier-ignore
const substance = openBlock([
  required("specie", openBlock([required("molWeight", positive, "The molar mass.", { unit: "kg/kmol", ...diverges })]), "What the substance is.", { readWhen: hasLaws }),
  required("thermodynamics", openBlock([
    constant("Cp", uses("thermo", "hConst"), "The heat capacity at constant pressure.", { unit: "J/(kg·K)", ...diverges }, positive),
    constant("Cv", uses("thermo", "eConst"), "The heat capacity at constant volume.", { unit: "J/(kg·K)", ...diverges }, positive),
    constant("Hf", constantCapacity, "The heat of formation.", { unit: "J/kg", suggested: "0", required: absent("hf") }),
    optional("hf", scalar, "The heat of formation.", { unit: "J/kg", releases: foundation(11) }),
    ...["Tlow", "Tcommon", "Thigh"].map((key) => constant(key, janaf, "An end of one of the two ranges of temperature.", { unit: "K" })),
    ...["lowCpCoeffs", "highCpCoeffs"].map((key) => constant(key, janaf, "The seven coefficients of one range.", {}, list(scalar))),
  ]), "The constants of the heat capacity.", { readWhen: hasLaws }),
  required("transport", openBlock([
    constant("mu", constantTransport, "The dynamic viscosity.", { unit: "Pa·s" }),
    constant("Pr", constantTransport, "The Prandtl number.", { required: anyOf(inReleases(esi()), absent("kappa")), ...diverges }, positive),
    constant("As", sutherland, "Sutherland's coefficient."),
    constant("Ts", sutherland, "Sutherland's temperature.", { unit: "K" }),
  ]), "The constants of the viscosity and conductivity.", { readWhen: hasLaws }),
  optional("equationOfState", openBlock([
    constant("rho", uses("equationOfState", "rhoConst"), "The density.", { unit: "kg/m³", ...diverges }, positive),
    constant("pRef", uses("equationOfState", "incompressiblePerfectGas"), "The pressure that the density is taken at.", { unit: "Pa" }),
    constant("rho0", uses("equationOfState", "Boussinesq", "perfectFluid"), "The reference density.", { unit: "kg/m³" }),
    constant("R", uses("equationOfState", "perfectFluid"), "The fluid's gas constant.", { unit: "J/(kg·K)" }),
    constant("T0", boussinesq, "The temperature at which the density is `rho0`.", { unit: "K" }),
    constant("beta", boussinesq, "The coefficient of thermal expansion.", { unit: "1/K" }),
  ]), "The constants of the density.", { required: uses("equationOfState", "rhoConst", "incompressiblePerfectGas", "Boussinesq", "perfectFluid") }),
]);

export const thermophysicalProperties: FileSchema = {
  name: "thermophysicalProperties",
  appliesTo: describes("thermo", files.thermo),
  root: openBlock([
    required(
      "thermoType",
      oneOf(thermoType, word),
      "The laws of the fluid. Together they must be a combination that OpenFOAM has.",
    ),
    required("mixture", oneOf(substance, anything), "The constants of the substance.", { readWhen: isPure }),
    optional("dpdt", onOff, "Keep the pressure work in the enthalpy equation.", { default: true }),
  ]),
};
