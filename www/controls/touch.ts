// Tells a finger that drags a control from one that only scrolls past it.

/** A finger has to go this many pixels sideways before it counts as dragging. */
const TOUCH_SLOP = 8;

export function isSideways(from: PointerEvent, to: PointerEvent): boolean {
  const across = Math.abs(to.clientX - from.clientX);
  return across > TOUCH_SLOP && across > Math.abs(to.clientY - from.clientY);
}

/**
 * Calls `accept` when the reader moves a slider. Browsers move the thumb to a finger as soon as it lands, even
 * if it then scrolls, so touch input is held back until the finger has moved sideways or has tapped.
 */
export function onSliderInput(range: HTMLInputElement, accept: () => void): void {
  /** The event at which the finger landed. It is set only while input is held back. */
  let touchStart: PointerEvent | undefined;
  let valueBefore = "";
  let pendingValue = "";
  const acceptPending = (): void => {
    touchStart = undefined;
    range.value = pendingValue;
    if (pendingValue !== valueBefore) accept();
  };
  range.addEventListener("pointerdown", (event) => {
    touchStart = event.pointerType === "mouse" ? undefined : event;
    valueBefore = range.value;
    pendingValue = range.value;
  });
  range.addEventListener("input", () => {
    if (!touchStart) return accept();
    pendingValue = range.value;
    range.value = valueBefore;
  });
  range.addEventListener("pointermove", (event) => {
    if (touchStart && isSideways(touchStart, event)) acceptPending();
  });
  range.addEventListener("pointerup", (event) => {
    if (touchStart && Math.abs(event.clientY - touchStart.clientY) <= TOUCH_SLOP) acceptPending();
  });
  // Once the browser has started to scroll, it sends no more pointer events, only touch events.
  for (const type of ["touchend", "touchcancel", "keydown"]) {
    range.addEventListener(type, () => {
      touchStart = undefined;
    });
  }
}
