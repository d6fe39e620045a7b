// The clock that drives every animation: figures, arrows and sliders that are being played.

import { isDialogOpen } from "../ui/dom.js";

/** A longer gap between frames, as in a hidden tab, is clamped to this. */
const MAX_FRAME_MS = 100;

export class Clock {
  /** The progress of the animated figure, from 0 to 1. */
  moment = 0;
  /** The angle of the longer of the two arrows. */
  degrees = 0;
  /** Whether anything has called `tick` in this frame, so that another frame is needed. */
  isRunning = false;
  private seconds = 0;
  private lastFrame = 0;

  beginFrame(): void {
    const now = performance.now();
    this.seconds = this.isRunning ? Math.min(now - this.lastFrame, MAX_FRAME_MS) / 1000 : 0;
    this.lastFrame = now;
    this.isRunning = false;
  }

  /**
   * Returns the seconds since the last frame, and asks for another frame. An open dialog stops the clock, so
   * that Export saves what its preview shows.
   */
  tick(): number {
    if (isDialogOpen()) return 0;
    this.isRunning = true;
    return this.seconds;
  }
}
