// A slider with a typed field, both tied to one key of the state.

import { formatNumber } from "../state/numbers.js";
import { codecs, type NumericKey, type State } from "../state/state.js";
import type { Store } from "../state/store.js";
import { create, find, instantiate, setAttribute, showText } from "../ui/dom.js";
import { guardAgainstScrolling } from "./touch.js";
import { type Track, trackOf } from "./track.js";

export class Slider {
  readonly key: NumericKey;
  readonly range: HTMLInputElement;
  private readonly field: HTMLInputElement;
  private readonly problem: HTMLElement;
  private track: Track;
  private readonly unit: string;
  private shown = "";
  private end: string | undefined;

  /** `host` holds the label, and gives the key and the range in its data attributes. */
  constructor(
    readonly host: HTMLElement,
    private readonly store: Store,
  ) {
    const { slider: key = "", unit = "", name = "" } = host.dataset;
    this.key = key as NumericKey;
    this.unit = unit;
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

  draw(state: State): void {
    const value = state[this.key];
    if (this.host.dataset.max !== this.end) this.track = this.layTrack();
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

  /** A view may move the end of the track, to suit what is on show. */
  private layTrack(): Track {
    const track = trackOf(this.host.dataset);
    Object.assign(this.range, track.range);
    this.end = this.host.dataset.max;
    this.shown = "";
    return track;
  }

  private restoreField(value: number): void {
    this.field.value = formatNumber(value, 12) + this.unit;
    this.complain(undefined);
  }

  private complain(message: string | undefined): void {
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
      const value = codecs[key].parse(field.value.replace(this.unit, ""));
      if (value === undefined) return this.complain(`Must be ${codecs[key].allowed}.`);
      this.shown = "";
      store.set({ [key]: value });
    });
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
