import { axes } from "../../schema/amr-wind/option.ts";
import type { DiagnosticKind } from "../rule.ts";
import { isWhole, type InputRule } from "./subject.ts";

const periodicity: DiagnosticKind = {
  code: "amr-wind/periodicity",
  severity: "error",
  summary: "A face's boundary type does not agree with `geometry.is_periodic`.",
  explanation:
    "The solver aborts where a periodic face has a boundary type such as `xlo.type = mass_inflow`, and where a " +
    "face that is not periodic has none. An input with mesh keys only is not asked for boundary types.",
};

export const boundaryRule: InputRule = {
  kinds: [periodicity],
  check(subject, report) {
    const { input, sections } = subject;
    const geometry = sections.get("geometry")!;
    const periodic = geometry.readAny("is_periodic") as readonly number[] | undefined;
    if (!periodic || !isWhole(subject)) return;
    const names = [...input.inForce.keys()];
    const isRun =
      names.some((name) => /^(?:time|incflo)\./.test(name)) &&
      names.some((name) => /^[xyz](?:lo|hi)\./.test(name));
    for (const [axis, letter] of axes.entries()) {
      for (const face of [`${letter}lo`, `${letter}hi`]) {
        const definition = input.get(`${face}.type`);
        const type = definition?.values.count ? definition.values.text(0).toLowerCase() : undefined;
        const isPeriodic = Boolean(periodic[axis]);
        const setting = `geometry.is_periodic is ${Number(isPeriodic)} along ${letter}`;
        if (definition && type && type !== "null" && isPeriodic !== (type === "periodic")) {
          const advice = isPeriodic
            ? "Remove the type, or make the direction non-periodic"
            : "Give it another type, or make the direction periodic";
          report(
            periodicity,
            definition.at(0),
            `${setting}, so the solver aborts on this type for ${face}. ${advice}.`,
          );
        } else if (
          isRun &&
          !isPeriodic &&
          !names.some((name) => name.startsWith(`${face}.`) && name.endsWith("type"))
        ) {
          const flags = geometry.definition("is_periodic");
          const at = flags && axis < flags.values.count ? flags.at(axis) : geometry.at("is_periodic");
          report(periodicity, at, `${setting}, so the solver aborts without ${face}.type.`);
        }
      }
    }
  },
};
