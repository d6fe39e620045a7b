// Your matrix: eigenvalues and cavity density of a file, or of another ensemble.

import { maxEigenSize } from "../../../build/constants.js";
import type { IllConditioned } from "../../../build/core.js";
import type { Latest } from "../../engine/latest.js";
import { boundsLayer } from "../../layers/bounds.js";
import { cavityLayer, isLoopy } from "../../layers/cavity.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { conditioningJob, warningsLayer } from "../../layers/warnings.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import type { State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, setText, showText } from "../../ui/dom.js";
import { shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import type { Context, Plan, View } from "../view.js";
import { Files } from "./files.js";
import { type OwnMatrix, ownMatrix } from "./subject.js";

/** More names than this never have room in a figure, so they are not sent to it. */
const MAX_NAMES = 1000;

function whyNoEigenvalues({ source, n }: OwnMatrix): string | undefined {
  if (!source) return "A link cannot carry a file. Drop one here, or choose or paste it.";
  if (n <= maxEigenSize) return undefined;
  return `Eigenvalues are found up to N = ${maxEigenSize}. The colours need no diagonalising.`;
}

export class MatrixView implements View {
  private readonly files: Files;
  private readonly picker: Picker;
  private readonly graph: FigureCanvas;
  private labels: string[] | undefined;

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
    const absence = whyNoEigenvalues(subject);
    const solvable = absence ? undefined : source;

    const spectrum = spectrumJob(scene, solvable, n);
    const cost = n > maxEigenSize ? "slow" : "usual";
    const survey = jobs.latest("survey", source, { doing: "building the matrix", cost });
    const pick = pickLayer(scene, spectrum, n, labels);
    const conditioning = conditioningJob(scene, spectrum, n);
    const layout = jobs.latest("layOutByStress", solvable, { doing: "drawing the graph" });
    this.labels = labels;
    this.picker.follow(pick);

    const dots: Layer = absence ? { note: absence } : eigenvaluesLayer(scene, spectrum);
    return {
      subject,
      layers: [
        { ...boundsLayer(scene, survey, spectrum.last !== undefined && !dots.hidden), caption },
        dots,
        warningsLayer(scene, conditioning),
        source ? cavityLayer(scene, { source, survey, spectrum }) : {},
        pick,
      ],
      figures: [this.graph],
      draw: () => {
        this.files.draw(subject.kind === "file");
        this.picker.draw(!absence, labels);
        drawFacts(state, survey, conditioning.fresh);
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

function drawFacts(state: State, job: Latest<"survey">, shifted: IllConditioned | undefined): void {
  const survey = job.fresh;
  const facts =
    survey &&
    `${formatCount(survey.n)} nodes and ${formatCount(survey.entries)} entries. The density is smoothed by η\u00a0=\u00a0${formatNumber(state.blur * survey.scale, 2)}: the slider’s ${formatNumber(state.blur)} times the length of a row.`;
  setText(find("#matrix-facts"), job.status === "failed" ? `No matrix: ${job.error}.` : (facts ?? ""));
  showText(
    find("#loopy"),
    survey && isLoopy(survey)
      ? `This graph is far from a tree: ${Math.round(100 * survey.closure)}\u202f% of its short paths close into a loop. So the colours are at best only a rough guide.`
      : undefined,
  );
  showText(
    find("#doubted"),
    shifted?.count
      ? `${shifted.count} of the eigenvalues (ringed) moved by up to ${formatNumber(shifted.farthest, 2)} when only the rounding changed. They are too ill-conditioned to trust.`
      : undefined,
  );
}
