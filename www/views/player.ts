// The clock of the figure that moves, with its pause button and its slider.

import { LONGEST_FRAME_MS } from "../controls/sweep.js";
import { guardAgainstScrolling } from "../controls/touch.js";
import type { Store } from "../state/store.js";
import type { FigureCanvas } from "../ui/canvas.js";
import { find, isDialogOpen, prefersReducedMotion, setAttribute, show } from "../ui/dom.js";

/** How long a film rests on its last picture. */
const REST_SECONDS = 1.2;

export interface Animation {
  figure: FigureCanvas;
  /** From moment 0 to moment 1. */
  seconds: number;
  /** The moment of the still picture, for those who want no motion. */
  still: number;
  /** Where a film ends and, after a rest, starts over. A swing has no end. */
  end?: number;
}

export class Player {
  /** From 0 to 1. */
  moment = 0;
  private readonly element = find("#player");
  private readonly button = find("button", this.element);
  private readonly range = find<HTMLInputElement>("input", this.element);
  /** Like the moment, but it runs on while a film rests. */
  private position = 0;
  private lastFrame: number | undefined;
  private isInSight = true;
  /** Pressing Play overrules a wish for less motion. */
  private wasPlayed = false;
  private readonly observer: IntersectionObserver;

  constructor(
    private readonly store: Store,
    redraw: () => void,
  ) {
    this.button.addEventListener("click", () => {
      const wasPlaying = this.isPlaying;
      this.wasPlayed = true;
      store.set({ moment: wasPlaying ? Number(this.moment.toFixed(3)) : null });
    });
    const commit = (): void => store.set({ moment: this.range.valueAsNumber });
    const guard = guardAgainstScrolling(this.range, commit);
    this.range.addEventListener("input", () => {
      if (!guard.holding) commit();
    });
    this.observer = new IntersectionObserver((changes) => {
      this.isInSight = changes.at(-1)?.isIntersecting ?? true;
      redraw();
    });
  }

  private get isPlaying(): boolean {
    return this.store.state.moment === null && (this.wasPlayed || !prefersReducedMotion());
  }

  restart(): void {
    this.position = 0;
  }

  /** Sets the moment for this frame, and says whether another frame is needed. */
  advance(animation: Animation | undefined): boolean {
    show(this.element, animation !== undefined);
    if (animation) this.attachTo(animation.figure.element);
    // A dialog stops the motion, so that Export saves what its preview shows.
    const runs = animation && this.isPlaying && this.isInSight && !isDialogOpen();
    const [before, now] = [this.lastFrame, performance.now()];
    this.lastFrame = runs ? now : undefined;
    if (!animation) return false;

    const { seconds, still, end } = animation;
    if (this.isPlaying) {
      if (runs) this.position += Math.min(now - (before ?? now), LONGEST_FRAME_MS) / 1000 / seconds;
      if (end === undefined) this.position %= 1;
      else if (this.position > end + REST_SECONDS / seconds) this.position = 0;
      this.moment = Math.min(this.position, end ?? 1);
    } else {
      this.position = this.store.state.moment ?? still;
      this.moment = this.position;
    }
    this.range.valueAsNumber = this.moment;
    this.range.style.setProperty("--share", this.moment.toFixed(3));
    setAttribute(this.button, "aria-pressed", String(this.isPlaying));
    return Boolean(runs);
  }

  private attachTo(figure: HTMLElement): void {
    if (this.element.parentElement === figure) return;
    figure.append(this.element);
    this.observer.disconnect();
    this.observer.observe(figure);
    this.restart();
  }
}
