import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import type { Benchmark } from "./measure.ts";

// usage: npm run bench [-- NAME...]
const wanted = process.argv.slice(2);
const names = readdirSync(import.meta.dirname).filter(
  (name) => name.endsWith(".bench.ts") && (wanted.length === 0 || wanted.some((part) => name.includes(part))),
);

console.log(`Node ${process.version}, ${cpus().length} cores, ${cpus()[0]?.model}\n`);
console.log("| work | measured | target | met |\n| --- | --- | --- | --- |");
for (const name of names) {
  const { benchmark } = (await import(`./${name}`)) as { benchmark: Benchmark };
  const scratch = mkdtempSync(join(tmpdir(), "foamlens-bench-"));
  try {
    for (const { work, measured, target, met } of await benchmark(scratch)) {
      console.log(`| ${work} | ${measured} | ${target} | ${met === undefined ? "" : met ? "yes" : "no"} |`);
    }
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}
