// The play button and scrubber of the animated figure. A "moment" is an animation's progress, from 0 to 1.

import { onSliderInput } from "../controls/touch.js";
import type { Linked } from "../state/state.js";
import type { Store } from "../state/store.js";
import { find, prefersReducedMotion, setAttribute } from "../ui/dom.js";
import type { Clock } from "./clock.js";

/** The time for which an animation holds its last frame before it repeats. */
const REST_SECONDS = 1.2;

export interface Animation {
  /** The animation restarts whenever this value changes. */
  restartKey?: unknown;
  /** The time from moment 0 to moment 1. */
  seconds: number;
  /** The moment that is shown if the reader prefers reduced motion. */
  stillMoment: number;
  /**
   * The moment at which it ends, pauses and repeats. A periodic animation has none, and loops without a
   * pause.
   */
  end?: number;
  /** Whether it stays at its end instead, until the reader plays it again. */
  playsOnce?: boolean;
  /** A change of state that is applied when the reader plays or scrubs. */
  changeOnPlay?: Partial<Linked>;
}

export class Player {
  private animation: Animation | undefined;
  private readonly element = find("#player");
  private readonly button = find("button", this.element);
  private readonly range = find<HTMLInputElement>("input", this.element);
  /** This equals the moment, but runs on past the end during the pause. */
  private position = 0;
  private isInViewport = true;
  /** Pressing Play overrides the preference for reduced motion. */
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
      store.set({
        ...this.animation?.changeOnPlay,
        moment: wasPlaying ? Number(clock.moment.toFixed(3)) : null,
      });
    });
    onSliderInput(this.range, () =>
      store.set({ ...this.animation?.changeOnPlay, moment: this.range.valueAsNumber }),
    );
    this.observer = new IntersectionObserver((entries) => {
      this.isInViewport = entries.at(-1)?.isIntersecting ?? true;
      redraw();
    });
  }

  private get hasEnded(): boolean {
    return this.animation?.playsOnce === true && this.position >= (this.animation.end ?? 1);
  }

  private get mayPlay(): boolean {
    return this.store.state.moment === null && (this.wasPlayed || !prefersReducedMotion());
  }

  private get isPlaying(): boolean {
    return this.mayPlay && !this.hasEnded;
  }

  /** Moves the player under the animated figure, or hides it if there is none. */
  attach(figure: HTMLElement | undefined, animation: Animation | undefined): void {
    const previous = this.element.closest(".figure") ?? undefined;
    if (previous !== figure || animation?.restartKey !== this.animation?.restartKey) this.position = 0;
    this.animation = animation;
    if (previous === figure) return;
    previous?.classList.remove("animated");
    figure?.classList.add("animated");
    (figure ?? find("#unplaced")).append(this.element);
    this.observer.disconnect();
    if (figure) this.observer.observe(figure);
  }

  /** Sets the clock's moment for this frame. */
  advance(): void {
    const { clock, animation } = this;
    if (animation && this.mayPlay) {
      const { seconds, end, playsOnce } = animation;
      if (this.isInViewport && !this.hasEnded) this.position += clock.tick() / seconds;
      if (end === undefined) this.position %= 1;
      else if (!playsOnce && this.position > end + REST_SECONDS / seconds) this.position = 0;
      clock.moment = Math.min(this.position, end ?? 1);
    } else {
      this.position = this.store.state.moment ?? animation?.stillMoment ?? 0;
      clock.moment = this.position;
    }
    if (!animation) return;
    this.range.valueAsNumber = clock.moment;
    this.range.style.setProperty("--share", clock.moment.toFixed(3));
    setAttribute(this.button, "aria-pressed", String(this.isPlaying));
  }
}
