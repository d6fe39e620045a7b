// Diffusion: the spectral gap, and mass spreading over the sampled graph.

import { type Model, type Plane, sampleGap, summarise } from "../../../build/core.js";
import { type Job, Latest } from "../../engine/latest.js";
import { formatNumber } from "../../state/numbers.js";
import { graphCost, graphOf, modelOf, type State, sampleOf, whyNoSample } from "../../state/state.js";
import { Activity } from "../../ui/activity.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show } from "../../ui/dom.js";
import type { Context, View } from "../view.js";

/** The film's length, in relaxation times. */
const DURATION = 8;

/** The gap, where there is any diffusion. */
const gapOf = (model: Model): number | undefined => summarise(modelOf(model)).gap || undefined;

export class DiffusionView implements View {
  readonly jobs: Job[];
  private readonly portrait: Latest<"portray">;
  private readonly film: Latest<"spread">;
  private readonly activity = new Activity(find("#diffusion .tools"));
  private readonly curves: FigureCanvas[];
  private readonly graph: FigureCanvas;
  private readonly decay: FigureCanvas;

  constructor(private readonly context: Context) {
    const { pool, store, changed } = context;
    this.portrait = new Latest(pool, "portray", changed);
    this.film = new Latest(pool, "spread", changed);
    this.jobs = [this.portrait, this.film];
    this.curves = ["#gap-curves", "#gap-dip"].map((id) => new FigureCanvas(find(id), changed));
    this.graph = new FigureCanvas(find("#spreading"), changed);
    this.decay = new FigureCanvas(find("#decay"), changed);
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
    const follow = (event: PointerEvent): void => {
      const ratio = chart.locate(event)?.[0];
      if (ratio === undefined || !canvas.hasPointerCapture(event.pointerId)) return;
      const larger = Math.max(store.state.pp, store.state.pm);
      const weight = Number(
        ((larger * Math.round(100 * Math.min(Math.max(ratio, 0), 1))) / 100).toPrecision(12),
      );
      store.set({ [smaller]: weight < 1e-6 ? 0 : weight });
    };
    canvas.addEventListener("pointerdown", (event) => {
      smaller = store.state.pm > store.state.pp ? "pp" : "pm";
      canvas.setPointerCapture(event.pointerId);
      store.setDragging(smaller);
      // A finger may only be scrolling past.
      if (event.pointerType === "mouse") follow(event);
    });
    for (const type of ["pointermove", "pointerup"] as const) canvas.addEventListener(type, follow);
    canvas.addEventListener("lostpointercapture", () => store.setDragging(undefined));
  }

  request(state: State): void {
    const [sample, source] = gapOf(state) ? [sampleOf(state), graphOf(state)] : [];
    const node = Math.min(state.node, state.n) - 1;
    this.portrait.want(source && { source, node }, graphCost(state));
    this.film.want(sample && { sample, node }, graphCost(state));
  }

  leave(): void {
    this.portrait.want(undefined);
    this.film.want(undefined);
  }

  decorate(): Partial<Plane> {
    return { gap: true };
  }

  draw(state: State): void {
    const [model, gap] = [modelOf(state), gapOf(state)];
    const phased = summarise(model).gap === undefined;
    show(find("#no-diffusion"), phased);
    for (const part of [".tools", ".figures"]) show(find(`#diffusion ${part}`), !phased);
    this.activity.draw(this.film, "Spreading the mass");
    if (phased) return;

    const { last, fresh, status } = this.context.spectrum;
    const solved =
      last && status !== "idle" && "lattice" in last.input ? last.input.lattice.model : undefined;
    const sample: [Model, number] | undefined =
      last && solved && gapOf(solved) ? [solved, sampleGap(solved, last.output)] : undefined;
    const own = fresh && sample?.[1];
    const gaps = gap
      ? `Gap ${formatNumber(gap)} by the law${own === undefined ? "" : `, ${formatNumber(own)} in this sample`}.`
      : "";
    setText(find("#gap-verdict"), gaps);
    for (const [place, chart] of this.curves.entries()) {
      const subject =
        place === 0 ? "for k from 2 to 5" : "for k = 2, where it dips to 0.497 at a ratio of 0.70";
      chart.draw(
        { gap: { model, closeUp: place === 1, sample } },
        `The gap against the ratio of the weights, ${subject}. ${gaps}`,
      );
    }

    const [film, network] = [this.film.last?.output, this.portrait.last?.output.network];
    const frame = film ? Math.round((state.t / DURATION) * (film.frames.length - 1)) : 0;
    const mass = film?.frames[frame];
    if (!gap || !film || !mass || !network || this.film.status === "idle") {
      for (const figure of [this.graph, this.decay])
        figure.say(gap ? (whyNoSample(state) ?? "Sampling…") : "With no weights nothing moves.");
      return;
    }
    const stale = !this.film.fresh || !this.portrait.fresh;
    const when = `at time ${formatNumber(frame * film.step, 3)}`;
    this.graph.draw(
      { network: { network, load: { mass } } },
      `The mass on each of the ${state.n} nodes ${when}, after its release at the centre.`,
      stale,
    );
    const decay = { distances: film.distances, step: film.step, gap, frame };
    this.decay.draw(
      { decay },
      `The distance to equilibrium falls exponentially, at about the rate ${formatNumber(gap, 3)}. The marker is ${when}.`,
      stale,
    );
  }
}
