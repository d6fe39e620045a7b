// A play button that moves a slider by itself.

import type { Clock } from "../figures/clock.js";
import type { Store } from "../state/store.js";
import { instantiate, setAttribute } from "../ui/dom.js";
import type { Slider } from "./slider.js";

/** The time from one end of a slider to the other, at its usual pace. */
const CROSSING_SECONDS = 9;
/** In degrees. */
const TURN = 360;

export class Sweep {
  private readonly button = instantiate("#sweep-template");
  /** Where it has come to on the track, while it plays. */
  private position: number | undefined;
  private direction = 1;

  constructor(
    readonly slider: Slider,
    private readonly store: Store,
    private readonly clock: Clock,
  ) {
    const { key, range, spec } = slider;
    Object.assign(this.button, { ariaLabel: `Play ${spec.name}`, title: "Play or pause" });
    range.before(this.button);
    this.button.addEventListener("click", () => {
      if (this.position !== undefined) return store.setDragging(undefined);
      const mode = slider.spec.sweep;
      const start = mode === "turn" ? store.state[key] % TURN : range.valueAsNumber;
      store.setDragging(key);
      this.position = mode === "once" && start >= Number(range.max) ? Number(range.min) : start;
      this.draw(true);
    });
  }

  /** Playing counts as dragging, so whatever else takes hold, or loads a scene, ends it. */
  draw(isInSight: boolean): void {
    const isHeld = this.store.dragging === this.slider.key;
    if (this.position !== undefined && isHeld && !isInSight)
      queueMicrotask(() => this.store.setDragging(undefined));
    if (!isHeld) this.position = undefined;
    setAttribute(this.button, "aria-pressed", String(this.position !== undefined));
  }

  advance(): void {
    if (this.position === undefined) return;
    const { store, slider } = this;
    const { key, range, spec, pace } = slider;
    const [low, high, mode] = [Number(range.min), Number(range.max), spec.sweep];
    const step = (this.direction * (high - low) * this.clock.run()) / (CROSSING_SECONDS * pace);
    // A phase goes on to a whole turn and starts over from minus one, so the ellipse's angle never jumps back to 0.
    const turned = this.position === TURN ? step - TURN : Math.min(this.position + step, TURN);
    const position = mode === "turn" ? turned : this.position + step;
    this.position = position;
    if (mode === "bounce" && (position > high || position < low)) this.direction = position > high ? -1 : 1;
    if (mode !== "turn") range.valueAsNumber = position;
    const value = mode === "turn" ? Math.trunc(position) + 0 : slider.position;
    if (value !== store.state[key]) store.set({ [key]: value });
    if (mode === "once" && position >= high) store.setDragging(undefined);
  }
}
