// The frame budget, which keeps drags smooth on a slow machine. During a drag the small figures take turns,
// and the pixel ratio may drop to 1. At rest everything is drawn in full detail.

/** The time for drawing in each frame. The browser and the workers need the rest of its 16.7 ms. */
const BUDGET_MS = 3;
/** The resolution drops once slow frames outnumber fast ones by this many. */
const SLOW_FRAMES = 4;

class Pace {
  isDragging = false;
  private planeIsDrawn = false;
  private startedAt = 0;
  private slowFrames = 0;
  /** The figures whose redraw was put off, the longest-waiting first. */
  private readonly waiting = new Set<object>();
  private nextInLine: object | undefined;
  private isLowResolution = false;

  /** The number of device pixels per CSS pixel to draw with. */
  get pixelRatio(): number {
    return this.isLowResolution ? Math.min(devicePixelRatio, 1) : devicePixelRatio;
  }

  /** Whether some figure is still waiting, so that another frame is needed. */
  get behind(): boolean {
    return this.waiting.size > 0;
  }

  /** Begins a frame by drawing the plane, which never waits. */
  begin(isDragging: boolean, drawPlane: () => void): void {
    if (!isDragging) {
      this.slowFrames = 0;
      this.isLowResolution = false;
      this.waiting.clear();
    }
    this.isDragging = isDragging;
    this.planeIsDrawn = false;
    this.startedAt = performance.now();
    drawPlane();
    this.slowFrames = Math.max(this.slowFrames + (this.isOverBudget ? 1 : -1), 0);
    this.isLowResolution ||= isDragging && this.slowFrames >= SLOW_FRAMES;
    this.planeIsDrawn = true;
    [this.nextInLine] = this.waiting;
    if (this.nextInLine) this.waiting.delete(this.nextInLine);
  }

  private get isOverBudget(): boolean {
    return performance.now() - this.startedAt > BUDGET_MS;
  }

  /** Returns whether a figure may be redrawn in this frame. The one that has waited longest always may. */
  mayDraw(figure: object): boolean {
    const mayWait = this.isDragging && this.planeIsDrawn;
    const isAllowed = !mayWait || figure === this.nextInLine || (!this.nextInLine && !this.isOverBudget);
    if (isAllowed) this.waiting.delete(figure);
    else this.waiting.add(figure);
    return isAllowed;
  }
}

export const pace = new Pace();
