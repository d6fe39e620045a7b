// The wiring: a change asks for work at once, and for a drawing in the next frame.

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
import { Files } from "./matrix/files.js";
import { Grid } from "./matrix/grid.js";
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
  let planIsOld = false;
  let opened = false;

  const draw = (): void => {
    clock.beginFrame();
    sliders.advance();
    if (planIsOld) replan();
    frameRequested = false;
    player.advance();
    arrows.advance(plan.layers);
    pace.begin(store.dragging !== undefined, () => plane.draw());
    // The first frame shows the plane as soon as it can.
    if (opened) {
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
    if (!opened || clock.isRunning || pace.behind) redraw();
    opened = true;
  };
  const redraw = (): void => {
    if (!frameRequested) requestAnimationFrame(draw);
    frameRequested = true;
  };
  const replan = (): void => {
    const { state } = store;
    planIsOld = false;
    const services = { store, jobs, clock, highlight, reader: files.reader };
    plan = jobs.round(() => makePlan({ ...services, state }, layout.room, exportDialog.isOpen));
    const { sight, moving } = plan;
    plane.list(plan.layers, sight.isColourless);
    layout.arrange(state, sight, [...plan.controls.values()], plan.conditions);
    stage.arrange(sight);
    player.attach(moving && stage.canvasOf(moving.figure).element, moving?.animation);
    sliders.draw(state, plan.controls);
    if (state.source === "typed") grid.draw(state.entries);
    setAttribute(find("#views"), "aria-busy", "true");
    redraw();
  };
  /** A result has come. In a drag the next move is about to make a new plan anyway. */
  const changed = (): void => {
    planIsOld = true;
    if (store.dragging) redraw();
    else replan();
  };

  const [store, clock, highlight] = [new Store(), new Clock(), new Highlight(changed)];
  const engine = { pool, changed };
  const jobs = new Jobs(engine);
  const layout = new Layout(changed);
  const plane = new Plane(store, redraw);
  const stage = new Stage(plane.figure, () => plan.context, changed);
  const player = new Player(store, clock, redraw);
  const activity = new Activity(find("#plane-status"));
  const sliders = new Sliders(store, clock);
  const arrows = new ArrowControls(store, clock);
  const [files, grid] = [new Files(engine, store), new Grid(store, highlight)];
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

  let noticed: unknown;
  const stateChanged = (): void => {
    if (noticed !== store.state) notifyAfresh(store.problems);
    noticed = store.state;
    replan();
    plane.markBusy();
    for (const part of parts) part.draw(store.state);
  };
  store.subscribe(stateChanged);
  darkScheme.addEventListener("change", redraw);
  addEventListener("resize", redraw);
  stateChanged();
}
