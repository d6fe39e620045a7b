// Why an ellipse: a wave on a ring, and then the same wave on the tree.

import { ringNodes } from "../../../build/constants.js";
import { core } from "../../engine/core.js";
import { arrowsAt, RESTING_DEGREES, TURN_MS } from "../../layers/arrows.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { ringLayer } from "../../layers/ring.js";
import { clause, weightClauses } from "../../state/caption.js";
import { modelOf } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find } from "../../ui/dom.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import type { WaveFigures } from "../wave.js";

/** Slow enough to see that the sum keeps step with the node. */
const SWING_SECONDS = 7;

export class RingTopic implements View {
  private readonly figure: FigureCanvas;

  constructor(private readonly context: Context) {
    this.figure = new FigureCanvas(find("#ring"), context.changed);
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const model = { ...modelOf(state), scale: false };
    const ensemble = { ring: { model, disorder: 0, closure: 1 } };
    const source = { drawn: { ensemble, n: ringNodes, seed: 0 } };
    const wave = { law: model, waves: state.waves };
    const ring = [`ring of ${ringNodes} nodes`, ...weightClauses(state)];
    const caption = [...ring, clause("𝑚", state.waves)];
    const fit = Number.isInteger(state.waves) ? "meet" : "do not meet, so it is no eigenvector";
    return {
      subject: { kind: "weights", source, caption: ring },
      layers: [
        { ...ringLayer(scene, wave), caption },
        eigenvaluesLayer(scene, spectrumJob(scene, source, ringNodes)),
      ],
      figures: [this.figure],
      animation: { figure: this.figure, seconds: SWING_SECONDS, still: 0 },
      draw: () =>
        this.figure.draw({
          figure: { ring: { wave, moment: this.context.player.moment } },
          description: `${state.waves} waves go round a ring, and their ends ${fit}. The two neighbours of one node add up to λ times that node.`,
          caption,
        }),
    };
  }
}

/** The two arrows go round the edge of the law, and the tree shows the wave that belongs to their tip. */
export class BranchingTopic implements View {
  constructor(
    private readonly context: Context,
    private readonly wave: WaveFigures,
  ) {}

  plan(scene: Scene): Plan {
    const [{ state, store }, { player }, { tree, power }] = [scene, this.context, this.wave];
    const law = modelOf(state);
    const degrees = (): number => 360 * player.moment;
    const turnTo = (angle: number): void =>
      store.set({ moment: Number((((angle + 360) % 360) / 360).toFixed(3)) });
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, { arrows: arrowsAt(state, degrees, turnTo) }),
      figures: [tree, power],
      animation: { figure: tree, seconds: TURN_MS / 1000, still: RESTING_DEGREES / 360 },
      draw: () => {
        const onEdge = { law, at: core.pointOfWave(law, degrees(), 1) };
        this.wave.drawTree(onEdge, 0);
        this.wave.drawPower(onEdge);
      },
    };
  }
}
