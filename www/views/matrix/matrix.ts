// Your matrix: the spectrum of a file, or of another ensemble.

import { maxEigenSize } from "../../../build/constants.js";
import type { Latest } from "../../engine/latest.js";
import { assessmentJob, leadingLayer, warningsLayer } from "../../layers/assessment.js";
import { boundsLayer } from "../../layers/bounds.js";
import { cavityLayer } from "../../layers/cavity.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import { fieldOfValuesLayer } from "../../layers/field-of-values.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { pseudospectrumLayer } from "../../layers/pseudospectrum.js";
import type { State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, findAll, show } from "../../ui/dom.js";
import { shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import type { Context, Plan, View } from "../view.js";
import { Files } from "./files.js";
import { Findings } from "./findings.js";
import { Orientation } from "./orientation.js";
import { type OwnMatrix, ownMatrix } from "./subject.js";

/** More names than this never have room in a figure, so they are not sent to it. */
const MAX_NAMES = 1000;

export class MatrixView implements View {
  private readonly files: Files;
  private readonly findings: Findings;
  private readonly orientation: Orientation;
  private readonly picker: Picker;
  private readonly graph: FigureCanvas;
  private labels: string[] | undefined;

  constructor(context: Context) {
    const { store, changed } = context;
    this.files = new Files(context);
    this.findings = new Findings(store);
    this.orientation = new Orientation(store, this.files.reader);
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
    const mayBeTransposed =
      subject.kind === "file" && this.files.reader.file?.options.transpose === undefined;

    const spectrum = spectrumJob(scene, solvable, n);
    const survey = jobs.latest("survey", source, {
      doing: "building the matrix",
      cost: isLarge ? "slow" : "usual",
    });
    const assessing = assessmentJob(scene, { source, n, spectrum, mayBeTransposed });
    const pick = pickLayer(scene, spectrum, n, labels);
    const layout = jobs.latest("layOutByStress", solvable, { doing: "drawing the graph" });
    this.labels = labels;
    this.picker.follow(pick);

    const dots = isLarge ? leadingLayer(scene, assessing) : eigenvaluesLayer(scene, spectrum);
    const layers: Layer[] = source
      ? [
          dots,
          warningsLayer(scene, assessing),
          state.map === "density"
            ? cavityLayer(scene, { source, survey, spectrum })
            : pseudospectrumLayer(scene, source, n),
          fieldOfValuesLayer(scene, source, n),
          pick,
        ]
      : [];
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
        this.findings.draw(survey, assessing);
        this.orientation.draw(assessing.fresh);
        this.drawGraph(subject, layout, pick);
      },
    };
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
