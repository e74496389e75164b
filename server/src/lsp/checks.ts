import { dirname } from "node:path";
import { Emitter } from "vscode-languageserver";
import type { Target } from "../case/discovery.ts";
import { InputError } from "../case/input-error.ts";
import { projectFilesAt } from "../case/project/project.ts";
import { oncePer } from "../case/source-file.ts";
import { allKinds } from "../rules/catalogue.ts";
import { lint } from "../rules/linter.ts";
import { checkProjectFile } from "../rules/project-file.ts";
import type { Finding } from "../rules/rule.ts";
import { DiskWatcher } from "./disk-watcher.ts";
import { briefly, type Session } from "./session.ts";

const debounceMilliseconds = 120;

interface Check {
  readonly findings: readonly Finding[];
  readonly consulted: ReadonlySet<string>;
  stale: boolean;
}

/** Keeps the findings of every target that has an open file, and checks again when what they read changes. */
class Checks {
  readonly #checks = new Map<string, Check>();
  readonly #updates = new Emitter<void>();
  readonly #watcher: DiskWatcher;
  #timer: NodeJS.Timeout | undefined;
  #work = Promise.resolve();
  #changeCount = 0;
  #checkedCount = 0;

  /** Adds the findings of dry runs to those of the rules. Call `republish` when they change. */
  supplement: (linted: readonly Finding[]) => Finding[] = () => [];

  /** Fires when the findings fit the current text of every file. */
  readonly onUpdate = this.#updates.event;

  constructor(private readonly session: Session) {
    this.#watcher = new DiskWatcher(session.workspace.fileSystem, (path) => session.changedOnDisk(path));
    session.onChange((path) => {
      this.#changeCount++;
      for (const check of this.#checks.values()) {
        check.stale ||= path === undefined || check.consulted.has(path) || check.consulted.has(dirname(path));
      }
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => void this.settle(), debounceMilliseconds);
    });
  }

  /** Two targets may read the same file; its findings come once. */
  get findings(): Finding[] {
    const all = [...this.#checks.values()].flatMap(({ findings }) => findings);
    const identity = ({ at, code, message }: Finding): string =>
      `${at.file.path}:${at.start}:${code}:${message}`;
    return [
      ...new Map([...all, ...this.supplement(all)].map((finding) => [identity(finding), finding])).values(),
    ];
  }

  /** If a check is due, its update will do. */
  republish(): void {
    if (this.#changeCount === this.#checkedCount) this.#updates.fire();
  }

  /** Brings the findings up to date now. */
  settle(): Promise<void> {
    clearTimeout(this.#timer);
    this.#work = this.#work
      .then(() => this.#refresh())
      .catch((error) => this.session.logFailure("a check", error));
    return this.#work;
  }

  openTargets(): Map<string, Target> {
    const targets = [...this.session.documents.values()].flatMap(({ path, language }) =>
      language ? [this.session.targetOf(path, language)] : [],
    );
    return new Map(targets.map((target) => [target.path, target]));
  }

  async #refresh(): Promise<void> {
    const changeCount = this.#changeCount;
    if (changeCount === this.#checkedCount) return;
    const targets = this.openTargets();
    for (const path of this.#checks.keys()) if (!targets.has(path)) this.#checks.delete(path);
    for (const target of targets.values()) {
      if (this.#checks.get(target.path)?.stale === false) continue;
      const check = await this.#check(target);
      // A later change has its own timer running.
      if (changeCount !== this.#changeCount) return;
      this.#checks.set(target.path, check);
    }
    this.#checkedCount = changeCount;
    this.#updates.fire();
    this.#watcher.watch([...this.#checks.values()].flatMap(({ consulted }) => [...consulted]));
  }

  async #check(target: Target): Promise<Check> {
    const context = this.session.contextFor(target.path);
    let findings: Finding[] = [];
    try {
      findings = await lint(target, context);
      for (const file of projectFilesAt(target.path, context.files)) {
        findings.push(...checkProjectFile(file, await allKinds()));
      }
    } catch (error) {
      if (error instanceof InputError) this.session.connection.console.warn(briefly(error));
      else this.session.logFailure(target.path, error);
    }
    return { findings, consulted: context.files.consulted, stale: false };
  }
}

export const checksOf = oncePer((session: Session) => new Checks(session));
