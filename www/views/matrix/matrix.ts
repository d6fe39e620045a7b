// Your matrix: the spectrum of a typed matrix, of a file, or of another ensemble.

import { maxEigenSize } from "../../../build/constants.js";
import type { Latest } from "../../engine/latest.js";
import { assessmentJob, leadingLayer, warningsLayer } from "../../layers/assessment.js";
import { boundsLayer, squareLayer } from "../../layers/bounds.js";
import { cavityLayer } from "../../layers/cavity.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import { fieldOfValuesLayer } from "../../layers/field-of-values.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { pseudospectrumLayer } from "../../layers/pseudospectrum.js";
import type { State } from "../../state/state.js";
import { type Topic, topicOf } from "../../state/topics.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, findAll, onClick, setText, show } from "../../ui/dom.js";
import { shareGraph } from "../graph.js";
import { Highlight } from "../highlight.js";
import type { LocalisationFigure } from "../localisation.js";
import type { Kickable, MotionFigure } from "../motion.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import type { Context, Plan, View } from "../view.js";
import { Files } from "./files.js";
import { Findings } from "./findings.js";
import { Grid } from "./grid.js";
import { Orientation } from "./orientation.js";
import { RatiosFigure } from "./ratios.js";
import { type OwnMatrix, ownMatrix } from "./subject.js";

/** More names than this never have room in a figure, so they are not sent to it. */
const MAX_NAMES = 1000;
/** Laying out a larger graph in a drag would take the core that the density needs. */
const MAX_LIVE_LAYOUT = 100;
const MEND = "Mend the marked cell, and the matrix is back.";

type Layout = Latest<"layOutByStress">;

const namesOf = ({ labels = [] }: OwnMatrix): string[] => (labels.length <= MAX_NAMES ? labels : []);

function kickedGraph(subject: OwnMatrix, layout: Layout): Kickable["graph"] {
  const [{ typed, n }, network] = [subject, layout.last?.output];
  if (typed) return { drawn: { small: { matrix: typed, values: "nothing" } }, n, jobs: [] };
  return network && { drawn: { network: [network, namesOf(subject)] }, n: network.n, jobs: [layout] };
}

export class MatrixView implements View {
  private readonly files: Files;
  private readonly findings: Findings;
  private readonly orientation: Orientation;
  private readonly picker: Picker;
  private readonly graph: FigureCanvas;
  private readonly highlight: Highlight;
  private readonly grid: Grid;
  private readonly ratios: RatiosFigure;
  private labels: string[] | undefined;

  constructor(
    context: Context,
    private readonly motion: MotionFigure,
    private readonly localisation: LocalisationFigure,
  ) {
    const { store, changed } = context;
    this.files = new Files(context);
    this.ratios = new RatiosFigure(context);
    this.findings = new Findings(store);
    this.orientation = new Orientation(store, this.files.reader);
    this.picker = new Picker(store, find("#matrix-picker"));
    this.graph = new FigureCanvas(find("#own-graph"), changed);
    nameNodesOn(this.graph, () => this.labels);
    this.highlight = new Highlight(changed);
    this.highlight.follow(this.graph);
    this.grid = new Grid(store, this.highlight);
    this.graph.canvas.addEventListener("click", (event) => {
      const { entry } = this.highlight;
      // On a phone this would bring up the keyboard, over the graph.
      if (entry && (event as PointerEvent).pointerType === "mouse") this.grid.edit(entry);
    });
    const choose = (source: State["source"]): void => {
      this.files.reader.cancel();
      // Another kind of matrix has its spectrum elsewhere.
      store.set({ source, zoom: null, pick: null });
      if (source === "typed") find("#typed").scrollIntoView({ block: "nearest" });
    };
    const menu = find<HTMLSelectElement>("#source");
    menu.addEventListener("change", () => choose(menu.value as State["source"]));
    onClick("#type-matrix", () => {
      choose("typed");
      find("#examples").focus();
    });
  }

