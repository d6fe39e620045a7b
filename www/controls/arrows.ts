// The buttons that show, stop and hide the two arrows.

import { angleOf, isTurning, turnFrom } from "../layers/arrows.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, findAll, onClick, prefersReducedMotion, setText, show } from "../ui/dom.js";

/** Where motion is not wanted, the button turns the arrows by this much instead. */
const STEP_DEGREES = 30;

export class ArrowControls {
  constructor(store: Store) {
    for (const button of findAll(".show-arrows"))
      button.addEventListener("click", () => {
        store.set({ arrows: true, psi: null, figure: "plane", zoom: null });
      });
    onClick("#hide-arrows", () => {
      find("#plane canvas").focus();
      store.set({ arrows: false, psi: null });
    });
    onClick("#turn-arrows", () => {
      const degrees = Math.round(angleOf(store.state));
      turnFrom(degrees);
      if (prefersReducedMotion()) store.set({ psi: (degrees + STEP_DEGREES) % 360 });
      else store.set({ psi: isTurning(store.state) ? degrees : null });
    });
  }

  draw(state: State): void {
    show(find("#arrow-controls"), state.arrows);
    setText(find("#turn-arrows"), isTurning(state) ? "Pause" : "Turn");
  }
}
