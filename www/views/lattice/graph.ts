// The sampled graph with a picked eigenvector, its matrix, and the tree that it looks like.

import type { SmallGraph, SmallMatrix } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { type PickLayer, pickLayer } from "../../layers/marker.js";
import { lawClauses } from "../../state/caption.js";
import { graphOf, latticeOf, whyNoSample } from "../../state/sample.js";
import { initialState, modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show } from "../../ui/dom.js";
import { latticeLayoutJob, shareGraph } from "../graph.js";
import { Highlight } from "../highlight.js";
import { nameNodesOn } from "../node-tip.js";
import { eigenvectorOf, Picker } from "../picker.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";

/** Up to this N every arrow and every entry can be seen. */
const SMALL_N = 16;

/** Absent unless the sample is that small. */
export function smallLattice(state: State): (SmallGraph & { edges: SmallMatrix }) | undefined {
  const [lattice, graph] = [latticeOf(state), graphOf(state)];
  if (state.n > SMALL_N || !lattice || !graph) return undefined;
  return { matrix: core.smallMatrix(lattice), edges: core.smallMatrix(graph), values: "nothing" };
}

export class GraphTopic implements View {
  private readonly picker: Picker;
  private readonly highlight: Highlight;
  private readonly tree: FigureCanvas;
  private readonly graph: FigureCanvas;
  private readonly pattern: FigureCanvas;

  constructor({ store, changed }: Context) {
    this.picker = new Picker(store, find("#lattice-picker"));
    this.tree = new FigureCanvas(find("#tree"), changed);
    this.graph = new FigureCanvas(find("#graph"), changed);
    this.pattern = new FigureCanvas(find("#pattern"), changed);
    this.highlight = new Highlight(changed);
    for (const figure of [this.graph, this.pattern]) this.highlight.follow(figure);
    nameNodesOn(this.graph);
    onClick("#small-graph", () => {
      const { k, n } = store.state;
      store.set({ n: n > SMALL_N ? Math.max(2 * k + 3, 8) : initialState.n });
    });
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const pick = pickLayer(scene, latticeSpectrum(scene), state.n);
    const small = smallLattice(state);
    const layout = small ? undefined : latticeLayoutJob(scene);
    this.picker.follow(pick);
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { extra: [pick] }),
      figures: [this.graph, this.pattern, this.tree],
      draw: () => {
        this.picker.draw(!whyNoSample(state));
        show(find("#small-graph"), state.n <= SMALL_N || state.k <= 5);
        setText(
          find("#small-graph"),
          state.n > SMALL_N ? "Show a whole small graph" : "Back to a large graph",
        );
        this.tree.draw({
          figure: { tree: { model: modelOf(state) } },
          description: `A tree in which every node has ${state.k} edges out and ${state.k} in, each with weight A plus along it and A minus against it.`,
          caption: lawClauses(state),
        });
        if (small) this.drawSmall(state, pick, small);
        else if (layout) this.drawLarge(state, pick, layout);
      },
    };
  }

  private drawSmall(state: State, pick: PickLayer, small: SmallGraph & { edges: SmallMatrix }): void {
    const [{ caption, source }, lit] = [latticeSubject(state), this.highlight.entry];
    const { values, jobs } = eigenvectorOf(
      pick,
      (other) => source !== undefined && shareGraph(other, source),
    );
    this.graph.draw({
      figure: { smallGraph: { ...small, values, lit } },
      description: describeGraph(state, values !== "nothing"),
      caption,
      jobs,
    });
    this.pattern.draw({
      figure: { numbers: { matrix: small.matrix, edges: small.edges, lit } },
      description: describeMatrix(state),
      caption,
    });
  }

  private drawLarge(state: State, pick: PickLayer, layout: Latest<"layOutGraph">): void {
    if (!layout.last) {
      for (const figure of [this.graph, this.pattern]) figure.say(whyNoSample(state) ?? "Sampling…");
      return;
    }
    const { input, output } = layout.last;
    const { caption } = latticeSubject(state);
    const { values, jobs } = eigenvectorOf(pick, (source) => shareGraph(source, input.source));
    this.graph.draw({
      figure: { network: { network: output.network, values } },
      description: describeGraph(state, values !== "nothing"),
      caption,
      jobs: [layout, ...jobs],
    });
    this.pattern.draw({
      figure: { pattern: [output.pattern, [state.pp > 0, state.pm > 0]] },
      description: describeMatrix(state),
      caption,
      jobs: [layout],
    });
  }
}

function describeGraph({ n }: State, hasVector: boolean): string {
  const shape = n > SMALL_N ? "in as many rings around one node as have room" : "in a circle";
  return `The sampled graph of ${n} nodes, ${shape}${hasVector ? ", with the picked eigenvector on them" : ""}.`;
}

const describeMatrix = ({ k, n }: State): string =>
  `The ${n} by ${n} matrix: each row has ${k} entries A plus and ${k} entries A minus, mirror images across the diagonal.`;
