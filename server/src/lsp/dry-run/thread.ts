import { Worker } from "node:worker_threads";
import { bundlePath } from "../../bundle-path.ts";
import type { View } from "../../preview/view.ts";
import type { Drawing, Order, Outcome, Reply, RunOrder } from "./messages.ts";

/** How long a run may take to notice that it is cancelled, before its thread is ended. */
const graceMilliseconds = 2000;

export interface ThreadEvents {
  progress(stage: string, fraction: number | undefined): void;
  sketched(): void;
  bug(stack: string): void;
}

/** The worker thread that makes dry runs and draws them. It starts on first use, and again after it is lost. */
export class Thread {
  #worker: Worker | undefined;
  #finish: ((outcome: Outcome | undefined) => void) | undefined;
  #deadline: NodeJS.Timeout | undefined;
  readonly #drawings = new Map<number, (drawing: Drawing) => void>();
  #tickets = 0;

  constructor(private readonly events: ThreadEvents) {}

  /** One at a time. Resolves to nothing if cancelled. */
  run(order: Omit<RunOrder, "kind">): Promise<Outcome | undefined> {
    return new Promise((finish) => {
      this.#finish = finish;
      this.#send({ kind: "run", ...order });
    });
  }

  cancel(): void {
    if (!this.#finish || this.#deadline) return;
    this.#send({ kind: "cancel" });
    this.#deadline = setTimeout(() => this.#lose(undefined), graceMilliseconds);
  }

  draw(path: string, view: View): Promise<Drawing> {
    return new Promise((drawn) => {
      this.#drawings.set(++this.#tickets, drawn);
      this.#send({ kind: "draw", ticket: this.#tickets, path, view });
    });
  }

  keepOnly(paths: readonly string[]): void {
    if (this.#worker) this.#send({ kind: "keep", paths });
  }

  #send(order: Order): void {
    if (!this.#worker) {
      const worker = (this.#worker = new Worker(bundlePath("dry-run-worker")));
      worker.on("message", (reply: Reply) => this.#take(reply));
      worker.on("error", ({ message }) =>
        this.#lose({ failure: `The dry run stopped: ${message}`, facts: [], warnings: [], consulted: [] }),
      );
      worker.unref();
    }
    this.#worker.postMessage(order);
  }

  #take(reply: Reply): void {
    switch (reply.kind) {
      case "progress":
        return this.events.progress(reply.stage, reply.fraction);
      case "sketched":
        return this.events.sketched();
      case "bug":
        return this.events.bug(reply.stack);
      case "finished":
        return this.#end(reply.outcome);
      case "drawn":
        this.#drawings.get(reply.ticket)?.(reply.drawing);
        this.#drawings.delete(reply.ticket);
    }
  }

  #end(outcome: Outcome | undefined): void {
    clearTimeout(this.#deadline);
    this.#finish?.(outcome);
    this.#deadline = this.#finish = undefined;
  }

  #lose(outcome: Outcome | undefined): void {
    void this.#worker
      ?.removeAllListeners()
      .on("error", () => {})
      .terminate();
    this.#worker = undefined;
    for (const drawn of this.#drawings.values()) drawn({ failure: outcome?.failure });
    this.#drawings.clear();
    this.#end(outcome);
  }
}
