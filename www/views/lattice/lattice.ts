// Lattice: the tree, the sampled graph with a picked eigenvector, and the matrix's pattern.

import type { Latest } from "../../engine/latest.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { lawClauses } from "../../state/caption.js";
import { whyNoSample } from "../../state/sample.js";
import { modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, show } from "../../ui/dom.js";
import { latticeLayoutJob, shareGraph } from "../graph.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";

/** Small enough for every edge and its arrow to be seen. */
const SMALL_N = 16;

export class LatticeView implements View {
  private readonly picker: Picker;
  private readonly tree: FigureCanvas;
  private readonly graph: FigureCanvas;
  private readonly pattern: FigureCanvas;

  constructor({ store, changed }: Context) {
    this.picker = new Picker(store, find("#lattice-picker"));
    this.tree = new FigureCanvas(find("#tree"), changed);
    this.graph = new FigureCanvas(find("#graph"), changed);
    this.pattern = new FigureCanvas(find("#pattern"), changed);
    nameNodesOn(this.graph);
    onClick("#small-graph", () => store.set({ n: SMALL_N }));
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const pick = pickLayer(scene, latticeSpectrum(scene), state.n);
    const layout = latticeLayoutJob(scene);
    this.picker.follow(pick);
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { extra: [pick] }),
      figures: [this.graph, this.pattern, this.tree],
      draw: () => this.draw(state, pick, layout),
    };
  }

  private draw(state: State, pick: PickLayer, layout: Latest<"layOutGraph">): void {
    const { k, n } = state;
    this.picker.draw(!whyNoSample(state));
    show(find("#small-graph"), n > SMALL_N && k <= 5);
    this.tree.draw({
      figure: { tree: { model: modelOf(state) } },
      description: `A tree in which every node has ${k} edges out and ${k} in, each with weight A plus along it and A minus against it.`,
      caption: lawClauses(state),
    });

    if (!layout.last) {
      for (const figure of [this.graph, this.pattern]) figure.say(whyNoSample(state) ?? "Sampling…");
      return;
    }
    const { input, output } = layout.last;
    const { caption } = latticeSubject(state);
    const { values, jobs } = eigenvectorOf(pick, (source) => shareGraph(source, input.source));
    const carrying = values === "nothing" ? "" : ", with the picked eigenvector on them";
    this.graph.draw({
      figure: { network: { network: output.network, values } },
      description: `The sampled graph of ${n} nodes, in as many rings around one node as have room${carrying}.`,
      caption,
      jobs: [layout, ...jobs],
    });
    this.pattern.draw({
      figure: { pattern: [output.pattern, [state.pp > 0, state.pm > 0]] },
      description: `The ${n} by ${n} matrix: each row has ${k} entries A plus and ${k} entries A minus, mirror images across the diagonal.`,
      caption,
      jobs: [layout],
    });
  }
}
