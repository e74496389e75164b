import { esi, foundation } from "../../case/openfoam/releases.ts";
import { choice, namesOnly, onlyIn, openBlock, optional, selector } from "./builders.ts";

export const function1Name = selector(
  "function",
  () => [
    choice("constant", "One value throughout."),
    choice("uniform", "One value throughout."),
    choice("zero", "Zero throughout."),
    choice("one", "One throughout."),
    choice("table", "Interpolates between listed pairs of argument and value."),
    choice("tableFile", "Interpolates in a table that stands in a file."),
    choice("polynomial", "A sum of powers of the argument."),
    choice("sine", "A sine wave about a mean level."),
    choice("square", "A square wave about a mean level."),
    choice("scale", "The product of a scalar function and another function."),
    choice("coded", "C++ code that the solver compiles."),
    choice("nonuniform", "One value for each face."),
    ...namesOnly("linearRamp quadraticRamp halfCosineRamp quarterCosineRamp quarterSineRamp", {
      doc: "Rises from 0 to 1 over `duration`, beginning at `start`.",
    }),
    ...onlyIn(
      esi(),
      namesOnly(`none csvFile cosine step expression mappedFile sampled uniformValue functionObjectValue
        inputValueMapper sample functionObjectTrigger lookup`),
    ),
    ...onlyIn(
      foundation(),
      namesOnly(`none csvFile uniformTable nonUniformTable reverseRamp exponentialSqrRamp add repeat normalise
        squarePulse laminarBL turbulentBL`),
    ),
  ],
  { partial: true },
);

export const function1Block = openBlock([optional("type", function1Name, "The kind of function.")]);
