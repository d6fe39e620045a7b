// Diffusion: the spectral gap, and ink spreading over the sampled graph.

import { core } from "../../engine/core.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import { gapLayer } from "../../layers/gap.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { whyNoSample } from "../../state/sample.js";
import { initialState, modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, show } from "../../ui/dom.js";
import { nameNodesOn } from "../node-tip.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import { GapCharts } from "./gap-charts.js";
import { gapOf, planRace, type Race } from "./race.js";
import { planScans } from "./scan.js";

/** In much smaller graphs, chance moves the gap by as much as the dip at k = 2 is deep. */
const RACE_N = 1000;

export class DiffusionView implements View {
  private readonly gaps: GapCharts;
  private readonly ink: FigureCanvas;
  private readonly decay: FigureCanvas;
  private readonly lead: FigureCanvas;

  constructor(context: Context) {
    const { store, changed } = context;
    this.gaps = new GapCharts(context);
    this.ink = new FigureCanvas(find("#spreading"), changed);
    this.decay = new FigureCanvas(find("#decay"), changed);
    this.lead = new FigureCanvas(find("#lead"), changed);
    nameNodesOn(this.ink);
    onClick("#reset-phases", () => {
      find("#diffusion-tab").focus();
      store.set({ tp: 0, tm: 0 });
    });
    onClick("#larger-race", () => {
      find("#t").focus();
      store.go({ n: RACE_N, pins: store.state.pins.map((pin) => ({ ...pin, n: RACE_N })) });
    });
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const spectrum = state.hide.includes("eigenvalues") ? undefined : latticeSpectrum(scene);
    const race = planRace(scene);
    const scans = planScans(scene, gapOf(state) !== undefined);
    // Played, the time slider keeps to the clock: a faster setting is through sooner.
    Object.assign(find("[data-slider=t]").dataset, { max: race.end, duration: race.share || 1 });
    const phased = core.summarise(modelOf(state)).gap === undefined;
    const found = [...scans.ratio.found, ...scans.size.found];
    const tables = found.length > 0 ? { gaps: { gaps: found } } : {};
    return {
      figures: phased ? [] : this.figuresFor(state, race),
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { extra: [{ ...gapLayer(scene, race.rivals[0]), tables }] }),
      draw: () => {
        const isRace = race.rivals.length > 0;
        show(find("#no-diffusion"), phased);
        find("#diffusion").classList.toggle("time-moved", state.t !== initialState.t);
        for (const part of ["#gap-verdict", "[data-slider=t]"]) show(find(part), !phased);
        show(find("#gap-scans"), !phased && !(race.hasUpset && state.measure.length === 0));
        show(find("#start-race"), !isRace && state.measure.length === 0);
        show(find("#larger-race"), race.hasUpset && state.k === 2 && state.n < RACE_N);
        show(find("#race-buttons"), race.hasUpset);
        show(find("#usual-lead"), !race.hasUpset);
        show(find("#upset-lead"), race.hasUpset);
        if (phased) return;
        this.gaps.draw(state, spectrum, scans);
        this.drawRace(state, race);
      },
    };
  }

  private figuresFor(state: State, { rivals, isClose }: Race): FigureCanvas[] {
    const { wide, closeUp, bySize } = this.gaps;
    // In a close race the two falling lines can hardly be told apart.
    const charts = isClose ? [this.lead, this.ink, this.decay] : [this.decay, this.ink, this.lead];
    const figures = rivals.length > 0 ? [...charts, wide, closeUp] : [wide, this.ink, this.decay, closeUp];
    if (state.measure.includes("size")) figures.splice(1, 0, bySize);
    return figures;
  }

  private drawRace(state: State, race: Race): void {
    const figures = race.figures();
    const excuse = gapOf(state) ? (whyNoSample(state) ?? "Sampling…") : "With no weights nothing moves.";
    for (const name of ["ink", "decay", "lead"] as const) {
      if (figures) this[name].draw(figures[name]);
      else this[name].say(excuse);
    }
  }
}
