import { appendFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { disk } from "../../server/src/case/file-system.ts";
import { DiskWatcher } from "../../server/src/lsp/disk-watcher.ts";
import { onDisk } from "../support/disk.ts";

test("tells once of a file that changes, appears or goes, and never of a growing log", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const folder = onDisk({ edited: "a", removed: "a", kept: "a", "log.interFoam": "Time = 1\n".repeat(1000) });
  const changed: string[] = [];
  const watcher = new DiskWatcher(disk, (path) => changed.push(basename(path)));
  watcher.watch(["edited", "created", "removed", "kept", "log.interFoam"].map((name) => join(folder, name)));
  for (const name of ["edited", "created", "log.interFoam"]) appendFileSync(join(folder, name), "more");
  rmSync(join(folder, "removed"));
  vi.advanceTimersByTime(5000);
  expect(changed).toEqual(["edited", "created", "removed"]);
});
