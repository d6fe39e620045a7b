// The plane's viewport: the user's zoom, or an automatic fit that holds still while a control is dragged.

import type { Camera as CameraSetting, Frame, Window as Viewport } from "../../build/core.js";
import type { Point } from "../figures/canvas.js";
import type { Store } from "../state/store.js";
import { prefersReducedMotion } from "../ui/dom.js";

const EASING_MS = 260;

function viewportOf({ x, y }: Frame): Viewport {
  return {
    re: (x[0] + x[1]) / 2,
    im: (y[0] + y[1]) / 2,
    halfWidth: (x[1] - x[0]) / 2,
    halfHeight: (y[1] - y[0]) / 2,
  };
}

const isNearlyEqual = (one: Viewport, other: Viewport): boolean =>
  (["re", "im", "halfWidth", "halfHeight"] as const).every(
    (key) => Math.abs(one[key] - other[key]) < 1e-6 * one.halfHeight,
  );

export class Camera {
  private visible: Viewport | undefined;
  /** The viewport that is held during a drag, and from which the easing starts afterwards. */
  private held: Viewport | undefined;
  private releasedAt: number | undefined;
  /** The zoom that `visible` shows. A newer one is waiting for the next frame. */
  private drawnZoom: Viewport | null = null;

  constructor(private readonly store: Store) {}

  get easing(): boolean {
    return this.releasedAt !== undefined;
  }

  setting(): CameraSetting {
    const { state, dragging } = this.store;
    if (dragging && this.visible && !state.zoom) {
      // Rounding alone must not move the viewport, or every mark would have to be painted again.
      if (!this.held || !isNearlyEqual(this.held, this.visible)) this.held = this.visible;
      this.releasedAt = undefined;
      return { held: this.held };
    }
    if (this.held && !state.zoom && !prefersReducedMotion()) {
      this.releasedAt ??= performance.now();
      const time = (performance.now() - this.releasedAt) / EASING_MS;
      // The easing curve is smoothstep.
      if (time < 1) return { easing: [this.held, time * time * (3 - 2 * time)] };
    }
    this.held = undefined;
    this.releasedAt = undefined;
    return state.zoom ? { fixed: state.zoom } : "fit";
  }

  recordFrame(frame: Frame): void {
    this.visible = viewportOf(frame);
    this.drawnZoom = this.store.state.zoom;
  }

  /**
   * Magnifies by `factor` about an anchor, then moves the picture by `shift`. Anchor and shift are in units
   * of half the plot's width and height, and the anchor is measured from its centre.
   */
  move(factor: number, anchor: Point = [0, 0], shift: Point = [0, 0]): void {
    const { zoom } = this.store.state;
    const from = zoom && zoom !== this.drawnZoom ? zoom : this.visible;
    if (!from) return;
    const [halfWidth, halfHeight] = [from.halfWidth / factor, from.halfHeight / factor];
    const re = from.re + anchor[0] * from.halfWidth - (anchor[0] + shift[0]) * halfWidth;
    const im = from.im + anchor[1] * from.halfHeight - (anchor[1] + shift[1]) * halfHeight;
    // Digits far below a pixel would only lengthen the link.
    const round = (value: number): number => {
      const extraDigits = Math.ceil(Math.log10(Math.abs(value) / halfHeight));
      return Number(value.toPrecision(5 + Math.min(Math.max(extraDigits, 0), 12)));
    };
    this.store.set({
      zoom: { re: round(re), im: round(im), halfWidth: round(halfWidth), halfHeight: round(halfHeight) },
    });
  }

  fit(): void {
    this.store.set({ zoom: null });
  }
}
