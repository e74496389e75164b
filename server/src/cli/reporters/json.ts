import type { Origin } from "../../case/source-file.ts";
import { displayPath, print } from "../output.ts";
import { regionOf, type Reporter } from "./reporter.ts";

const placeOf = (at: Origin): object => ({ file: displayPath(at.file.path), ...regionOf(at) });

export function jsonReporter(): Reporter {
  const rows: string[] = [];
  return {
    add({ at, severity, code, message, fixes, related }) {
      const row = {
        ...placeOf(at),
        severity,
        code,
        message,
        fixes: fixes.map(({ title, safe = false }) => ({ title, safe })),
        related: related.map((place) => ({ ...placeOf(place.at), message: place.message })),
      };
      rows.push(`\n${JSON.stringify(row)}`);
    },
    finish(summary) {
      print(`{"diagnostics":[${rows.join(",")}\n],"summary":${JSON.stringify(summary)}}`);
    },
  };
}