  plan(scene: Scene): Plan {
    const { state, store, jobs } = scene;
    jobs.use("file", () => this.files.reader);
    const subject = ownMatrix(state, this.files.reader.file);
    const { source, n, labels, caption } = subject;
    const isTyped = subject.kind === "typed";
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
    const layout = jobs.latest("layOutByStress", isTyped ? undefined : solvable, {
      doing: "drawing the graph",
      cost: store.dragging && n > MAX_LIVE_LAYOUT ? "slow" : "usual",
    });
    this.labels = labels;
    this.picker.follow(pick);

    const [topic, whyNot] = [topicOf(state), isTyped ? MEND : "There is no matrix yet."];
    const motion =
      topic === "motion"
        ? this.motion.plan(scene, {
            ...subject,
            spectrum,
            abscissa: assessing.fresh?.abscissa,
            graph: kickedGraph(subject, layout),
            whyNot,
          })
        : undefined;
    const dots = isLarge ? leadingLayer(scene, assessing) : eigenvaluesLayer(scene, spectrum);
    const ratios = topic === "repulsion" ? this.ratios.plan(subject, spectrum, assessing) : undefined;
    const localised =
      topic === "localisation"
        ? this.localisation.plan(
            scene,
            { ...subject, spectrum, dots, pick, whyNot },
            find("#own-localisation"),
          )
        : undefined;
    // A few eigenvalues have no density worth the name, and coloured dots need the colour bar.
    const map = localised || (isTyped && state.map === "density") ? undefined : state.map;
    const cavity = source && map === "density" ? cavityLayer(scene, { source, survey, spectrum }) : undefined;
    const layers: Layer[] = source
      ? [
          localised?.dots ?? dots,
          warningsLayer(scene, assessing),
          cavity ?? {},
          map === "pseudospectrum" ? pseudospectrumLayer(scene, source, n) : {},
          isTyped ? { ...squareLayer(spectrum), colourless: !map && !localised } : {},
          fieldOfValuesLayer(scene, source, n),
          localised?.pick ?? pick,
          ratios?.layer ?? {},
          ...(motion?.layers ?? []),
        ]
      : [{ note: isTyped ? MEND : undefined }];
    // At once, so that the next key finds the grid as the last one left it.
    show(find("#typed"), isTyped);
    if (isTyped) this.grid.draw(state.entries);
    return {
      subject,
      layers: [
        {
          ...boundsLayer(
            scene,
            survey,
            spectrum.last !== undefined && !dots.hidden && !cavity?.isFarFromDots,
          ),
          caption,
        },
        ...layers,
      ],
      figures: [this.figureOf(topic)],
      animation: motion?.animation,
      draw: () => {
        const topics = [subject.kind, map, cavity?.isFarFromDots ? "moved" : map && `${map}-lead`];
        for (const part of findAll("#matrix [data-about]"))
          show(
            part,
            topics.some((topic) => topic === part.dataset.about),
          );
        show(find("#type-matrix"), !isTyped);
        setText(find("#map [value=density]"), isTyped ? "Dots alone" : "Density");
        this.files.draw(subject.kind === "file");
        this.picker.draw(solvable !== undefined, { labels });
        this.findings.draw(survey, assessing);
        this.orientation.draw(assessing.fresh);
        const own = motion ?? ratios ?? localised;
        if (own) own.draw();
        else if (isTyped) this.drawTyped(subject, pick);
        else this.drawGraph(subject, layout, pick);
      },
    };
  }

  private figureOf(topic: Topic): FigureCanvas {
    const others: Partial<Record<Topic, { figure: FigureCanvas }>> = {
      motion: this.motion,
      repulsion: this.ratios,
      localisation: this.localisation,
    };
    return others[topic]?.figure ?? this.graph;
  }

  private drawTyped({ typed, n, caption, source }: OwnMatrix, pick: PickLayer): void {
    if (!typed || !source) {
      this.graph.say(MEND);
      return;
    }
    const { values, jobs } = eigenvectorOf(pick, (other) => shareGraph(other, source));
    this.graph.draw({
      figure: { smallGraph: { matrix: typed, values, lit: this.highlight.entry } },
      description: `The matrix’s graph of ${n} nodes, with an arrow for each entry that is not 0.`,
      caption,
      jobs,
    });
  }

  private drawGraph(subject: OwnMatrix, layout: Layout, pick: PickLayer): void {
    const { n, caption } = subject;
    if (!layout.last) {
      this.graph.say(
        n > maxEigenSize ? `The graph is drawn for up to ${maxEigenSize} nodes.` : "No graph yet.",
      );
      return;
    }
    const { input, output } = layout.last;
    const { values, jobs } = eigenvectorOf(pick, (source) => shareGraph(source, input));
    this.graph.draw({
      figure: { network: { network: output, values, names: namesOf(subject) } },
      description: `The matrix’s graph of ${n} nodes, with the picked eigenvector if there is one.`,
      caption,
      jobs: [layout, ...jobs],
    });
  }
}
