// Lattice: the tree, the sampled graph with a picked eigenvector, and the matrix's pattern.

import type { Plane } from "../../../build/core.js";
import { type Job, Latest } from "../../engine/latest.js";
import { graphCost, graphOf, modelOf, type State, whyNoSample } from "../../state/state.js";
import { Activity } from "../../ui/activity.js";
import { FigureCanvas, type Point } from "../../ui/canvas.js";
import { find, onClick, show } from "../../ui/dom.js";
import { Picker } from "../picker.js";
import type { Context, Exports, View } from "../view.js";

/** Small enough for every edge and its arrow to be seen. */
const SMALL_N = 24;

export class LatticeView implements View {
  readonly jobs: Job[];
  private readonly portrait: Latest<"portray">;
  private readonly picker: Picker;
  private readonly activity = new Activity(find("#lattice .tools"));
  private readonly tree: FigureCanvas;
  private readonly graph: FigureCanvas;
  private readonly pattern: FigureCanvas;

  constructor(context: Context) {
    const { pool, store, changed } = context;
    this.portrait = new Latest(pool, "portray", changed);
    this.picker = new Picker(context, find("#lattice-picker"));
    this.jobs = [this.portrait, this.picker.mode];
    this.tree = new FigureCanvas(find("#tree"), changed);
    this.graph = new FigureCanvas(find("#graph"), changed);
    this.pattern = new FigureCanvas(find("#pattern"), changed);
    onClick("#small-graph", () => store.set({ n: SMALL_N }));
  }

  request(state: State): void {
    const source = graphOf(state);
    this.portrait.want(source && { source, node: state.node - 1 }, graphCost(state));
    this.picker.request(state);
  }

  leave(): void {
    this.portrait.want(undefined);
    this.picker.mode.want(undefined);
  }

  decorate(): Partial<Plane> {
    return { picked: this.picker.eigenvalue };
  }

  exports(): Exports {
    return { eigenvector: this.picker.table() };
  }

  click(at: Point): void {
    this.picker.pick(at);
  }

  step(steps: number): void {
    this.picker.step(steps);
  }

  draw(state: State): void {
    const { k, n } = state;
    this.picker.draw();
    this.activity.draw(this.portrait, "Drawing the graph");
    show(find("#small-graph"), n > SMALL_N && k <= 5);
    this.tree.draw(
      { tree: { model: modelOf(state) } },
      `A tree in which every node has ${k} edges out and ${k} in, each with weight A plus along it and A minus against it.`,
    );

    const portrait = this.portrait.status === "idle" ? undefined : this.portrait.last?.output;
    if (!portrait) {
      for (const figure of [this.graph, this.pattern]) figure.say(whyNoSample(state) ?? "Sampling…");
      return;
    }
    const outdated = !this.portrait.fresh;
    const { load, stale } = this.picker.load;
    const carrying = load === "nothing" ? "" : ", with the picked eigenvector on them";
    this.graph.draw(
      { network: { network: portrait.network, load } },
      `The sampled graph: ${n} nodes in rings by their distance from one node${carrying}.`,
      outdated || stale,
    );
    this.pattern.draw(
      { pattern: [portrait.pattern, [state.pp > 0, state.pm > 0]] },
      `The ${n} by ${n} matrix: each row has ${k} entries A plus and ${k} entries A minus, mirror images across the diagonal.`,
      outdated,
    );
  }
}
