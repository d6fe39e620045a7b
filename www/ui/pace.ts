// Keeping a drag within its frames on a slow machine. At rest everything is drawn, in full detail.

/** Browser and workers need the rest of the frame's 16.7 ms. */
const BUDGET_MS = 3;
/** How many of the latest frames of a drag must be over budget before detail is given up. */
const SLOW_FRAMES = 4;

class Pace {
  /** Whether a control is being dragged. */
  hurried = false;
  private planeIsDrawn = false;
  private startedAt = 0;
  private slowFrames = 0;
  /** Figures that had to wait, the longest-waiting first. */
  private readonly waiting = new Set<object>();
  private turn: object | undefined;
  private coarse = false;

  /** Device pixels to a CSS pixel. */
  get ratio(): number {
    return this.coarse ? Math.min(devicePixelRatio, 1) : devicePixelRatio;
  }

  get behind(): boolean {
    return this.waiting.size > 0;
  }

  /** Begins a frame by drawing the plane, which never waits. */
  begin(hurried: boolean, drawPlane: () => void): void {
    if (!hurried) {
      this.slowFrames = 0;
      this.coarse = false;
      this.waiting.clear();
    }
    this.hurried = hurried;
    this.planeIsDrawn = false;
    this.startedAt = performance.now();
    drawPlane();
    this.slowFrames = Math.max(this.slowFrames + (this.spent ? 1 : -1), 0);
    this.coarse ||= hurried && this.slowFrames >= SLOW_FRAMES;
    this.planeIsDrawn = true;
    [this.turn] = this.waiting;
    if (this.turn) this.waiting.delete(this.turn);
  }

  private get spent(): boolean {
    return performance.now() - this.startedAt > BUDGET_MS;
  }

  /** Whether a figure may be redrawn in this frame. One that has waited longest always may. */
  admits(figure: object): boolean {
    const mayWait = this.hurried && this.planeIsDrawn;
    const admitted = !mayWait || figure === this.turn || (!this.turn && !this.spent);
    if (admitted) this.waiting.delete(figure);
    else this.waiting.add(figure);
    return admitted;
  }
}

export const pace = new Pace();
