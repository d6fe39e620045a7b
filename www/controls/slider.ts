// A slider with a typed field, both tied to one key of the state.

import type { Clock } from "../figures/clock.js";
import type { Control, ControlPlan } from "../screens/screen.js";
import { formatNumber } from "../state/numbers.js";
import { codecs, type NumericKey, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, instantiate, setAttribute, showText } from "../ui/dom.js";
import { SLIDERS, type SliderKey, type SliderSpec } from "./sliders.js";
import { Sweep } from "./sweep.js";
import { guardAgainstScrolling } from "./touch.js";
import { type Track, trackOf } from "./track.js";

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

  /** Moves the one that is being played. */
  advance(): void {
    for (const sweep of this.sweeps) sweep.advance();
  }
}

export class Slider {
  readonly range: HTMLInputElement;
  /** How long playing it takes, against the usual time. */
  pace = 1;
  private readonly field: HTMLInputElement;
  private readonly problem: HTMLElement;
  private track: Track;
  private shown = "";
  /** The state in which something bad was typed. The complaint goes with it. */
  private complainedAt: State | undefined;

  constructor(
    readonly key: NumericKey,
    public spec: SliderSpec,
    private readonly store: Store,
  ) {
    const [host, { name }] = [find(`[data-slider=${key}]`), spec];
    const label = create("label", { htmlFor: key });
    label.append(...host.childNodes);
    host.append(label, ...instantiate("#slider-template").children);

    this.range = find("[type=range]", host);
    this.field = find("[type=text]", host);
    this.problem = find(".problem", host);
    this.track = this.layTrack();
    Object.assign(this.range, { id: key, ariaLabel: name });
    Object.assign(this.field, { id: `${key}-field`, ariaLabel: `${name}, typed` });
    this.problem.id = `${key}-problem`;
    this.field.setAttribute("aria-describedby", this.problem.id);
    this.listen();
  }

  /** The value that the thumb stands for. */
  get position(): number {
    return this.track.valueAt(this.range.valueAsNumber, this.store.state);
  }

  /** `wanted` moves the ends of the track, to suit what is on show. */
  draw(state: State, wanted: ControlPlan["range"]): void {
    const value = state[this.key];
    this.pace = wanted?.pace ?? 1;
    const spec = wanted ? { ...this.spec, ...wanted } : this.spec;
    if (spec.min !== this.spec.min || spec.max !== this.spec.max || spec.sweep !== this.spec.sweep) {
      this.spec = spec;
      this.track = this.layTrack();
    }
    if (this.complainedAt && this.complainedAt !== state) this.restoreField(value);
    const { range, track } = this;
    const position = track.positionOf(value, state);
    if (`${value} ${position}` === this.shown) return;
    this.shown = `${value} ${position}`;
    // Several steps can stand for one value, and arrow keys must get past them.
    if (this.position !== value) range.valueAsNumber = position;
    const share = (range.valueAsNumber - Number(range.min)) / (Number(range.max) - Number(range.min));
    range.style.setProperty("--share", share.toFixed(4));
    this.restoreField(value);
    setAttribute(range, "aria-valuetext", this.field.value);
  }

  private layTrack(): Track {
    const track = trackOf(this.spec);
    Object.assign(this.range, track.range);
    this.shown = "";
    return track;
  }

  private restoreField(value: number): void {
    this.field.value = formatNumber(value, 12) + (this.spec.unit ?? "");
    this.complain(undefined);
  }

  private complain(message: string | undefined): void {
    this.complainedAt = message ? this.store.state : undefined;
    showText(this.problem, message);
    setAttribute(this.field, "aria-invalid", String(Boolean(message)));
  }

  private listen(): void {
    const { range, field, store, key } = this;
    const commit = (): void => store.set({ [key]: this.position });
    const guard = guardAgainstScrolling(range, commit);
    range.addEventListener("input", () => {
      if (!guard.holding) commit();
    });
    range.addEventListener("pointerdown", () => holdUntilRelease(store, key));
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
      if (value === undefined) return this.complain(`Must be ${codecs[key].allowed}.`);
      this.shown = "";
      store.set({ [key]: value });
    });
    field.addEventListener("input", () => this.complain(undefined));
    field.addEventListener("keydown", (event) => {
      if (event.key === "Escape") this.restoreField(store.state[key]);
    });
  }
}

/** Marks the store as being dragged until the pointer is lifted. */
function holdUntilRelease(store: Store, key: NumericKey): void {
  const held = new AbortController();
  const release = (): void => {
    held.abort();
    store.setDragging(undefined);
  };
  for (const type of ["pointerup", "pointercancel"]) addEventListener(type, release, { signal: held.signal });
  store.setDragging(key);
}
