import { sep } from "node:path";
import { displayPath, print, printable } from "../output.ts";
import { regionOf, type Reporter } from "./reporter.ts";
import { describeSummary } from "./text.ts";

const commands = { error: "error", warning: "warning", info: "notice", hint: "notice" };

const escaped = (text: string, special: RegExp): string =>
  printable(text.replace(special, encodeURIComponent));

/** Workflow commands, which GitHub Actions shows as annotations on the lines of a pull request. */
export function githubReporter(): Reporter {
  return {
    add({ at, severity, code, message }) {
      const { line, column, endLine, endColumn } = regionOf(at);
      const properties = {
        file: displayPath(at.file.path).replaceAll(sep, "/"),
        line,
        endLine,
        // GitHub takes columns on a single line only.
        ...(line === endLine && { col: column, endColumn }),
        title: code,
      };
      const list = Object.entries(properties).map(
        ([key, value]) => `${key}=${escaped(`${value}`, /[%\r\n:,]/g)}`,
      );
      print(`::${commands[severity]} ${list.join(",")}::${escaped(message, /[%\r\n]/g)}`);
    },
    finish: (summary) => print(describeSummary(summary)),
  };
}
