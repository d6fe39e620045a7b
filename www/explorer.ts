// The wiring: a change asks for work at once, and for a drawing in the next frame.

import { ArrowControls } from "./controls/arrows.js";
import { Facts } from "./controls/facts.js";
import { Panel } from "./controls/panel.js";
import { Pictures } from "./controls/pictures.js";
import { Pins } from "./controls/pins.js";
import { Jobs } from "./engine/jobs.js";
import type { Pool } from "./engine/pool.js";
import { ExportDialog } from "./export/export.js";
import { Plane } from "./plane/plane.js";
import { Stage } from "./plane/stage.js";
import { parseFragment } from "./state/link.js";
import type { State } from "./state/state.js";
import { Store } from "./state/store.js";
import { stateOfLink } from "./tour/steps.js";
import { Tour } from "./tour/tour.js";
import { Activity } from "./ui/activity.js";
import { darkScheme } from "./ui/canvas.js";
import { closeDialogsByButton, find, setAttribute } from "./ui/dom.js";
import { setUpGlossary } from "./ui/glossary.js";
import { Modes } from "./ui/modes.js";
import { notifyAfresh } from "./ui/notices.js";
import { pace } from "./ui/pace.js";
import { watchStuckParts } from "./ui/scrolling.js";
import { setUpShare } from "./ui/share.js";
import { CompareView } from "./views/compare/compare.js";
import { DiffusionView } from "./views/diffusion/diffusion.js";
import { LatticeView } from "./views/lattice/lattice.js";
import { LocalisationFigure } from "./views/localisation.js";
import { MatrixView } from "./views/matrix/matrix.js";
import { MotionFigure } from "./views/motion.js";
import { Player } from "./views/player.js";
import { ResolventView } from "./views/resolvent/resolvent.js";
import { Tabs } from "./views/tabs.js";
import { Topics } from "./views/topics.js";
import type { Context, Plan, View } from "./views/view.js";
import { WaveFigures } from "./views/wave.js";

function readLink(fragment: string): State {
  const { values, problems } = parseFragment(fragment);
  notifyAfresh(problems, "link");
  return stateOfLink(values);
}

export function startExplorer(pool: Pool): void {
  let plan: Plan;
  let frameRequested = false;
  let planIsOld = false;
  let opened = false;

  const draw = (): void => {
    if (planIsOld) replan();
    frameRequested = false;
    const moving = player.advance(plan.animation);
    pace.begin(store.dragging !== undefined, () => plane.draw());
    facts.draw(store.state);
    // The first frame shows the plane as soon as it can.
    if (opened) {
      plan.draw();
      const working = jobs.active.some(({ status }) => status === "working");
      setAttribute(find("#views"), "aria-busy", String(working));
    }
    activity.draw(jobs.active);
    exportDialog.draw();
    if (!opened || moving || pace.behind) redraw();
    opened = true;
  };
  const redraw = (): void => {
    if (!frameRequested) requestAnimationFrame(draw);
    frameRequested = true;
  };
  const replan = (): void => {
    const { state } = store;
    planIsOld = false;
    plan = jobs.round(() => views[state.view].plan({ state, store, jobs }));
    plane.list(plan.layers);
    stage.arrange(state, plan, tour.figures(state));
    panel.applyTo(plan.subject.kind, state);
    panel.draw(state);
    setAttribute(find("#views"), "aria-busy", "true");
    redraw();
  };
  /** A result has come. In a drag the next move is about to make a new plan anyway. */
  const changed = (): void => {
    planIsOld = true;
    if (store.dragging) redraw();
    else replan();
  };

  const store = new Store(readLink);
  const player = new Player(store, redraw);
  const context: Context = { store, player, pool, changed };
  const jobs = new Jobs(context);
  const [motion, wave] = [new MotionFigure(context), new WaveFigures(context)];
  const localisation = new LocalisationFigure(context);
  const views: Record<State["view"], View> = {
    compare: new CompareView(context, localisation),
    lattice: new LatticeView(context, motion, wave),
    diffusion: new DiffusionView(context),
    resolvent: new ResolventView(context, wave),
    matrix: new MatrixView(context, motion, localisation),
  };
  const plane = new Plane(store, redraw);
  const stage = new Stage(store);
  const activity = new Activity(find("#plane-status"));
  const panel = new Panel(store);
  const facts = new Facts();
  const tour = new Tour(store);
  const controls = [
    new Modes(store),
    new Tabs(store),
    new Topics(store),
    new Pins(store),
    new ArrowControls(store),
    new Pictures(store),
    tour,
  ];
  const exportDialog = new ExportDialog(context, plane.figure, () => plan);
  setUpShare(store, () => plan.subject.kind === "file");
  watchStuckParts();
  setUpGlossary();
  closeDialogsByButton();

  const stateChanged = (): void => {
    replan();
    plane.markBusy();
    for (const control of controls) control.draw(store.state);
  };
  store.subscribe(stateChanged);
  darkScheme.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  stateChanged();
}
