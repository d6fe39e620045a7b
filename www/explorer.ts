// The wiring: a change of state asks for work at once, and for a drawing in the next frame.

import { Panel } from "./controls/panel.js";
import { Latest } from "./engine/latest.js";
import type { Pool } from "./engine/pool.js";
import { Plane } from "./plane/plane.js";
import { sampleOf } from "./state/state.js";
import { Store } from "./state/store.js";
import { darkScheme } from "./ui/canvas.js";
import { notifyAfresh } from "./ui/notices.js";
import { setUpShare } from "./ui/share.js";

export function startExplorer(pool: Pool): void {
  let frameRequested = false;
  const redraw = (): void => {
    if (frameRequested) return;
    frameRequested = true;
    requestAnimationFrame(() => {
      frameRequested = false;
      panel.draw(store.state);
      plane.draw(store.state);
    });
  };

  const store = new Store((problems) => notifyAfresh(problems, "link"));
  const spectrum = new Latest(pool, "solveSample", redraw);
  const panel = new Panel(store);
  const plane = new Plane(store, spectrum, redraw);
  setUpShare(store);

  const update = (): void => {
    spectrum.want(sampleOf(store.state));
    panel.draw(store.state);
    plane.markBusy();
    redraw();
  };
  store.subscribe(update);
  darkScheme.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  update();
}
