// The one clock of everything that moves by itself: figures, arrows and played sliders.

import { isDialogOpen } from "../ui/dom.js";

/** A longer pause between frames, as in a hidden tab, does not count. */
const LONGEST_FRAME_MS = 100;

export class Clock {
  /** How far the moving figure has come, from 0 to 1. */
  moment = 0;
  /** Where the long one of the two arrows points. */
  degrees = 0;
  /** Whether anything has run in this frame, so that another is needed. */
  isRunning = false;
  private seconds = 0;
  private lastFrame = 0;

  beginFrame(): void {
    const now = performance.now();
    this.seconds = this.isRunning ? Math.min(now - this.lastFrame, LONGEST_FRAME_MS) / 1000 : 0;
    this.lastFrame = now;
    this.isRunning = false;
  }

  /** The seconds since the last frame. A dialog stops the clock, so that Export saves what its preview shows. */
  run(): number {
    if (isDialogOpen()) return 0;
    this.isRunning = true;
    return this.seconds;
  }
}
