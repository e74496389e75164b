import type { Preview } from "../../server/src/lsp/protocol.ts";
import type { View } from "../../server/src/preview/view.ts";
import type { Action, Handle, Update } from "../preview/messages.ts";
import { byId, listenToControls, showControls, showStatus, withinSlice } from "./controls.ts";
import { Frame } from "./frame.ts";
import { listenForGestures } from "./gestures.ts";

declare function acquireVsCodeApi(): { postMessage(action: Action): void };

const extension = acquireVsCodeApi();
const area = byId<HTMLElement>("picture");

let view: View = {};
let frames: Frame[] = [];
let handles: readonly Handle[] = [];
let revision: number | undefined;
/** One drawing is asked for at a time; what changes meanwhile goes into the next. */
let [isDrawing, isOutdated, isHeld] = [false, false, false];

function redraw(): void {
  isOutdated = isDrawing || isHeld;
  if (isOutdated) return;
  isDrawing = true;
  const theme = document.body.matches(".vscode-light, .vscode-high-contrast-light") ? "light" : "dark";
  extension.postMessage({ kind: "draw", view: { ...view, theme, width: area.clientWidth } });
}

function change(part: View): void {
  view = { ...view, ...part };
  byId("fit").disabled = !view.windows;
  redraw();
}

function showPicture({ svg, controls, handles: drawnHandles }: NonNullable<Preview["picture"]>): void {
  const focused = frames.find(({ element }) => element === document.activeElement)?.id;
  area.replaceChildren(new DOMParser().parseFromString(svg, "image/svg+xml").documentElement);
  handles = drawnHandles;
  frames = [...area.querySelectorAll<SVGGElement>("[data-figure]")].map((element) => new Frame(element));
  for (const frame of frames) {
    frame.element.tabIndex = 0;
    if (frame.id === focused) frame.element.focus({ preventScroll: true });
    const window = view.windows?.[frame.id];
    if (window && isOutdated) frame.moveTo(window);
  }
  showControls(controls, !isOutdated);
}

function show({ status, picture, failure }: Preview): void {
  revision = status.revision;
  showStatus(status);
  // Half-typed text often has nothing to draw. The last picture stays, dimmed, under the cause.
  Object.assign(byId("failure"), { textContent: failure ?? "", hidden: failure === undefined });
  area.classList.toggle("stale", !picture);
  if (picture) showPicture(picture);
}

function take(update: Update): void {
  switch (update.kind) {
    case "drawn":
      isDrawing = false;
      if (!isHeld) show(update.preview);
      if (isHeld || isOutdated) redraw();
      return;
    case "status":
      showStatus(update.status);
      if (update.status.revision !== revision) redraw();
      return;
    case "switched":
      view = {};
      change({});
  }
}

const frameWithId = (id: string): Frame | undefined => frames.find((frame) => frame.id === id);

listenToControls(change);
listenForGestures(area, {
  frame: frameWithId,
  handle: (index) => handles[index],
  setWindow(id, window) {
    frameWithId(id)?.moveTo(window);
    change({ windows: { ...view.windows, [id]: window } });
  },
  setSlice: (position) => change({ position: withinSlice(position) }),
  hold(held) {
    isHeld = held;
    if (!held && isOutdated) redraw();
  },
  readOut: (point) => (byId("readout").textContent = point ? `${point.x}, ${point.y}` : ""),
  send: (action) => extension.postMessage(action),
});
byId("fit").addEventListener("click", () => change({ windows: undefined }));
for (const kind of ["run", "cancel"] as const)
  byId(kind).addEventListener("click", () => extension.postMessage({ kind }));
window.addEventListener("message", ({ data }: MessageEvent<Update>) => take(data));
window.addEventListener("resize", redraw);
new MutationObserver(redraw).observe(document.body, { attributeFilter: ["class"] });
redraw();
