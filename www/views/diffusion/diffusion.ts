// Diffusion: the spectral gap, and mass spreading over the sampled graph.

import { diffusionDuration } from "../../../build/constants.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import { gapLayer } from "../../layers/gap.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { formatNumber } from "../../state/numbers.js";
import { whyNoSample } from "../../state/sample.js";
import { initialState, modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, show } from "../../ui/dom.js";
import { latticeLayoutJob, shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import { GapCharts } from "./gap-charts.js";
import { gapOf, planRace, type Race } from "./race.js";
import { planScans } from "./scan.js";

export class DiffusionView implements View {
  private readonly gaps: GapCharts;
  private readonly graph: FigureCanvas;
  private readonly decay: FigureCanvas;

  constructor(context: Context) {
    const { store, changed } = context;
    this.gaps = new GapCharts(context);
    this.graph = new FigureCanvas(find("#spreading"), changed);
    this.decay = new FigureCanvas(find("#decay"), changed);
    nameNodesOn(this.graph);
    onClick("#reset-phases", () => {
      find("#diffusion-tab").focus();
      store.set({ tp: 0, tm: 0 });
    });
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const [spectrum, layout] = [latticeSpectrum(scene), latticeLayoutJob(scene)];
    const race = planRace(scene);
    const { wide, closeUp, bySize } = this.gaps;
    const scans = planScans(scene, gapOf(state) !== undefined);
    const figures = race.hasRivals
      ? [this.decay, this.graph, wide, closeUp]
      : [wide, this.graph, this.decay, closeUp];
    if (state.measure.includes("size")) figures.splice(1, 0, bySize);
    // Played, the time slider keeps to the clock: a faster setting is through sooner.
    find("[data-slider=t]").dataset.duration = String(race.share || 1);
    const phased = core.summarise(modelOf(state)).gap === undefined;
    const found = [...scans.ratio.found, ...scans.size.found];
    const tables = found.length > 0 ? { gaps: { gaps: found } } : {};
    return {
      figures: phased ? [] : figures,
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { extra: [{ ...gapLayer(scene), tables }] }),
      draw: () => {
        show(find("#no-diffusion"), phased);
        find("#diffusion").classList.toggle("time-moved", state.t !== initialState.t);
        for (const part of ["#gap-verdict", "[data-slider]", "#gap-scans"])
          show(find(`#diffusion ${part}`), !phased);
        if (phased) return;
        this.gaps.draw(state, spectrum, scans);
        this.drawSpreading(state, race, layout);
      },
    };
  }

  private drawSpreading(state: State, race: Race, layout: Latest<"layOutGraph">): void {
    const [gap, film, decay] = [gapOf(state), race.live.last, race.chart()];
    const frame = film ? Math.round((state.t / diffusionDuration) * (film.output.frames.length - 1)) : 0;
    const mass = film?.output.frames[frame];
    if (!gap || !film || !mass || !layout.last || !decay) {
      for (const figure of [this.graph, this.decay])
        figure.say(gap ? (whyNoSample(state) ?? "Sampling…") : "With no weights nothing moves.");
      return;
    }
    const fits = shareGraph({ lattice: film.input.sample }, layout.last.input.source);
    this.graph.draw({
      figure: { network: { network: layout.last.output.network, values: fits ? { mass } : "nothing" } },
      description: `The mass on the graph of ${state.n} nodes at time ${formatNumber(frame * film.output.step, 3)}, after its release at the centre.`,
      caption: decay.caption,
      jobs: [race.live, layout],
    });
    this.decay.draw(decay);
  }
}
