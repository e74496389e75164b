import type { Linter } from "../linter.ts";

export const linter: Linter = { kinds: [], check() {} };
