// The wiring: a change asks for work at once, and for a drawing in the next frame.

import { Panel } from "./controls/panel.js";
import { Latest } from "./engine/latest.js";
import type { Pool } from "./engine/pool.js";
import { ExportDialog } from "./export/export.js";
import { Plane } from "./plane/plane.js";
import { parseFragment } from "./state/link.js";
import { initialState, type State } from "./state/state.js";
import { Store } from "./state/store.js";
import { Tour, tourStep } from "./tour/tour.js";
import { darkScheme } from "./ui/canvas.js";
import { Modes } from "./ui/modes.js";
import { notifyAfresh } from "./ui/notices.js";
import { pace } from "./ui/pace.js";
import { setUpShare } from "./ui/share.js";
import { CompareView } from "./views/compare/compare.js";
import { DiffusionView } from "./views/diffusion/diffusion.js";
import { LatticeView } from "./views/lattice/lattice.js";
import { MatrixView } from "./views/matrix/matrix.js";
import { ResolventView } from "./views/resolvent/resolvent.js";
import { Tabs } from "./views/tabs.js";
import { type Context, subjectOf } from "./views/view.js";

/** Up to these N a solve takes a frame or two, and a fraction of a second. */
const QUICK_N = 300;
const USUAL_N = 550;

function readLink(fragment: string): State {
  const { values, problems } = parseFragment(fragment);
  notifyAfresh(problems, "link");
  return { ...(values.tour && values.k === undefined ? tourStep(values.tour) : initialState), ...values };
}

export function startExplorer(pool: Pool): void {
  let frameRequested = false;
  let opened = false;
  const redraw = (): void => {
    if (frameRequested) return;
    frameRequested = true;
    requestAnimationFrame(() => {
      frameRequested = false;
      pace.begin(store.dragging !== undefined, () => plane.draw(store.state));
      // The first frame shows the plane as soon as it can.
      if (opened) tabs.draw(store.state);
      exportDialog.draw();
      if (!opened || pace.behind) redraw();
      opened = true;
    });
  };
  const changed = (): void => {
    const { state } = store;
    const { source, n } = subjectOf(tabs.view, state);
    context.spectrum.want(source, n <= QUICK_N ? "quick" : n <= USUAL_N ? "usual" : "slow");
    plane.request(state);
    tabs.request(state);
    redraw();
  };

  const store = new Store(readLink);
  const context: Context = { store, pool, spectrum: new Latest(pool, "solve", changed), changed };
  const tabs = new Tabs(store, {
    compare: new CompareView(context),
    lattice: new LatticeView(context),
    diffusion: new DiffusionView(context),
    resolvent: new ResolventView(context),
    matrix: new MatrixView(context),
  });
  const plane = new Plane(context, () => tabs.view, redraw);
  const controls = [new Modes(store), new Panel(store), new Tour(store)];
  const exportDialog = new ExportDialog(context, () => tabs.view);
  setUpShare(store);

  const stateChanged = (): void => {
    changed();
    plane.markBusy();
    for (const control of controls) control.draw(store.state);
  };
  store.subscribe(stateChanged);
  darkScheme.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  stateChanged();
}
