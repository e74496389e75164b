import { InputError } from "../../case/input-error.ts";
import type { DryRun, DryRunRequest } from "../dry-run.ts";

export function dryRun({ path }: DryRunRequest): DryRun {
  throw new InputError("This kind of case has no dry run yet.", path);
}
