// Lattice: what the matrix is, why its spectrum is an ellipse, and how its network moves.

import { core } from "../../engine/core.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { whyNoSample } from "../../state/sample.js";
import { type Topic, topicOf } from "../../state/topics.js";
import { latticeLayoutJob } from "../graph.js";
import type { Kickable, MotionFigure } from "../motion.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import type { WaveFigures } from "../wave.js";
import { GraphTopic, smallLattice } from "./graph.js";
import { BranchingTopic, RingTopic } from "./ring.js";

function kickedGraph(scene: Scene): Kickable["graph"] {
  const small = smallLattice(scene.state);
  if (small) return { drawn: { small }, n: scene.state.n, jobs: [] };
  const layout = latticeLayoutJob(scene);
  const network = layout.last?.output.network;
  return network && { drawn: { network: [network, []] }, n: network.n, jobs: [layout] };
}

export class LatticeView implements View {
  private readonly graph: View;
  private readonly others: Partial<Record<Topic, View>>;

  constructor(
    context: Context,
    private readonly motion: MotionFigure,
    wave: WaveFigures,
  ) {
    this.graph = new GraphTopic(context);
    this.others = {
      ring: new RingTopic(context),
      tree: new BranchingTopic(context, wave),
      motion: { plan: (scene) => this.planMotion(scene) },
    };
  }

  plan(scene: Scene): Plan {
    return (this.others[topicOf(scene.state)] ?? this.graph).plan(scene);
  }

  private planMotion(scene: Scene): Plan {
    const { state } = scene;
    const [subject, spectrum] = [latticeSubject(state), latticeSpectrum(scene)];
    // It is this sample that moves, so its own eigenvalues decide, and not the law's edge.
    const abscissa = spectrum.last && core.abscissaOfSample(spectrum.last.output);
    const { layers, animation, draw } = this.motion.plan(scene, {
      ...subject,
      n: state.n,
      spectrum,
      abscissa,
      graph: kickedGraph(scene),
      whyNot: whyNoSample(state) ?? "",
    });
    const [threshold, table] = layers;
    return {
      subject,
      layers: latticeLayers(scene, { threshold, extra: [table] }),
      figures: [this.motion.figure],
      animation,
      draw,
    };
  }
}
