import { basename } from "node:path";
import { Emitter, type WorkDoneProgressServerReporter } from "vscode-languageserver";
import type { Target } from "../../case/discovery.ts";
import { oncePer } from "../../case/source-file.ts";
import { lensesIn } from "../../ide/lenses.ts";
import type { View } from "../../preview/view.ts";
import { findingsOf } from "../../rules/dry-run.ts";
import { checksOf } from "../checks.ts";
import { DiskWatcher } from "../disk-watcher.ts";
import type { Preview } from "../protocol.ts";
import type { Session } from "../session.ts";
import { CaseRun } from "./case-run.ts";
import type { Outcome } from "./messages.ts";
import { Thread } from "./thread.ts";

const showProgressAfterMilliseconds = 600;
/** A run that nobody asked for gives up after this long, and its lens offers to finish it. */
const unaskedMilliseconds = 8000;

interface Job {
  readonly run: CaseRun;
  readonly started: number;
  /** What the run's state becomes if it is stopped. */
  stoppedAs?: CaseRun["state"];
  reporter?: Promise<WorkDoneProgressServerReporter>;
}

/** Keeps the dry runs of the open cases in step with their text, one at a time, off the server's own thread. */
class DryRuns {
  readonly #runs = new Map<string, CaseRun>();
  readonly #changes = new Emitter<CaseRun>();
  readonly #progress = new Emitter<CaseRun>();
  readonly #thread: Thread;
  readonly #watcher: DiskWatcher;
  #previewed: CaseRun | undefined;
  #job: Job | undefined;
  #isTextChanged = false;

  /** Fires when a run starts to show progress, has a new picture, or ends. */
  readonly onChange = this.#changes.event;
  readonly onProgress = this.#progress.event;

