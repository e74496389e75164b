import { dirname } from "node:path";
import type { Target } from "../../case/discovery.ts";
import type { Context } from "../../case/settings.ts";
import type { Origin, SourceFile } from "../../case/source-file.ts";
import type { RunWarning } from "../../dry-run/report.ts";
import type { RunStatus } from "../protocol.ts";
import type { Outcome, Place } from "./messages.ts";

/** What is known of the dry run of one case. */
export class CaseRun {
  /** `due` until a run of the present text has ended; `deferred` if that would take too long to make unasked. */
  state: "due" | "done" | "cancelled" | "deferred" = "due";
  /** The user asked for this run, and waits to hear of it. */
  isAskedFor = false;
  /** Set once a run has lasted long enough to be worth showing. */
  running: RunStatus["running"];
  revision = 0;
  outcome: Outcome | undefined;
  /** The files and settings that the outcome comes from. */
  context: Context | undefined;

  constructor(readonly target: Target) {}

  get status(): RunStatus {
    return { revision: this.revision, running: this.running, cancelled: this.state === "cancelled" };
  }

  /** Before the first outcome, any change may matter. */
  dependsOn(path: string | undefined): boolean {
    const consulted = this.outcome?.consulted ?? [];
    if (path === undefined || consulted.length === 0 || this.context?.files.consulted.has(path)) return true;
    return consulted.includes(path) || consulted.includes(dirname(path));
  }

  /** While a new run is due, a warning stays as long as no edit has moved it, so that it does not flicker. */
  warnings(buffers: ReadonlyMap<string, SourceFile>): RunWarning[] {
    const inPresentText = ({ path, start, end }: Place): Origin[] => {
      const then = this.context?.files.tryRead(path);
      const now = buffers.get(path) ?? then;
      return then && now && (now === then || now.text.startsWith(then.text.slice(0, end)))
        ? [now.at({ start, end })]
        : [];
    };
    return (this.outcome?.warnings ?? []).flatMap((warning) => {
      const about = warning.about.flatMap(inPresentText);
      return about.length < warning.about.length
        ? []
        : inPresentText(warning.at).map((at) => ({ ...warning, at, about }));
    });
  }
}
