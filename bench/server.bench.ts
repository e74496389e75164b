import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Editor } from "../test/support/editor.ts";
import type { Benchmark, Row } from "./measure.ts";
import { noTutorials, tutorials, tutorialsEtc } from "./tutorials.ts";

const control = "system/controlDict";
const requests = ["fresh diagnostics", "completion", "hover"] as const;

/** Types a new end time. A request for code actions makes the server check and push at once, without its debounce. */
async function editThen(editor: Editor, step: number, request: (typeof requests)[number]): Promise<void> {
  await editor.replace(control, /^endTime.*;/m.exec(editor.text(control))![0], `endTime ${500 + step};`);
  if (request !== "fresh diagnostics") return editor.after(request, control, "\nwriteCon");
  await editor.actions(control, "FoamFile", ["source.fixAll"]);
  if (editor.published(control)?.version !== step + 2) throw new Error("The diagnostics are not fresh.");
}

/** The 95th percentile of 200 rounds, in milliseconds: of the server's first diagnostics, then of each request. */
async function latencies(root: string): Promise<number[]> {
  const editor = await Editor.start(root, { env: { FOAM_ETC: tutorialsEtc } });
  await editor.open(control);
  const results: number[] = [];
  let step = 0;
  for (const request of [requests[0], ...requests]) {
    const times: number[] = [];
    for (let round = 0; round < 200; round++) {
      const started = performance.now();
      await editThen(editor, step++, request);
      times.push(performance.now() - started);
    }
    results.push(times.sort((a, b) => a - b)[189]!);
  }
  await editor.stop();
  return results;
}

async function motorBike(scratch: string): Promise<Row[]> {
  const target = "p95 under 20 ms";
  if (!tutorials) return [{ work: "edits in motorBike", measured: noTutorials, target }];
  const root = join(scratch, "motorBike");
  cpSync(join(tutorials, "incompressible/simpleFoam/motorBike"), root, { recursive: true });
  const [cold, ...plain] = await latencies(root);
  const originals = [
    "system/fvSchemes",
    "system/fvSolution",
    "system/snappyHexMeshDict",
    "0.orig/U",
    "0.orig/p",
  ];
  for (let copy = 0; copy < 36; copy++) {
    for (const name of originals.filter((each) => existsSync(join(root, each)))) {
      cpSync(join(root, name), join(root, `${name}${copy}`));
    }
  }
  const [, ...large] = await latencies(root);
  const warm = requests.map((request, index) => ({
    work: `edit to ${request}, motorBike open`,
    measured: `p95 ${plain[index]!.toFixed(1)} ms; with ten times the files ${large[index]!.toFixed(1)} ms`,
    target: `${target}; about 10 times`,
    met: plain[index]! < 20 && large[index]! < 11 * plain[index]!,
  }));
  const work = "the same diagnostics in a server's first 200 edits";
  return warm.toSpliced(1, 0, { work, measured: `p95 ${cold!.toFixed(1)} ms`, target, met: cold! < 20 });
}

async function memory(scratch: string): Promise<Row> {
  const [probe, report] = [join(scratch, "probe.cjs"), join(scratch, "heap")];
  // Compiled code grows for some thousand edits as more functions are optimised, and is no leak.
  const data = `require("v8").getHeapSpaceStatistics().filter((each) => !each.space_name.includes("code"))
    .reduce((sum, each) => sum + each.space_used_size, 0)`;
  const write = `require("fs").writeFileSync(${JSON.stringify(report)}, String(${data}))`;
  writeFileSync(probe, `process.on("SIGUSR2", () => { gc(); ${write}; });`);
  const root = join(scratch, "drop");
  cpSync("test-fixtures/cases/dropAmr", root, { recursive: true });
  const editor = await Editor.start(root, { nodeFlags: ["--expose-gc", "--require", probe] });
  await editor.open(control);

  const megabytes: number[] = [];
  for (let step = 0; step < 10_000; step++) {
    await editThen(editor, step, requests[step % requests.length]!);
    if (step !== 999 && step !== 9999) continue;
    rmSync(report, { force: true });
    editor.process.kill("SIGUSR2");
    while (!existsSync(report) || readFileSync(report).length === 0) await setTimeout(20);
    megabytes.push(Number(readFileSync(report, "utf8")) / 1024 ** 2);
  }
  await editor.stop();
  const [early, late] = megabytes as [number, number];
  return {
    work: "server's live heap, compiled code aside, over 10,000 edits",
    measured: `${late.toFixed(1)} MB; after 1,000 edits ${early.toFixed(1)} MB`,
    target: "flat, within a tenth",
    met: late <= 1.1 * early,
  };
}

export const benchmark: Benchmark = async (scratch) => [...(await motorBike(scratch)), await memory(scratch)];
