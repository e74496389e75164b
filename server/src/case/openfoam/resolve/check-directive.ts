import type { DirectiveNode } from "../../../../../grammar/openfoam/ast.ts";
import { argumentShape } from "../../../../../grammar/openfoam/directive-syntax.ts";
import { nearest } from "../../spelling.ts";
import { directives } from "../directives.ts";
import { describeReleases, possibly } from "../releases.ts";
import type { Place, Reading } from "./reading.ts";

/** Spellings that do the same in the other fork or in another version. */
const equivalents = new Map([
  ["sinclude", "includeIfPresent"],
  ["calcInclude", "codeInclude"],
  ["codeInclude", "calcInclude"],
]);

/** Reports a directive that the dialect lacks or that has no argument. False if it is of no use to read. */
export function checkDirective(node: DirectiveNode, place: Place, reading: Reading): boolean {
  const { dialect } = reading.options;
  const { name, start } = node;
  const at = place.file.at({ start, end: start + 1 + name.length });
  const inDialect = (each: string): boolean => possibly(dialect, directives.get(each)?.releases ?? {});
  const report = (message: string, replacement?: string): void =>
    reading.fault(place, { kind: "directive", at, message, replacement });

  const known = directives.get(name);
  if (!known) {
    const meant = nearest(name, [...directives.keys()].filter(inDialect));
    const advice = meant ? `Did you mean #${meant}?` : "A comment starts with //.";
    report(
      `There is no directive #${name}, so OpenFOAM aborts. ${advice}`,
      meant ? `#${meant}` : `// ${name}`,
    );
    return false;
  }
  if (!inDialect(name)) {
    const other = equivalents.get(name);
    const message = `#${name} exists only in ${describeReleases(known.releases)}, so ${describeReleases(dialect)} aborts.`;
    report(message, other && inDialect(other) ? `#${other}` : undefined);
  }
  if (node.arguments.length > 0 || argumentShape(name) === "none") return true;
  report(`#${name} needs an argument, so OpenFOAM aborts.`);
  return false;
}
