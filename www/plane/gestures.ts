// Wheel, drag, pinch and keys on the plane.

import { isSideways } from "../controls/touch.js";
import type { FigureCanvas, Point } from "../figures/canvas.js";
import { find, show } from "../ui/dom.js";
import type { Camera } from "./camera.js";

export const ZOOM_STEP = 1.4;
const KEY_PAN = 0.2;
/** A press that moves less than this many pixels is a click. */
const CLICK_SLOP = 4;
/** A touchpad sends many small turns of the wheel. A mouse sends a few large ones, which are capped. */
const PIXELS_PER_DOUBLING = 80;
const MAX_DOUBLINGS = 0.5;
const HINT_MS = 1500;

let hintTimer: ReturnType<typeof setTimeout> | undefined;

function showWheelHint(): void {
  show(find("#wheel-hint"), true);
  clearTimeout(hintTimer);
  hintTimer = setTimeout(() => show(find("#wheel-hint"), false), HINT_MS);
}

export interface Handlers {
  hover(at: Point | undefined): void;
  click(at: Point): void;
  /** What to call as the pointer moves on from here, if it has hold of something. */
  grab(at: Point): ((to: Point) => void) | undefined;
  /** Whether a finger takes hold at once, as the mouse does. */
  followsFinger(): boolean;
  release(): void;
  /** Moves the pick by so many eigenvalues. */
  step(steps: number): void;
}

export function listenForGestures(figure: FigureCanvas, camera: Camera, handlers: Handlers): void {
  const { canvas } = figure;
  const pointers = new Map<number, PointerEvent>();
  let pressed: PointerEvent | undefined;
  let carry: ((to: Point) => void) | undefined;

  /** From the plot's centre, in halves of its width and height. */
  const offset = (event: MouseEvent): Point => {
    const [at, frame] = [figure.locate(event), figure.shown?.frame];
    if (!at || !frame) return [0, 0];
    const share = (value: number, [low, high]: Point): number => (2 * (value - low)) / (high - low) - 1;
    return [share(at[0], frame.x), share(at[1], frame.y)];
  };
  const distance = (a: MouseEvent, b: MouseEvent): number =>
    Math.hypot(a.clientX - b.clientX, a.clientY - b.clientY);
  const mayScroll = ({ pointerType }: PointerEvent): boolean =>
    pointerType !== "mouse" && !handlers.followsFinger();
  const hover = (event: MouseEvent): void =>
    handlers.hover(offset(event).every((part) => Math.abs(part) <= 1) ? figure.locate(event) : undefined);

  canvas.addEventListener("pointerdown", (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
    pressed = pointers.size === 1 ? event : undefined;
    if (carry) handlers.release();
    // A finger on a handle may only be scrolling past. It takes hold once it has gone sideways.
    const at = pressed && !mayScroll(event) ? figure.locate(event) : undefined;
    carry = at && handlers.grab(at);
    hover(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return hover(event);
    if (pressed && distance(pressed, event) < CLICK_SLOP) return;
    if (pressed && mayScroll(event) && !isSideways(pressed, event)) return;
    const landed = pressed && mayScroll(event) && figure.locate(pressed);
    if (landed) carry = handlers.grab(landed);
    pressed = undefined;
    pointers.set(event.pointerId, event);
    const at = figure.locate(event);
    if (carry && at) {
      hover(event);
      return carry(at);
    }
    const [from, to] = [offset(before), offset(event)];
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    // In a pinch the other finger stays put, and this one pulls half of the shift.
    if (other) {
      const fixed = offset(other);
      const factor = Math.max(distance(event, other), 1) / Math.max(distance(before, other), 1);
      camera.move(
        factor,
        [(from[0] + fixed[0]) / 2, (from[1] + fixed[1]) / 2],
        [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2],
      );
    } else {
      camera.move(1, [0, 0], [to[0] - from[0], to[1] - from[1]]);
    }
  });
  for (const type of ["pointerup", "pointercancel"] as const) {
    canvas.addEventListener(type, (event) => {
      const at = type === "pointerup" && pressed && figure.locate(event);
      if (at) handlers.click(at);
      if (type === "pointercancel" || (event.pointerType !== "mouse" && !at)) handlers.hover(undefined);
      if (carry) handlers.release();
      carry = undefined;
      pointers.delete(event.pointerId);
      pressed = undefined;
    });
  }
  // Two fingers belong to the plane, whichever way they move.
  canvas.addEventListener(
    "touchmove",
    (event) => {
      if (event.targetTouches.length > 1 && event.cancelable) event.preventDefault();
    },
    { passive: false },
  );
  canvas.addEventListener("pointerleave", (event) => {
    if (event.pointerType === "mouse") handlers.hover(undefined);
  });
  canvas.addEventListener(
    "wheel",
    (event) => {
      // The plain wheel belongs to the page. A pinch on a touchpad arrives with Ctrl held.
      if (!event.ctrlKey && !event.metaKey) return showWheelHint();
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
      const doublings = Math.min(Math.max(-pixels / PIXELS_PER_DOUBLING, -MAX_DOUBLINGS), MAX_DOUBLINGS);
      camera.move(2 ** doublings, offset(event));
    },
    { passive: false },
  );

  const pan = (across: number, up: number) => () => camera.move(1, [0, 0], [across * KEY_PAN, up * KEY_PAN]);
  const keys: Record<string, () => void> = {
    ArrowLeft: pan(1, 0),
    ArrowRight: pan(-1, 0),
    ArrowUp: pan(0, -1),
    ArrowDown: pan(0, 1),
    "+": () => camera.move(ZOOM_STEP),
    "=": () => camera.move(ZOOM_STEP),
    "-": () => camera.move(1 / ZOOM_STEP),
    "0": () => camera.fit(),
    n: () => handlers.step(1),
    p: () => handlers.step(-1),
    Enter: () => {
      const frame = figure.shown?.frame;
      if (frame) handlers.click([(frame.x[0] + frame.x[1]) / 2, (frame.y[0] + frame.y[1]) / 2]);
    },
  };
  canvas.addEventListener("keydown", (event) => {
    const action = keys[event.key];
    if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    action();
  });
}
