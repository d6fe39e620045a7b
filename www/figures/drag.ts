// Dragging something on a figure other than the plane.

import type { Store } from "../state/store.js";
import type { FigureCanvas, Point } from "./canvas.js";

/** `grab` is told where a press lands, and returns what follows the pointer. `zoom` is in points to a unit. */
export function followDrags(
  figure: FigureCanvas,
  store: Store,
  grab: (at: Point, zoom: number) => ((to: Point) => void) | undefined,
): void {
  const { canvas } = figure;
  let carry: ((to: Point) => void) | undefined;
  const follow = (event: PointerEvent): void => {
    const at = figure.locate(event);
    if (at) carry?.(at);
  };
  canvas.addEventListener("pointerdown", (event) => {
    const [at, { zoom }] = [figure.locate(event), figure];
    carry = at && zoom !== undefined && event.button === 0 ? grab(at, zoom) : undefined;
    if (carry) canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener("pointermove", follow);
  canvas.addEventListener("lostpointercapture", () => {
    carry = undefined;
    store.setDragging(undefined);
  });
}
