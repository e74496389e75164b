import { touches } from "../../../../grammar/span.ts";
import { SourceFile, type Origin } from "../../case/source-file.ts";
import type { CursorRequest } from "../features.ts";
import { setupOf, spotAt } from "./context.ts";
import { links } from "./links.ts";
import { keyNamedAt, memberAt, mentionsIn } from "./names.ts";

export function definition(request: CursorRequest): Origin[] {
  const link = links(request).find((each) => touches(each, request.offset));
  // Only the path matters, and a terrain may be too large to read for this.
  if (link) return [new SourceFile(link.path, "").at({ start: 0, end: 0 })];
  const setup = setupOf(request);
  const member = memberAt(request, setup);
  if (member && member.at.role !== "expression") {
    const wanted = member.at.role === "type" ? "listed" : "type";
    return mentionsIn(setup.input.definitions, member)
      .mentions.filter(({ role }) => role === wanted)
      .slice(-1);
  }
  const spot = spotAt(request);
  const target = spot?.isOnKey
    ? setup.input.get(spot.definition.name)
    : keyNamedAt(request, setup)?.definition;
  return target ? [target.key] : [];
}
