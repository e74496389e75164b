import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { publicSurface, releasedSurfaceFile } from "./public-surface.ts";
import { optionsPage, rulesPage } from "./reference.ts";

// usage: npm run generate [-- --check]
const stored = (path: string): string =>
  existsSync(path) ? readFileSync(path, "utf8").replaceAll("\r\n", "\n") : "";

// Names are only ever added to the released surface. A test fails if the product loses one.
const released = new Set([
  ...stored(releasedSurfaceFile).split("\n").filter(Boolean),
  ...(await publicSurface()),
]);

const generated = {
  "docs/rules.md": await rulesPage(),
  "docs/options.md": optionsPage(),
  [releasedSurfaceFile]: `${[...released].sort().join("\n")}\n`,
};

for (const [path, text] of Object.entries(generated)) {
  if (stored(path) === text) continue;
  if (process.argv.includes("--check")) {
    console.error(`${path} is out of date. Run: npm run generate`);
    process.exitCode = 1;
  } else writeFileSync(path, text);
}
