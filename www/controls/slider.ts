// The sliders' elements. Each has a range input and a text field, both bound to one key of the state.

import type { Clock } from "../figures/clock.js";
import type { Control, ControlPlan } from "../screens/screen.js";
import { formatNumber } from "../state/numbers.js";
import { codecs, type NumericKey, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, instantiate, setAttribute, showText } from "../ui/dom.js";
import { SLIDERS, type SliderKey } from "./sliders.js";
import { Sweep } from "./sweep.js";
import { onSliderInput } from "./touch.js";
import { type SliderSpec, type Track, trackOf } from "./track.js";

export class Sliders {
  private readonly sliders: Slider[];
  private readonly sweeps: Sweep[];

  constructor(store: Store, clock: Clock) {
    this.sliders = (Object.keys(SLIDERS) as SliderKey[]).map((key) => new Slider(key, SLIDERS[key], store));
    this.sweeps = this.sliders
      .filter(({ spec }) => spec.sweep)
      .map((slider) => new Sweep(slider, store, clock));
  }

  draw(state: State, plans: Map<Control, ControlPlan>): void {
    const ranges = new Map([...plans].map(([{ slider }, { range }]) => [slider, range]));
    for (const slider of this.sliders) slider.draw(state, ranges.get(slider.key));
    for (const sweep of this.sweeps) sweep.draw(ranges.has(sweep.slider.key));
  }

  /** Advances the slider that is being played, if any. */
  advance(): void {
    for (const sweep of this.sweeps) sweep.advance();
  }
}

class Slider {
  readonly range: HTMLInputElement;
  /** The factor on the time that playing the slider takes. */
  sweepTimeScale = 1;
  private readonly field: HTMLInputElement;
  private readonly problem: HTMLElement;
  private track: Track;
  private lastDrawn = "";
  /** The state at the time of an invalid entry. The error is cleared when the state changes. */
  private stateAtError: State | undefined;

  constructor(
    readonly key: NumericKey,
    public spec: SliderSpec,
    private readonly store: Store,
  ) {
    const host = find(`[data-slider=${key}]`);
    const { name } = spec;
    const label = create("label", { htmlFor: key });
    label.append(...host.childNodes);
    host.append(label, ...instantiate("#slider-template").children);

    this.range = find("[type=range]", host);
    this.field = find("[type=text]", host);
    this.problem = find(".problem", host);
    this.track = this.applyTrack();
    Object.assign(this.range, { id: key, ariaLabel: name });
    Object.assign(this.field, { id: `${key}-field`, ariaLabel: `${name}, typed` });
    this.problem.id = `${key}-problem`;
    this.field.setAttribute("aria-describedby", this.problem.id);
    this.listen();
  }

  /** The value that the thumb stands for. */
  get thumbValue(): number {
    return this.track.valueAt(this.range.valueAsNumber, this.store.state);
  }

  /** Shows the state's value. `plannedRange` adapts the track to the current screen. */
  draw(state: State, plannedRange: ControlPlan["range"]): void {
    const value = state[this.key];
    this.sweepTimeScale = plannedRange?.sweepTimeScale ?? 1;
    const spec = plannedRange ? { ...this.spec, ...plannedRange } : this.spec;
    if (spec.min !== this.spec.min || spec.max !== this.spec.max || spec.sweep !== this.spec.sweep) {
      this.spec = spec;
      this.track = this.applyTrack();
    }
    if (this.stateAtError && this.stateAtError !== state) this.restoreField(value);
    const { range, track } = this;
    const position = track.positionOf(value, state);
    if (`${value} ${position}` === this.lastDrawn) return;
    this.lastDrawn = `${value} ${position}`;
    // Several steps can round to one value. Snapping the thumb back would stop arrow keys from passing them.
    if (this.thumbValue !== value) range.valueAsNumber = position;
    const share = (range.valueAsNumber - Number(range.min)) / (Number(range.max) - Number(range.min));
    range.style.setProperty("--share", share.toFixed(4));
    this.restoreField(value);
    setAttribute(range, "aria-valuetext", this.field.value);
  }

  private applyTrack(): Track {
    const track = trackOf(this.spec);
    Object.assign(this.range, track.range);
    this.lastDrawn = "";
    return track;
  }

  private restoreField(value: number): void {
    this.field.value = formatNumber(value, 12) + (this.spec.unit ?? "");
    this.showError(undefined);
  }

  private showError(message: string | undefined): void {
    this.stateAtError = message ? this.store.state : undefined;
    showText(this.problem, message);
    setAttribute(this.field, "aria-invalid", String(Boolean(message)));
  }

  private listen(): void {
    const { range, field, store, key } = this;
    onSliderInput(range, () => store.set({ [key]: this.thumbValue }));
    range.addEventListener("pointerdown", () => dragUntilRelease(store, key));
    range.addEventListener("keydown", (event) => {
      if (/^(Arrow|Page)/.test(event.key)) store.setDragging(key);
    });
    for (const type of ["keyup", "blur"]) {
      range.addEventListener(type, () => {
        if (store.dragging === key && !range.matches(":active")) store.setDragging(undefined);
      });
    }
    field.addEventListener("change", () => {
      const value = codecs[key].parse(field.value.replace(/×$/, ""));
      if (value === undefined) return this.showError(`Must be ${codecs[key].allowed}.`);
      this.lastDrawn = "";
      store.set({ [key]: value });
    });
    field.addEventListener("input", () => this.showError(undefined));
    field.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.restoreField(store.state[key]);
    });
  }
}

/** Marks the store as being dragged until the pointer is lifted. */
function dragUntilRelease(store: Store, key: NumericKey): void {
  const listeners = new AbortController();
  const release = (): void => {
    listeners.abort();
    store.setDragging(undefined);
  };
  for (const type of ["pointerup", "pointercancel"])
    addEventListener(type, release, { signal: listeners.signal });
  store.setDragging(key);
}
