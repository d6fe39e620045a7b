// Connects the parts of the page. A change of state makes a new plan at once, and is drawn in the next frame.

import { ArrowControls } from "./controls/arrows.js";
import { Pins } from "./controls/pins.js";
import { Sliders } from "./controls/slider.js";
import { Switches } from "./controls/switches.js";
import { Jobs } from "./engine/jobs.js";
import type { Pool } from "./engine/pool.js";
import { ExportDialog } from "./export/export.js";
import { darkScheme } from "./figures/canvas.js";
import { Clock } from "./figures/clock.js";
import { Highlight } from "./figures/highlight.js";
import { Player } from "./figures/player.js";
import { Stage } from "./figures/stage.js";
import { FileControls } from "./matrix/files.js";
import { EntryGrid } from "./matrix/grid.js";
import { Contents } from "./navigation/contents.js";
import { Tabs } from "./navigation/tabs.js";
import { makePlan, type Plan } from "./plan.js";
import { Plane } from "./plane/plane.js";
import { PLANE } from "./screens/screen.js";
import { Store } from "./state/store.js";
import { Tour } from "./tour/tour.js";
import { Activity } from "./ui/activity.js";
import { closeDialogsByButton, find, onClick, setAttribute } from "./ui/dom.js";
import { setUpGlossary } from "./ui/glossary.js";
import { Layout } from "./ui/layout.js";
import { setUpLicences } from "./ui/licences.js";
import { notifyAfresh } from "./ui/notices.js";
import { pace } from "./ui/pace.js";
import { watchStuckParts } from "./ui/scrolling.js";
import { setUpShare } from "./ui/share.js";

export function startExplorer(pool: Pool): void {
  let plan: Plan;
  let frameRequested = false;
  let planIsStale = false;
  let hasDrawn = false;

  const draw = (): void => {
    clock.beginFrame();
    sliders.advance();
    if (planIsStale) replan();
    frameRequested = false;
    player.advance();
    arrows.advance(plan.layers);
    pace.begin(store.dragging !== undefined, () => plane.draw());
    // The first frame skips the other figures and the controls, so that the plane appears sooner.
    if (hasDrawn) {
      for (const figure of plan.figures) {
        const content = plan.contents.get(figure)?.() ?? "";
        if (typeof content === "string") stage.canvasOf(figure).say(content);
        else stage.canvasOf(figure).draw(content);
      }
      for (const control of plan.controls.values()) control.draw?.();
      files.draw(store.state);
      setAttribute(
        find("#views"),
        "aria-busy",
        String(jobs.active.some(({ status }) => status === "working")),
      );
    }
    activity.draw(jobs.active);
    exportDialog.draw();
    if (!hasDrawn || clock.isRunning || pace.behind) redraw();
    hasDrawn = true;
  };
  const redraw = (): void => {
    if (!frameRequested) requestAnimationFrame(draw);
    frameRequested = true;
  };
  const replan = (): void => {
    const { state } = store;
    planIsStale = false;
    const services = { store, jobs, clock, highlight, reader: files.reader };
    plan = jobs.round(() => makePlan({ ...services, state }, layout.viewport, exportDialog.isOpen));
    const { sight, moving } = plan;
    plane.setLayers(plan.layers, sight.isColourless);
    layout.arrange(state, sight, [...plan.controls.values()], plan.conditions);
    stage.arrange(sight);
    player.attach(moving && stage.canvasOf(moving.figure).element, moving?.animation);
    sliders.draw(state, plan.controls);
    if (state.source === "typed") grid.draw(state.entries);
    setAttribute(find("#views"), "aria-busy", "true");
    redraw();
  };
  /** Handles a change outside the state, such as a new result. In a drag, the next move or frame plans. */
  const changed = (): void => {
    planIsStale = true;
    if (store.dragging) redraw();
    else replan();
  };

  const store = new Store();
  const clock = new Clock();
  const highlight = new Highlight(changed);
  const engine = { pool, changed };
  const jobs = new Jobs(engine);
  const layout = new Layout(changed);
  const plane = new Plane(store, redraw);
  const stage = new Stage(plane.figure, () => plan.context, changed);
  const player = new Player(store, clock, redraw);
  const activity = new Activity(find("#plane-status"));
  const sliders = new Sliders(store, clock);
  const arrows = new ArrowControls(store, clock);
  const files = new FileControls(engine, store);
  const grid = new EntryGrid(store, highlight);
  const parts = [new Tabs(store), new Contents(store), new Switches(store), new Pins(store), new Tour(store)];
  const exportDialog = new ExportDialog(
    engine,
    () => plan,
    () => stage.canvasOf(PLANE).content,
  );
  onClick("#projector", () => store.set({ projector: !store.state.projector }));
  setUpShare(store);
  watchStuckParts();
  setUpGlossary();
  setUpLicences();
  closeDialogsByButton();

  let notifiedState: unknown;
  const stateChanged = (): void => {
    if (notifiedState !== store.state) notifyAfresh(store.problems);
    notifiedState = store.state;
    replan();
    plane.markBusy();
    for (const part of parts) part.draw(store.state);
  };
  store.subscribe(stateChanged);
  darkScheme.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  stateChanged();
}
