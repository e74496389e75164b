import type { RunStatus } from "../../server/src/lsp/protocol.ts";
import type { AxisName, Controls, View } from "../../server/src/preview/view.ts";
import { rounded } from "./frame.ts";

export const byId = <Kind extends HTMLElement = HTMLInputElement>(id: string): Kind =>
  document.getElementById(id) as Kind;

const axis = byId<HTMLSelectElement>("axis");
const [position, exact, step] = [byId("position"), byId("exact"), byId("step")];

export const withinSlice = (value: number): number =>
  Math.min(Math.max(value, Number(position.min)), Number(position.max));

export function listenToControls(change: (view: View) => void): void {
  axis.addEventListener("change", () => change({ axis: axis.value as AxisName, position: undefined }));
  position.addEventListener("input", () => {
    const pixel = (Number(position.max) - Number(position.min)) / 1000;
    change({ position: withinSlice(rounded(position.valueAsNumber, pixel)) });
  });
  exact.addEventListener("change", () =>
    change({ position: exact.value === "" ? undefined : withinSlice(exact.valueAsNumber) }),
  );
  // At its end, the slider follows the last step as edits add more.
  step.addEventListener("input", () =>
    change({ step: step.value === step.max ? undefined : step.valueAsNumber }),
  );
}

/** `isCurrent` is false where the user has moved on since this picture was asked for. */
export function showControls({ slice, step: steps }: Controls, isCurrent: boolean): void {
  byId("slice").hidden = !slice;
  byId("steps").hidden = !steps;
  if (slice && isCurrent) {
    if ([...axis.options].map(({ value }) => value).join() !== slice.axes.join()) {
      axis.replaceChildren(...slice.axes.map((name) => new Option(name)));
    }
    axis.value = slice.axis;
    Object.assign(position, { min: slice.min, max: slice.max, value: slice.position });
    exact.value = String(Number(slice.position.toPrecision(9)));
  }
  if (steps && isCurrent) Object.assign(step, { max: steps.last, value: steps.value });
  if (steps) byId("stepName").textContent = `${steps.value} of ${steps.last}`;
}

export function showStatus({ running, cancelled }: RunStatus): void {
  const progress = byId<HTMLProgressElement>("progress");
  if (running?.fraction === undefined) progress.removeAttribute("value");
  else progress.value = running.fraction;
  progress.hidden = byId("cancel").hidden = !running;
  byId("run").hidden = !cancelled;
  const cancellation = cancelled ? "Dry run cancelled; the picture may be out of date." : "";
  byId("status").textContent = running ? `Dry run: ${running.stage}` : cancellation;
}
