// The buttons that pause, show and hide the two rotating arrows that draw the ellipse.

import type { Clock } from "../figures/clock.js";
import { RESTING_DEGREES, TURN_SECONDS } from "../layers/arrows.js";
import type { Layer } from "../layers/layer.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, onClick, prefersReducedMotion, setText, show } from "../ui/dom.js";

/** If the reader prefers reduced motion, each press of the button turns the arrows by this much. */
const STEP_DEGREES = 30;

const isTurning = ({ psi }: State): boolean => psi === null && !prefersReducedMotion();

export class ArrowControls {
  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
  ) {
    for (const button of findAll(".show-arrows"))
      button.addEventListener("click", () => {
        store.set({ arrows: true, psi: null, figure: "plane", zoom: null });
      });
    onClick("#hide-arrows", () => {
      find("#plane canvas").focus();
      store.set({ arrows: false, psi: null });
    });
    onClick("#turn-arrows", () => {
      const degrees = Math.round(clock.degrees);
      if (prefersReducedMotion()) store.set({ psi: (degrees + STEP_DEGREES) % 360 });
      else store.set({ psi: isTurning(store.state) ? degrees : null });
    });
  }

  /** Sets the clock's angle for this frame, if the plane has a layer that turns. */
  advance(layers: Layer[]): void {
    const { clock } = this;
    const { state } = this.store;
    const hasArrows = layers.some(({ turns }) => turns);
    show(find("#arrow-controls"), hasArrows);
    if (!hasArrows) return;
    setText(find("#turn-arrows"), isTurning(state) ? "Pause" : "Turn");
    if (isTurning(state)) clock.degrees = (clock.degrees + (360 * clock.tick()) / TURN_SECONDS) % 360;
    else clock.degrees = state.psi ?? RESTING_DEGREES;
  }
}
