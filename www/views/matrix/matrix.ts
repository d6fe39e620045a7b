// Your matrix: the spectrum of a file, or of another ensemble.

import { maxEigenSize } from "../../../build/constants.js";
import type { Extremes } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { fingerprint } from "../../engine/fingerprint.js";
import type { Latest } from "../../engine/latest.js";
import { boundsLayer } from "../../layers/bounds.js";
import { cavityLayer } from "../../layers/cavity.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import { fieldOfValuesLayer } from "../../layers/field-of-values.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { leadingJob, leadingLayer } from "../../layers/leading.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { pseudospectrumLayer } from "../../layers/pseudospectrum.js";
import { conditioningJob, warningsLayer } from "../../layers/warnings.js";
import type { State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, findAll, show } from "../../ui/dom.js";
import { shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import type { Context, Plan, View } from "../view.js";
import { Files } from "./files.js";
import { drawFindings } from "./findings.js";
import { type OwnMatrix, ownMatrix } from "./subject.js";

/** More names than this never have room in a figure, so they are not sent to it. */
const MAX_NAMES = 1000;

export class MatrixView implements View {
  private readonly files: Files;
  private readonly picker: Picker;
  private readonly graph: FigureCanvas;
  private labels: string[] | undefined;
  private ranked: { key: string; extremes: Extremes } | undefined;

  constructor(context: Context) {
    const { store, changed } = context;
    this.files = new Files(context);
    this.picker = new Picker(store, find("#matrix-picker"));
    this.graph = new FigureCanvas(find("#own-graph"), changed);
    nameNodesOn(this.graph, () => this.labels);
    const menu = find<HTMLSelectElement>("#source");
    menu.addEventListener("change", () => {
      this.files.reader.cancel();
      // Another kind of matrix has its spectrum elsewhere.
      store.set({ source: menu.value as State["source"], zoom: null, pick: null });
    });
  }

  plan(scene: Scene): Plan {
    const { state, jobs } = scene;
    jobs.use("file", () => this.files.reader);
    const subject = ownMatrix(state, this.files.reader.file);
    const { source, n, labels, caption } = subject;
    const isLarge = n > maxEigenSize;
    const solvable = isLarge ? undefined : source;
    // In steps, what lasts is what is largest; in continuous time, what lies farthest right.
    const order = state.form === "normalised" ? "modulus" : "realPart";

    const spectrum = spectrumJob(scene, solvable, n);
    const survey = jobs.latest("survey", source, {
      doing: "building the matrix",
      cost: isLarge ? "slow" : "usual",
    });
    const leading = leadingJob(scene, isLarge ? source : undefined, n, order);
    const pick = pickLayer(scene, spectrum, n, labels);
    const conditioning = conditioningJob(scene, spectrum, n);
    const layout = jobs.latest("layOutByStress", solvable, { doing: "drawing the graph" });
    this.labels = labels;
    this.picker.follow(pick);

    const dots = isLarge
      ? {
          ...leadingLayer(scene, leading),
          note: `Only the leading eigenvalues are shown. All are found up to N = ${maxEigenSize}.`,
        }
      : eigenvaluesLayer(scene, spectrum);
    const layers: Layer[] = source
      ? [
          dots,
          warningsLayer(scene, conditioning),
          state.map === "density"
            ? cavityLayer(scene, { source, survey, spectrum })
            : pseudospectrumLayer(scene, source, n),
          fieldOfValuesLayer(scene, source, n),
          pick,
        ]
      : [];
    const extremes = (): Extremes | undefined =>
      leading.fresh ??
      (spectrum.fresh && survey.fresh && this.extremesOf(spectrum.fresh, order, survey.fresh.real));
    return {
      subject,
      layers: [
        { ...boundsLayer(scene, survey, spectrum.last !== undefined && !dots.hidden), caption },
        ...layers,
      ],
      figures: [this.graph],
      draw: () => {
        const topics = [subject.kind, state.map];
        for (const part of findAll("#matrix [data-about]"))
          show(
            part,
            topics.some((topic) => topic === part.dataset.about),
          );
        this.files.draw(subject.kind === "file");
        this.picker.draw(solvable !== undefined, { labels });
        const showsDensity = state.map === "density";
        drawFindings({
          form: state.form,
          survey,
          extremes: extremes(),
          shifted: conditioning.fresh,
          showsDensity,
        });
        this.drawGraph(subject, layout, pick);
      },
    };
  }

  /** Ranking sorts the spectrum, so it is not done again in every frame. */
  private extremesOf(...input: Parameters<typeof core.findExtremes>): Extremes {
    const key = fingerprint(input);
    if (this.ranked?.key !== key) this.ranked = { key, extremes: core.findExtremes(...input) };
    return this.ranked.extremes;
  }

  private drawGraph(
    { n, caption, labels }: OwnMatrix,
    layout: Latest<"layOutByStress">,
    pick: PickLayer,
  ): void {
    if (!layout.last) {
      this.graph.say(
        n > maxEigenSize ? `The graph is drawn for up to ${maxEigenSize} nodes.` : "No graph yet.",
      );
      return;
    }
    const { input, output } = layout.last;
    const { values, jobs } = eigenvectorOf(pick, (source) => shareGraph(source, input));
    this.graph.draw({
      figure: {
        network: { network: output, values, names: labels && labels.length <= MAX_NAMES ? labels : [] },
      },
      description: `The matrix’s graph of ${n} nodes, with the picked eigenvector if there is one.`,
      caption,
      jobs: [layout, ...jobs],
    });
  }
}
