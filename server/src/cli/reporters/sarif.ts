import { isAbsolute, sep } from "node:path";
import { pathToFileURL } from "node:url";
import { version } from "../../../../package.json";
import type { Origin } from "../../case/source-file.ts";
import { allKinds } from "../../rules/catalogue.ts";
import { displayPath, printJson } from "../output.ts";
import { regionOf, type Reporter } from "./reporter.ts";

const levels = { error: "error", warning: "warning", info: "note", hint: "note" };

function physicalLocation(at: Origin): object {
  const path = displayPath(at.file.path);
  const { line, column, endLine, endColumn } = regionOf(at);
  return {
    artifactLocation: isAbsolute(path)
      ? { uri: pathToFileURL(path).href }
      : { uri: path.split(sep).map(encodeURIComponent).join("/"), uriBaseId: "%SRCROOT%" },
    region: { startLine: line, startColumn: column, endLine, endColumn },
  };
}

/** In a SARIF message, brackets would make a link out of a user's text. */
const messageOf = (text: string): object => ({ text: text.replace(/\[([^\]]*)\](?=\()/g, "\\[$1\\]") });

/** SARIF 2.1.0, as code scanning services read it. */
export function sarifReporter(): Reporter {
  const results: { ruleId: string }[] = [];
  return {
    add({ at, severity, code, message, related }) {
      const result = {
        ruleId: code,
        level: levels[severity],
        message: messageOf(message),
        locations: [{ physicalLocation: physicalLocation(at) }],
        relatedLocations: related.map((place, id) => ({
          id,
          physicalLocation: physicalLocation(place.at),
          message: messageOf(place.message),
        })),
      };
      results.push(structuredClone(result));
    },
    async finish() {
      const used = new Set(results.map(({ ruleId }) => ruleId));
      const rules = (await allKinds())
        .filter(({ code }) => used.has(code))
        .map(({ code, severity, summary, explanation }) => ({
          id: code,
          shortDescription: { text: summary },
          help: { text: explanation, markdown: explanation },
          defaultConfiguration: { level: levels[severity] },
        }));
      const run = {
        tool: { driver: { name: "foamlens", version, rules } },
        originalUriBaseIds: { "%SRCROOT%": { uri: pathToFileURL(process.cwd() + sep).href } },
        columnKind: "utf16CodeUnits",
        results,
      };
      printJson({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] });
    },
  };
}
