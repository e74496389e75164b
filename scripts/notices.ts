import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly license: string;
}

function noticeFor(folder: string): string {
  const { name, version, license } = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ) as Manifest;
  const texts = readdirSync(folder)
    .filter((file) => /^(?:licen[cs]e|unlicense|copying|notice)/i.test(file))
    .map((file) => readFileSync(join(folder, file), "utf8").trim());
  if (texts.length === 0) throw new Error(`${name} is bundled but has no licence text to pass on.`);
  return [`${name} ${version} (${license})`, ...texts].join("\n\n");
}

/** The licence texts of the packages that these bundled source files come from. */
export function thirdPartyNotices(sources: readonly string[]): string {
  const folders = sources.flatMap((source) => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(source) ?? []);
  const notices = new Set([...new Set(folders)].map(noticeFor).sort());
  return ["foamlens includes the following software.", ...notices].join(`\n\n${"-".repeat(78)}\n\n`) + "\n";
}