  constructor(private readonly session: Session) {
    const checks = checksOf(session);
    this.#watcher = new DiskWatcher(session.workspace.fileSystem, (path) => session.changedOnDisk(path));
    this.#thread = new Thread({
      progress: (stage, fraction) => this.#report(stage, fraction),
      sketched: () => this.#job && this.#redraw(this.#job.run),
      bug: (stack) => session.logFailure("a dry run", stack),
    });
    checks.supplement = (linted) =>
      [...this.#runs.values()].flatMap((run) =>
        run.context ? findingsOf(run.warnings(session.workspace.buffers), run.context.settings, linted) : [],
      );
    session.onChange((path) => {
      this.#isTextChanged = true;
      for (const run of this.#runs.values()) if (run.dependsOn(path)) this.#outdate(run);
    });
    // The checks wait for a pause in typing, and so do the runs.
    checks.onUpdate(() => void this.#followDocuments());
  }

  get previewed(): CaseRun | undefined {
    return this.#previewed;
  }

  /** The run of the case that an open document belongs to, if there is one yet. */
  find(uri: string): CaseRun | undefined {
    const target = this.#targetOf(uri);
    return target && this.#runs.get(target.path);
  }

  /** Runs a case afresh, however long it takes, and tells the user the result. */
  ask(uri: string): void {
    const run = this.#runOf(uri);
    if (!run) return;
    run.isAskedFor = true;
    if (this.#job?.run !== run) run.state = "due";
    this.#next();
  }

  cancel(): void {
    this.#stop("cancelled");
  }

  async preview(uri: string, view: View): Promise<Preview> {
    // The panel may outlive the document that it was opened from.
    const run = this.#runOf(uri) ?? this.#previewed;
    if (!run)
      return { status: { revision: 0 }, failure: "Open an AMR-Wind input or a file of an OpenFOAM case." };
    const isNew = run !== this.#previewed;
    this.#previewed = run;
    if (isNew && run.state === "deferred") run.state = "due";
    if (isNew) this.#next();
    const { status } = run;
    const drawing = await this.#thread.draw(run.target.path, view);
    if (!drawing.picture && !drawing.failure && run.state === "done" && run.revision === status.revision) {
      // Its scene went with a lost thread.
      if (run.outcome?.failure) return { status, failure: run.outcome.failure };
      run.state = "due";
      this.#next();
    }
    return { status, ...drawing };
  }

  closePreview(): void {
    this.#previewed = undefined;
  }

  #targetOf(uri: string): Target | undefined {
    const { path, language } = this.session.document(uri) ?? {};
    return path && language ? this.session.targetOf(path, language) : undefined;
  }

  #runOf(uri: string): CaseRun | undefined {
    const target = this.#targetOf(uri);
    if (target && !this.#runs.has(target.path)) this.#runs.set(target.path, new CaseRun(target));
    return target && this.#runs.get(target.path);
  }

  /** A case is run while it is previewed, or has an open file that shows its count. */
  async #followDocuments(): Promise<void> {
    if (!this.#isTextChanged) return;
    this.#isTextChanged = false;
    const wanted = new Set([this.#previewed]);
    for (const { uri } of [...this.session.documents.values()]) {
      const lenses = await this.session
        .onFile({ textDocument: { uri } }, (_, request, language) => lensesIn(language, request))
        .catch(() => null);
      if (lenses?.some(({ kind }) => kind === "dry-run")) wanted.add(this.#runOf(uri));
    }
    for (const [path, run] of this.#runs) {
      if (wanted.has(run) || run === this.#previewed || run.isAskedFor) continue;
      if (this.#job?.run === run) this.#stop("cancelled");
      this.#runs.delete(path);
      if (run.outcome?.warnings.length) checksOf(this.session).republish();
    }
    this.#thread.keepOnly([...this.#runs.keys()]);
    this.#next();
  }

  #outdate(run: CaseRun): void {
    // What was too long to run unasked still is, and trying after each keystroke would only burn the battery.
    if (run.state !== "deferred") run.state = "due";
    if (this.#job?.run === run) this.#stop("due");
  }

  #stop(state: CaseRun["state"]): void {
    if (!this.#job) return;
    this.#job.stoppedAs = state;
    this.#thread.cancel();
  }

  #isAwaited(run: CaseRun): boolean {
    return run.isAskedFor || run === this.#previewed;
  }

  #next(): void {
    const due = [...this.#runs.values()].filter(({ state }) => state === "due");
    const run = due.find((each) => this.#isAwaited(each)) ?? due[0];
    if (!run) return;
    if (!this.#job) void this.#execute(run);
    else if (this.#isAwaited(run) && !this.#isAwaited(this.#job.run)) this.#stop("due");
  }

  async #execute(run: CaseRun): Promise<void> {
    const { session } = this;
    const job: Job = (this.#job = { run, started: performance.now() });
    const context = session.contextFor(run.target.path);
    const settings = { ...context.settings, environment: { ...context.settings.environment } };
    const buffers = new Map([...session.workspace.buffers].map(([path, { text }]) => [path, text]));
    const outcome = await this.#thread.run({ target: run.target, settings, buffers });
    void job.reporter?.then((reporter) => reporter.done());
    this.#job = run.running = undefined;
    // A run may finish before it hears of a cancellation. Its result stands, unless the text has changed.
    run.state = job.stoppedAs === "due" || !outcome ? (job.stoppedAs ?? "due") : "done";
    if (run.state !== "due") {
      [run.outcome, run.context] = [outcome, context];
      if (run.isAskedFor && outcome) this.#announce(run.target, outcome);
      run.isAskedFor = false;
      this.#watcher.watch([...this.#runs.values()].flatMap((each) => each.outcome?.consulted ?? []));
      checksOf(session).republish();
    }
    this.#redraw(run);
    if (!this.#isTextChanged) this.#next();
  }

  #redraw(run: CaseRun): void {
    run.revision++;
    this.#changes.fire(run);
  }

  #announce({ path }: Target, { headline, failure, facts }: Outcome): void {
    if (headline === undefined) return this.session.warn(`No dry run of ${basename(path)}. ${failure}`);
    const lines = [`${basename(path)}: ${headline}`, ...facts.map(([name, value]) => `${name}: ${value}`)];
    void this.session.connection.sendNotification("window/showMessage", {
      type: 3,
      message: `${lines.join(". ")}.`,
    });
  }

  #report(stage: string, fraction: number | undefined): void {
    const job = this.#job;
    if (!job || job.stoppedAs) return;
    const { run } = job;
    const elapsed = performance.now() - job.started;
    if (elapsed > unaskedMilliseconds && !this.#isAwaited(run)) return this.#stop("deferred");
    if (elapsed < showProgressAfterMilliseconds) return;
    run.running = { stage, fraction };
    (job.reporter ? this.#progress : this.#changes).fire(run);
    job.reporter ??= this.#beginProgress(job);
    void job.reporter.then((reporter) => reporter.report(Math.floor(100 * (fraction ?? 0)), stage));
  }

  async #beginProgress(job: Job): Promise<WorkDoneProgressServerReporter> {
    const reporter = await this.session.connection.window.createWorkDoneProgress();
    reporter.begin(`Dry run of ${basename(job.run.target.path)}`, 0, undefined, true);
    reporter.token.onCancellationRequested(() => this.#job === job && this.cancel());
    return reporter;
  }
}

export const dryRunsOf = oncePer((session: Session) => new DryRuns(session));
