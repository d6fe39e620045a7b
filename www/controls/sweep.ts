// A play button that moves a slider by itself.

import type { Store } from "../state/store.js";
import { instantiate, setAttribute } from "../ui/dom.js";
import type { Slider } from "./slider.js";

/** The time from one end of a slider to the other, unless its `data-duration` scales that. */
const CROSSING_MS = 9000;
/** A longer pause between frames, as in a hidden tab, does not count. */
export const LONGEST_FRAME_MS = 100;
/** In degrees. */
const TURN = 360;

export class Sweep {
  private readonly button = instantiate("#sweep-template");
  private frame: number | undefined;
  private direction = 1;

  /** The slider's `data-sweep` says what happens at its end: bounce, turn (go round) or once. */
  constructor(
    private readonly slider: Slider,
    private readonly store: Store,
  ) {
    this.button.ariaLabel = `Play ${slider.host.dataset.name}`;
    this.button.title = "Play or pause";
    slider.range.before(this.button);
    this.button.addEventListener("click", () =>
      this.frame === undefined ? this.play() : store.setDragging(undefined),
    );
  }

  /** Playing counts as dragging, so whatever else takes hold, or loads a scene, ends it. */
  draw(): void {
    if (this.frame !== undefined && this.store.dragging !== this.slider.key) {
      cancelAnimationFrame(this.frame);
      this.frame = undefined;
    }
    setAttribute(this.button, "aria-pressed", String(this.frame !== undefined));
  }

  private play(): void {
    const { store, slider } = this;
    const { key, range, host } = slider;
    const [low, high, mode] = [Number(range.min), Number(range.max), host.dataset.sweep];
    const start = mode === "turn" ? store.state[key] % TURN : range.valueAsNumber;
    let position = mode === "once" && start >= high ? low : start;
    let before = performance.now();
    const advance = (): void => {
      const now = performance.now();
      const crossing = CROSSING_MS * Number(host.dataset.duration ?? 1);
      const step = (this.direction * (high - low) * Math.min(now - before, LONGEST_FRAME_MS)) / crossing;
      before = now;
      // A phase goes on to a whole turn and starts over from minus one, so the ellipse's angle never jumps back to 0.
      if (mode === "turn") position = position === TURN ? step - TURN : Math.min(position + step, TURN);
      else position += step;
      if (mode === "bounce" && (position > high || position < low)) this.direction = position > high ? -1 : 1;
      if (mode !== "turn") range.valueAsNumber = position;
      const value = mode === "turn" ? Math.trunc(position) + 0 : slider.position;
      this.frame = requestAnimationFrame(advance);
      if (value !== store.state[key]) store.set({ [key]: value });
      if ((mode === "once" && position >= high) || !host.offsetParent) store.setDragging(undefined);
    };
    this.frame = requestAnimationFrame(advance);
    store.setDragging(key);
    this.draw();
  }
}
