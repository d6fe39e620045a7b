// The pause button and the slider of the figure that moves.

import { guardAgainstScrolling } from "../controls/touch.js";
import type { Linked } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, prefersReducedMotion, setAttribute } from "../ui/dom.js";
import type { Clock } from "./clock.js";

/** How long a film rests on its last picture. */
const REST_SECONDS = 1.2;

export interface Animation {
  /** Another subject starts from the beginning. */
  subject?: unknown;
  /** From moment 0 to moment 1. */
  seconds: number;
  /** The moment of the still picture, for those who want no motion. */
  still: number;
  /** Where a film ends and, after a rest, starts over. A swing has no end. */
  end?: number;
  /** Whether it stays at its end instead, until the reader plays it again. */
  playsOnce?: boolean;
  /** What playing it also sets. */
  start?: Partial<Linked>;
}

export class Player {
  private animation: Animation | undefined;
  private readonly element = find("#player");
  private readonly button = find("button", this.element);
  private readonly range = find<HTMLInputElement>("input", this.element);
  /** Like the moment, but it runs on while a film rests. */
  private position = 0;
  private isInSight = true;
  /** Pressing Play overrules a wish for less motion. */
  private wasPlayed = false;
  private readonly observer: IntersectionObserver;

  constructor(
    private readonly store: Store,
    private readonly clock: Clock,
    redraw: () => void,
  ) {
    this.button.addEventListener("click", () => {
      const wasPlaying = this.isPlaying;
      this.wasPlayed = true;
      if (this.hasEnded) this.position = 0;
      store.set({ ...this.animation?.start, moment: wasPlaying ? Number(clock.moment.toFixed(3)) : null });
    });
    const commit = (): void => store.set({ ...this.animation?.start, moment: this.range.valueAsNumber });
    const guard = guardAgainstScrolling(this.range, commit);
    this.range.addEventListener("input", () => {
      if (!guard.holding) commit();
    });
    this.observer = new IntersectionObserver((changes) => {
      this.isInSight = changes.at(-1)?.isIntersecting ?? true;
      redraw();
    });
  }

  private get hasEnded(): boolean {
    return this.animation?.playsOnce === true && this.position >= (this.animation.end ?? 1);
  }

  private get isFreeToPlay(): boolean {
    return this.store.state.moment === null && (this.wasPlayed || !prefersReducedMotion());
  }

  private get isPlaying(): boolean {
    return this.isFreeToPlay && !this.hasEnded;
  }

  /** Stands under the figure that moves, if one does. */
  attach(figure: HTMLElement | undefined, animation: Animation | undefined): void {
    const before = this.element.closest(".figure") ?? undefined;
    if (before !== figure || animation?.subject !== this.animation?.subject) this.position = 0;
    this.animation = animation;
    if (before === figure) return;
    before?.classList.remove("animated");
    figure?.classList.add("animated");
    (figure ?? find("#unplaced")).append(this.element);
    this.observer.disconnect();
    if (figure) this.observer.observe(figure);
  }

  /** Sets the clock's moment for this frame. */
  advance(): void {
    const { clock, animation } = this;
    if (animation && this.isFreeToPlay) {
      const { seconds, end, playsOnce } = animation;
      if (this.isInSight && !this.hasEnded) this.position += clock.run() / seconds;
      if (end === undefined) this.position %= 1;
      else if (!playsOnce && this.position > end + REST_SECONDS / seconds) this.position = 0;
      clock.moment = Math.min(this.position, end ?? 1);
    } else {
      this.position = this.store.state.moment ?? animation?.still ?? 0;
      clock.moment = this.position;
    }
    if (!animation) return;
    this.range.valueAsNumber = clock.moment;
    this.range.style.setProperty("--share", clock.moment.toFixed(3));
    setAttribute(this.button, "aria-pressed", String(this.isPlaying));
  }
}
