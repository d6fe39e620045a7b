// A play button that moves a slider by itself.

import type { Clock } from "../figures/clock.js";
import type { NumericKey } from "../state/state.js";
import type { Store } from "../state/store.js";
import { instantiate, setAttribute } from "../ui/dom.js";
import type { SliderSpec } from "./track.js";

/** The time that playing takes from one end of a slider to the other, unless the slider scales it. */
const CROSSING_SECONDS = 9;
const FULL_TURN_DEGREES = 360;

interface PlayableSlider {
  readonly key: NumericKey;
  readonly spec: SliderSpec;
  readonly range: HTMLInputElement;
  readonly thumbValue: number;
  readonly sweepTimeScale: number;
}

export class Sweep {
  private readonly button = instantiate("#sweep-template");
  /** The current position on the track. It is undefined unless the slider is playing. */
  private position: number | undefined;
  private direction = 1;

  constructor(
    readonly slider: PlayableSlider,
    private readonly store: Store,
    private readonly clock: Clock,
  ) {
    const { key, range, spec } = slider;
    Object.assign(this.button, { ariaLabel: `Play ${spec.name}`, title: "Play or pause" });
    range.before(this.button);
    this.button.addEventListener("click", () => {
      if (this.position !== undefined) return store.setDragging(undefined);
      const mode = slider.spec.sweep;
      const start = mode === "turn" ? store.state[key] % FULL_TURN_DEGREES : range.valueAsNumber;
      store.setDragging(key);
      this.position = mode === "once" && start >= Number(range.max) ? Number(range.min) : start;
      this.draw(true);
    });
  }

  /** Updates the button. Playing counts as dragging, so another drag or any navigation ends it. */
  draw(isVisible: boolean): void {
    const isDragging = this.store.dragging === this.slider.key;
    if (this.position !== undefined && isDragging && !isVisible)
      queueMicrotask(() => this.store.setDragging(undefined));
    if (!isDragging) this.position = undefined;
    setAttribute(this.button, "aria-pressed", String(this.position !== undefined));
  }

  advance(): void {
    if (this.position === undefined) return;
    const { store, slider } = this;
    const { key, range, spec, sweepTimeScale } = slider;
    const [low, high] = [Number(range.min), Number(range.max)];
    const mode = spec.sweep;
    const step = (this.direction * (high - low) * this.clock.tick()) / (CROSSING_SECONDS * sweepTimeScale);
    // A phase runs up to 360° and restarts at −360°. The ellipse turns by half of it, and so never jumps.
    const phase =
      this.position === FULL_TURN_DEGREES
        ? step - FULL_TURN_DEGREES
        : Math.min(this.position + step, FULL_TURN_DEGREES);
    const position = mode === "turn" ? phase : this.position + step;
    this.position = position;
    if (mode === "bounce" && (position > high || position < low)) this.direction = position > high ? -1 : 1;
    if (mode !== "turn") range.valueAsNumber = position;
    // Adding 0 turns −0 into 0.
    const value = mode === "turn" ? Math.trunc(position) + 0 : slider.thumbValue;
    if (value !== store.state[key]) store.set({ [key]: value });
    if (mode === "once" && position >= high) store.setDragging(undefined);
  }
}
