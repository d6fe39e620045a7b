// Handles the wheel, drags, pinches and keys on the plane.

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
const PIXELS_PER_LINE = 30;
const HINT_MS = 1500;

let hintTimer: ReturnType<typeof setTimeout> | undefined;

function showWheelHint(): void {
  show(find("#wheel-hint"), true);
  clearTimeout(hintTimer);
  hintTimer = setTimeout(() => show(find("#wheel-hint"), false), HINT_MS);
}

interface Handlers {
  hover(at: Point | undefined): void;
  click(at: Point): void;
  /** Returns a drag handler, if there is something to grab at this point. */
  grab(at: Point): ((to: Point) => void) | undefined;
  /** Returns whether a touch grabs at once, as the mouse does. */
  followsFinger(): boolean;
  release(): void;
  /** Moves the pick by this many eigenvalues. */
  step(steps: number): void;
}

export function listenForGestures(figure: FigureCanvas, camera: Camera, handlers: Handlers): void {
  const { canvas } = figure;
  const pointers = new Map<number, PointerEvent>();
  let pressed: PointerEvent | undefined;
  let dragTo: ((to: Point) => void) | undefined;

  /** Returns the pointer's offset from the plot's centre, in units of half its width and height. */
  const offset = (event: MouseEvent): Point => {
    const at = figure.locate(event);
    const frame = figure.shown?.frame;
    if (!at || !frame) return [0, 0];
    const normalise = (value: number, [low, high]: Point): number => (2 * (value - low)) / (high - low) - 1;
    return [normalise(at[0], frame.x), normalise(at[1], frame.y)];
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
    if (dragTo) handlers.release();
    // A finger on a handle may only be scrolling past, so it grabs only once it has moved sideways.
    const at = pressed && !mayScroll(event) ? figure.locate(event) : undefined;
    dragTo = at && handlers.grab(at);
    hover(event);
  });
  canvas.addEventListener("pointermove", (event) => {
    const before = pointers.get(event.pointerId);
    if (!before) return hover(event);
    if (pressed && distance(pressed, event) < CLICK_SLOP) return;
    if (pressed && mayScroll(event) && !isSideways(pressed, event)) return;
    const pressedAt = pressed && mayScroll(event) && figure.locate(pressed);
    if (pressedAt) dragTo = handlers.grab(pressedAt);
    pressed = undefined;
    pointers.set(event.pointerId, event);
    const at = figure.locate(event);
    if (dragTo && at) {
      hover(event);
      return dragTo(at);
    }
    const [from, to] = [offset(before), offset(event)];
    const other = [...pointers.values()].find((pointer) => pointer !== event);
    // In a pinch the other finger counts as fixed, so their midpoint moves half as far as this one.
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
      if (dragTo) handlers.release();
      dragTo = undefined;
      pointers.delete(event.pointerId);
      pressed = undefined;
    });
  }
  // Two fingers never scroll the page, whichever way they move.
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
      // The plain wheel scrolls the page. A pinch on a touchpad arrives as a wheel event with Ctrl held.
      if (!event.ctrlKey && !event.metaKey) return showWheelHint();
      event.preventDefault();
      const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : PIXELS_PER_LINE);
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
