import type { Bounds } from "../../server/src/preview/view.ts";
import type { Action, Handle } from "../preview/messages.ts";
import { panned, rounded, zoomed, type Frame, type Point } from "./frame.ts";

/** What gestures act on. Frames and handles are those of the picture on show at the time of asking. */
export interface Stage {
  frame(id: string): Frame | undefined;
  handle(index: number): Handle | undefined;
  setWindow(id: string, window: Bounds): void;
  setSlice(position: number): void;
  /** While a vertex is dragged, the picture must stay as it is. */
  hold(isHeld: boolean): void;
  readOut(point: Point | undefined): void;
  send(action: Action): void;
}

interface Drag {
  move(event: PointerEvent): void;
  end?(isAborted: boolean): void;
}

/** A press that moves fewer pixels than this is a click. */
const clickTolerance = 3;

function roundedAt(frame: Frame, event: PointerEvent): Point {
  const { x, y } = frame.valueAt(event);
  return { x: rounded(x, frame.pixel), y: rounded(y, frame.pixel) };
}

function dragVertex(stage: Stage, frame: Frame, mark: SVGGElement, press: PointerEvent): Drag {
  const handle = stage.handle(Number(mark.dataset.handle))!;
  const [x0, y0, x1, y1] = mark.dataset.neighbours!.split(" ");
  const grip = frame.valueAt(press);
  const band = document.createElementNS("http://www.w3.org/2000/svg", "path");
  band.classList.add("band");
  let to: Point | undefined;
  stage.hold(true);
  return {
    move(event) {
      if (!to && Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) < clickTolerance)
        return;
      const pointer = frame.valueAt(event);
      // Along an axis that the pointer has all but kept to, the number stays as it is written.
      const along = (axis: "x" | "y"): number => {
        const shift = pointer[axis] - grip[axis];
        return Math.abs(shift) < 1.5 * frame.pixel
          ? handle[axis]
          : rounded(handle[axis] + shift, frame.pixel);
      };
      to = { x: along("x"), y: along("y") };
      const { x, y } = frame.pixelOf(to);
      mark.setAttribute("transform", `translate(${x} ${y})`);
      band.setAttribute("d", `M${x0} ${y0}L${x} ${y}L${x1} ${y1}`);
      mark.before(band);
      stage.readOut(to);
    },
    end(isAborted) {
      if (!isAborted) stage.send(to ? { kind: "move", handle, ...to } : { kind: "select", handle });
      if (isAborted) {
        const { x, y } = frame.pixelOf(handle);
        mark.setAttribute("transform", `translate(${x} ${y})`);
        band.remove();
      }
      stage.hold(false);
    },
  };
}

function beginDrag(stage: Stage, frame: Frame, press: PointerEvent): Drag {
  const target = press.target as Element;
  const mark = target.closest<SVGGElement>("[data-handle]");
  if (mark) return dragVertex(stage, frame, mark, press);
  const sliceAxis = target.closest<SVGGElement>("[data-slice]")?.dataset.slice as "x" | "y" | undefined;
  const grip = frame.valueAt(press);
  return {
    move(event) {
      const now = stage.frame(frame.id);
      if (!now) return;
      if (sliceAxis) return stage.setSlice(roundedAt(now, event)[sliceAxis]);
      const { x, y } = now.valueAt(event);
      stage.setWindow(now.id, panned(now.window, { x: grip.x - x, y: grip.y - y }));
    },
  };
}

function windowAfterKey(key: string, window: Bounds): Bounds | undefined {
  const { left, right, bottom, top } = window;
  const centre = { x: (left + right) / 2, y: (bottom + top) / 2 };
  if (key === "+" || key === "=" || key === "-") return zoomed(window, centre, key === "-" ? 1.5 : 1 / 1.5);
  const x = (Number(key === "ArrowRight") - Number(key === "ArrowLeft")) * (right - left);
  const y = (Number(key === "ArrowUp") - Number(key === "ArrowDown")) * (top - bottom);
  return x === 0 && y === 0 ? undefined : panned(window, { x: x / 8, y: y / 8 });
}

/** Pan, zoom, and the dragging of vertices and of the slice line, for all figures inside an element. */
export function listenForGestures(area: HTMLElement, stage: Stage): void {
  let drag: Drag | undefined;
  const frameOf = ({ target }: Event): Frame | undefined =>
    stage.frame((target as Element).closest<SVGGElement>("[data-figure]")?.dataset.figure ?? "");
  const endDrag = (isAborted: boolean): void => {
    const ended = drag;
    drag = undefined;
    ended?.end?.(isAborted);
  };

  area.addEventListener("pointerdown", (event) => {
    const frame = frameOf(event);
    if (!frame || event.button !== 0 || drag) return;
    // The picture is replaced during a drag, so the capture goes to the element that stays.
    area.setPointerCapture(event.pointerId);
    drag = beginDrag(stage, frame, event);
  });
  area.addEventListener("pointermove", (event) => {
    const frame = frameOf(event);
    if (drag) drag.move(event);
    else stage.readOut(frame && roundedAt(frame, event));
  });
  area.addEventListener("pointerleave", () => stage.readOut(undefined));
  area.addEventListener("pointerup", () => endDrag(false));
  area.addEventListener("lostpointercapture", () => endDrag(true));
  area.addEventListener(
    "wheel",
    (event) => {
      const frame = frameOf(event);
      if (!frame || event.shiftKey) return;
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      stage.setWindow(frame.id, zoomed(frame.window, frame.valueAt(event), Math.exp(pixels / 500)));
    },
    { passive: false },
  );
  document.addEventListener("keydown", (event) => {
    if (event.key === "Escape") endDrag(true);
    const frame = event.ctrlKey || event.metaKey || event.altKey ? undefined : frameOf(event);
    const window = frame && windowAfterKey(event.key, frame.window);
    if (!window) return;
    event.preventDefault();
    stage.setWindow(frame.id, window);
  });
}
