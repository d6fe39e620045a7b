// Diffusion: the spectral gap, and mass spreading over the sampled graph.

import { diffusionDuration, dipGap, dipRatio, minWeight } from "../../../build/constants.js";
import type { Model } from "../../../build/core.js";
import { isSideways } from "../../controls/touch.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import { latticeSpectrum, type Spectrum } from "../../layers/eigenvalues.js";
import { gapLayer } from "../../layers/gap.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { formatNumber } from "../../state/numbers.js";
import { whyNoSample } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show } from "../../ui/dom.js";
import { latticeLayoutJob, shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import { gapOf, planRace, type Race } from "./race.js";

export class DiffusionView implements View {
  private readonly curves: [wide: FigureCanvas, closeUp: FigureCanvas];
  private readonly graph: FigureCanvas;
  private readonly decay: FigureCanvas;

  constructor(private readonly context: Context) {
    const { store, changed } = context;
    this.curves = [
      new FigureCanvas(find("#gap-curves"), changed),
      new FigureCanvas(find("#gap-dip"), changed),
    ];
    this.graph = new FigureCanvas(find("#spreading"), changed);
    this.decay = new FigureCanvas(find("#decay"), changed);
    nameNodesOn(this.graph);
    for (const chart of this.curves) this.dragRatioOn(chart);
    onClick("#reset-phases", () => {
      find("#diffusion-tab").focus();
      store.set({ tp: 0, tm: 0 });
    });
  }

  private dragRatioOn(chart: FigureCanvas): void {
    const { store } = this.context;
    const { canvas } = chart;
    let smaller: "pp" | "pm" = "pm";
    /** Where a finger came down, for as long as it may only be scrolling past. */
    let landed: PointerEvent | undefined;
    const follow = (event: PointerEvent): void => {
      if (landed && event.type === "pointermove" && !isSideways(landed, event)) return;
      landed = undefined;
      const ratio = chart.locate(event)?.[0];
      if (ratio === undefined || !canvas.hasPointerCapture(event.pointerId)) return;
      const larger = Math.max(store.state.pp, store.state.pm);
      const weight = Number(
        ((larger * Math.round(100 * Math.min(Math.max(ratio, 0), 1))) / 100).toPrecision(12),
      );
      store.set({ [smaller]: weight < minWeight ? 0 : weight });
    };
    canvas.addEventListener("pointerdown", (event) => {
      smaller = store.state.pm > store.state.pp ? "pp" : "pm";
      canvas.setPointerCapture(event.pointerId);
      store.setDragging(smaller);
      landed = event.pointerType === "mouse" ? undefined : event;
      if (!landed) follow(event);
    });
    for (const type of ["pointermove", "pointerup"] as const) canvas.addEventListener(type, follow);
    canvas.addEventListener("lostpointercapture", () => store.setDragging(undefined));
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const [spectrum, layout] = [latticeSpectrum(scene), latticeLayoutJob(scene)];
    const race = planRace(scene);
    const [wide, closeUp] = this.curves;
    const figures = race.hasRivals
      ? [this.decay, this.graph, wide, closeUp]
      : [wide, this.graph, this.decay, closeUp];
    // Played, the time slider keeps to the clock: a faster setting is through sooner.
    find("[data-slider=t]").dataset.duration = String(race.share || 1);
    const phased = core.summarise(modelOf(state)).gap === undefined;
    return {
      figures: phased ? [] : figures,
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { extra: [gapLayer(scene)] }),
      draw: () => {
        show(find("#no-diffusion"), phased);
        for (const part of ["#gap-verdict", "[data-slider]"]) show(find(`#diffusion ${part}`), !phased);
        if (phased) return;
        this.drawGaps(state, spectrum);
        this.drawSpreading(state, race, layout);
      },
    };
  }

  private drawGaps(state: State, spectrum: Spectrum): void {
    const { last, fresh } = spectrum;
    const [model, gap] = [modelOf(state), gapOf(state)];
    const solved = last && "lattice" in last.input ? last.input.lattice.model : undefined;
    const sample: [Model, number] | undefined =
      last && solved && gapOf(solved) ? [solved, core.gapOfValues(solved, last.output)] : undefined;
    const own = fresh && sample?.[1];
    const gaps = gap
      ? `Gap ${formatNumber(gap)} by the law${own === undefined ? "" : `, ${formatNumber(own)} in this sample`}.`
      : "";
    setText(find("#gap-verdict"), gaps);
    const dip = `for k = 2, where it dips to ${formatNumber(dipGap, 3)} at a ratio of ${formatNumber(dipRatio, 2)}`;
    for (const [index, chart] of this.curves.entries()) {
      if (!gap) chart.say("With no weights there is no gap.");
      else
        chart.draw({
          figure: { gap: { model, closeUp: index === 1, sample, sampleIsStale: !fresh } },
          description: `The gap against the ratio of the weights, ${index === 0 ? "for k from 2 to 5" : dip}. ${gaps}`,
          caption: latticeSubject(state).caption,
          jobs: sample && [spectrum],
          fadesItself: true,
        });
    }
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
