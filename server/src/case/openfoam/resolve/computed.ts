import { parseExpression } from "../../../../../grammar/openfoam/expression.ts";
import type { Origin } from "../../source-file.ts";
import type { Entry } from "../dictionary.ts";
import { printValues } from "../print.ts";
import { asVector, onlyValue } from "../read-value.ts";
import type { Value } from "../value.ts";
import { evaluate, isScalar } from "./arithmetic.ts";
import { expandText } from "./macros.ts";
import type { Place, Reading } from "./reading.ts";

function asOperand(entry: Entry): string {
  const value = onlyValue(entry);
  const vector = asVector(value);
  if (vector) return `vector(${vector.map((component) => component.toExponential()).join(",")})`;
  if (value?.kind === "number") return value.integer ? String(value.value) : value.value.toExponential();
  return value?.kind === "string" ? value.text : printValues(entry.values);
}

/** `#calc` prints its result with six digits and reads it back, so a whole result is an integer. */
function numberValue(value: number, origin: Origin, cpp: boolean): Value {
  const printed = Number(value.toPrecision(6));
  const integer = cpp && Number.isInteger(printed) && Math.abs(printed) < 1e6;
  return { kind: "number", value: integer ? printed + 0 : value, integer, origin };
}

/** The value of the expression of `#eval` or, with `cpp`, of `#calc`. */
export function compute(source: string, origin: Origin, place: Place, reading: Reading, cpp: boolean): Value {
  const withoutComments = source.replace(/\/\/[^\n]*|\/\*[^]*?\*\//g, " ");
  const text = expandText(withoutComments, origin, place, reading, asOperand)?.replace(/[;\s]+$/, "");
  const expression = text === undefined ? undefined : parseExpression(text);
  const result = expression && evaluate(expression, cpp);
  if (text && !expression && !cpp && /^[-+*/()\d.\s]{1,400}$/.test(text)) {
    reading.fault(place, {
      kind: "expression",
      at: origin,
      message: "This expression is incomplete or malformed, so OpenFOAM aborts.",
    });
  }
  if (!result || !(isScalar(result) ? [result.value] : result).every(Number.isFinite)) {
    return { kind: "unknown", origin };
  }
  if (!isScalar(result)) {
    return {
      kind: "list",
      bracket: "(",
      items: result.map((each) => numberValue(each, origin, cpp)),
      origin,
    };
  }
  return cpp && result.integer
    ? { kind: "number", ...result, origin }
    : numberValue(result.value, origin, cpp);
}
