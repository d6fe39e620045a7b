// Handles drags on a figure other than the plane.

import type { Store } from "../state/store.js";
import type { FigureCanvas, Point } from "./canvas.js";

/**
 * Calls `grab` on each press, with the data coordinates and the zoom in points per unit. It returns the
 * handler for the pointer's moves, or undefined if there is nothing to drag.
 */
export function followDrags(
  figure: FigureCanvas,
  store: Store,
  grab: (at: Point, zoom: number) => ((to: Point) => void) | undefined,
): void {
  const { canvas } = figure;
  let onMove: ((to: Point) => void) | undefined;
  const follow = (event: PointerEvent): void => {
    const at = figure.locate(event);
    if (at) onMove?.(at);
  };
  canvas.addEventListener("pointerdown", (event) => {
    const at = figure.locate(event);
    const { zoom } = figure;
    onMove = at && zoom !== undefined && event.button === 0 ? grab(at, zoom) : undefined;
    if (onMove) canvas.setPointerCapture(event.pointerId);
    follow(event);
  });
  canvas.addEventListener("pointermove", follow);
  canvas.addEventListener("lostpointercapture", () => {
    onMove = undefined;
    store.setDragging(undefined);
  });
}
