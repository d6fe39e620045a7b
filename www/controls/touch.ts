// Telling a finger that moves a control from one that is only scrolling past it.

/** A finger has to go this many pixels sideways before it counts as dragging. */
const SLOP = 8;

export function isSideways(from: PointerEvent, to: PointerEvent): boolean {
  const across = Math.abs(to.clientX - from.clientX);
  return across > SLOP && across > Math.abs(to.clientY - from.clientY);
}

/**
 * Browsers move a slider's thumb to a finger as soon as it lands, even if it then scrolls. This
 * holds such input back, and calls `accept` once the finger has gone sideways or has tapped.
 */
export function guardAgainstScrolling(range: HTMLInputElement, accept: () => void): { holding: boolean } {
  const guard = { holding: false };
  let landed: PointerEvent | undefined;
  let [before, wanted] = ["", ""];
  const letThrough = (): void => {
    landed = undefined;
    guard.holding = false;
    range.value = wanted;
    if (wanted !== before) accept();
  };
  range.addEventListener("pointerdown", (event) => {
    guard.holding = event.pointerType !== "mouse";
    landed = guard.holding ? event : undefined;
    [before, wanted] = [range.value, range.value];
  });
  range.addEventListener("input", () => {
    if (!guard.holding) return;
    wanted = range.value;
    range.value = before;
  });
  range.addEventListener("pointermove", (event) => {
    if (landed && isSideways(landed, event)) letThrough();
  });
  range.addEventListener("pointerup", (event) => {
    if (landed && Math.abs(event.clientY - landed.clientY) <= SLOP) letThrough();
  });
  // After the browser has taken the finger for scrolling, only its touch events still arrive.
  for (const type of ["touchend", "touchcancel", "keydown"]) {
    range.addEventListener(type, () => {
      landed = undefined;
      guard.holding = false;
    });
  }
  return guard;
}
