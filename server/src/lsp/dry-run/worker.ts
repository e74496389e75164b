import { parentPort, receiveMessageOnPort } from "node:worker_threads";
import { disk } from "../../case/file-system.ts";
import { InputError } from "../../case/input-error.ts";
import { textOf, type Origin } from "../../case/source-file.ts";
import { Workspace } from "../../case/workspace.ts";
import type { Progress } from "../../dry-run/dry-run.ts";
import { render } from "../../preview/render.ts";
import { loadScene, type Scene } from "../../preview/scene.ts";
import type { View } from "../../preview/view.ts";
import { withoutSilenced } from "../../rules/dry-run.ts";
import { tuneV8For } from "../../v8-tuning.ts";
import { toRange } from "../convert.ts";
import type { Spelling } from "../protocol.ts";
import { fileUri } from "../uris.ts";
import type { Drawing, Order, Outcome, Place, Reply, RunOrder } from "./messages.ts";

/** A run that ends sooner never shows its sketch, so the mesh does not flicker as the user types. */
const sketchAfterMilliseconds = 400;
const reportEveryMilliseconds = 100;

class Cancelled extends Error {}

const port = parentPort!;
const workspace = new Workspace(disk);
/** The latest scene of each case, or why it has none. */
const scenes = new Map<string, Scene | string>();
let isCancelled = false;

const reply = (message: Reply): void => port.postMessage(message);

function describe(error: unknown): string {
  if (error instanceof InputError) return error.describe();
  reply({ kind: "bug", stack: (error as Error).stack ?? String(error) });
  return `Internal error; please report it. ${String(error)}`;
}

const spellingOf = (at: Origin): Spelling => ({
  uri: fileUri(at.file.path),
  range: toRange(at.file, at),
  text: textOf(at),
});

function draw(path: string, view: View): Drawing {
  const scene = scenes.get(path);
  if (typeof scene !== "object") return { failure: scene };
  try {
    const { svg, controls, handles } = render(scene, view);
    const spelt = handles.map((handle) => ({
      ...handle,
      places: handle.places.map(({ x, y }) => ({ x: spellingOf(x), y: spellingOf(y) })),
    }));
    return { picture: { svg, controls, handles: spelt } };
  } catch (error) {
    return { failure: describe(error) };
  }
}

function outcomeOf(scene: Scene | string, consulted: ReadonlySet<string>): Outcome {
  const { report, failure } = typeof scene === "string" ? { report: undefined, failure: scene } : scene;
  const placeOf = ({ file, start, end }: Origin): Place => ({ path: file.path, start, end });
  const warnings = (report?.warnings ?? []).map(({ code, message, at, about = [] }) => ({
    code,
    message,
    at: placeOf(at),
    about: about.map(placeOf),
  }));
  return {
    headline: report?.headline,
    facts: report?.facts ?? [],
    failure,
    warnings,
    consulted: [...consulted],
  };
}

async function run({ target: { language, path }, settings, buffers }: RunOrder): Promise<void> {
  for (const open of workspace.buffers.keys()) if (!buffers.has(open)) workspace.closeBuffer(open);
  for (const [open, text] of buffers)
    if (workspace.buffers.get(open)?.text !== text) workspace.setBuffer(open, text);
  const files = workspace.snapshot();
  const started = performance.now();
  let nextReport = started + reportEveryMilliseconds;
  let sketch: Scene | undefined;

  // The run never yields, so this is where orders to draw or to cancel are taken.
  const progress: Progress = (stage, fraction) => {
    const now = performance.now();
    if (sketch && now > started + sketchAfterMilliseconds) {
      scenes.set(path, sketch);
      sketch = undefined;
      reply({ kind: "sketched" });
    }
    for (let next; (next = receiveMessageOnPort(port));) obey(next.message as Order);
    if (isCancelled) throw new Cancelled();
    if (now < nextReport) return;
    nextReport = now + reportEveryMilliseconds;
    reply({ kind: "progress", stage, fraction });
  };

  const request = {
    path,
    files,
    settings,
    options: {},
    progress,
    sketch: (scene: Scene) => (sketch = scene),
  };
  await tuneV8For("meshing");
  const scene = await loadScene(language, request).catch((error) =>
    error instanceof Cancelled ? undefined : describe(error),
  );
  if (scene !== undefined)
    scenes.set(path, typeof scene === "string" ? scene : withoutSilenced(scene, settings));
  reply({ kind: "finished", outcome: scene === undefined ? undefined : outcomeOf(scene, files.consulted) });
}

/** The server orders one run at a time. */
function obey(order: Order): void {
  switch (order.kind) {
    case "run":
      isCancelled = false;
      return void run(order);
    case "cancel":
      isCancelled = true;
      return;
    case "draw":
      return reply({ kind: "drawn", ticket: order.ticket, drawing: draw(order.path, order.view) });
    case "keep":
      for (const path of scenes.keys()) if (!order.paths.includes(path)) scenes.delete(path);
  }
}

port.on("message", obey);
