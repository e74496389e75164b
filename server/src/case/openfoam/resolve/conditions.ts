import type { DirectiveNode, FoamNode } from "../../../../../grammar/openfoam/ast.ts";
import { matchesPattern } from "../pattern.ts";
import { asName, switchWords } from "../read-value.ts";
import { esi, certainly } from "../releases.ts";
import type { Value } from "../value.ts";
import { checkDirective } from "./check-directive.ts";
import type { Place, Reading } from "./reading.ts";
import { resolveValues } from "./values.ts";

function equal(a: Value | undefined, b: Value | undefined): boolean | undefined {
  if (a?.kind === "number" && b?.kind === "number") return a.value === b.value;
  if (!a || !b || a.kind === "unknown" || b.kind === "unknown") return undefined;
  const matches = (pattern: Value, name: Value): boolean =>
    pattern.kind === "string" && matchesPattern(pattern.text, asName(name) ?? "");
  return (asName(a) !== undefined && asName(a) === asName(b)) || matches(a, b) || matches(b, a);
}

/** Nothing where the condition cannot be known. */
function holds(node: DirectiveNode, place: Place, reading: Reading): boolean | undefined {
  if (node.name === "else") return true;
  if (node.name === "ifeq") {
    // An undefined name compares as empty here, and may be set in the user's shell.
    const values = resolveValues(node.arguments, { ...place, doubtful: true }, reading);
    const [a, b] = values[0]?.kind === "list" ? values[0].items : values;
    return equal(a, b);
  }
  const [written] = resolveValues(node.arguments, place, reading);
  const value = written?.kind === "list" ? written.items[0] : written;
  if (value?.kind !== "number") return switchWords.get(asName(value) ?? "");
  if (Number.isInteger(value.value)) return value.value !== 0;
  return certainly(reading.options.dialect, esi(2006)) ? Math.abs(value.value) > 0.5 : undefined;
}

interface Branching {
  readonly opening: DirectiveNode;
  /** Whether an earlier branch was read. */
  taken: boolean | undefined;
  current: boolean | undefined;
}

/** Visits the nodes that conditionals let through. A branch that we cannot decide is visited as doubtful. */
export function forEachActive<Node extends FoamNode>(
  nodes: readonly Node[],
  place: Place,
  reading: Reading,
  visit: (node: Node, place: Place) => void,
): void {
  const open: Branching[] = [];
  let current: Place | undefined = place;
  let branchStart = 0;
  for (const node of nodes) {
    if (node.kind !== "directive" || !/^(?:if|ifeq|elif|else|endif)$/.test(node.name)) {
      if (current) visit(node, current);
      continue;
    }
    checkDirective(node, place, reading);
    if (!current) reading.skipped.push(place.file.at({ start: branchStart, end: node.start }));
    branchStart = node.end;
    if (node.name.startsWith("if")) open.push({ opening: node, taken: !current, current: false });
    const branching = node.name === "endif" ? open.pop() : open.at(-1);
    if (!branching) {
      const message = `This #${node.name} has no #if before it in its block, so OpenFOAM aborts.`;
      reading.fault(place, { kind: "conditional", at: place.file.at(node), message });
    } else if (node.name !== "endif") {
      const condition = branching.taken ? false : holds(node, current ?? place, reading);
      branching.current = condition && branching.taken === undefined ? undefined : condition;
      if (condition !== false) branching.taken = condition;
    }
    const states = open.slice(-100).map((each) => each.current);
    current = states.includes(false)
      ? undefined
      : states.includes(undefined)
        ? { ...place, doubtful: true }
        : place;
  }
  for (const { opening } of open.slice(0, 1)) {
    const message = `This #${opening.name} has no #endif in its block, so OpenFOAM aborts.`;
    reading.fault(place, { kind: "conditional", at: place.file.at(opening), message });
    reading.loseTrackOf(place.scope);
  }
}
