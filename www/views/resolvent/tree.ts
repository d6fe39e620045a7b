// Why the edge is where it is: the tree, shaken at the λ that the reader drags over the plane.

import type { Complex64, Wave } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { moveProbe, probeLayer } from "../../layers/marker.js";
import { modelOf, type State } from "../../state/state.js";
import type { Point } from "../../ui/canvas.js";
import { findAll } from "../../ui/dom.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import type { WaveFigures } from "../wave.js";

const SWING_SECONDS = 2.5;
/** The angle by which the wave turns at each step, at the points that the buttons choose. */
const DEGREES = 50;
/** A point as far outside the edge as the first button goes. */
const OUTSIDE = 1.2;
/** Within so many points of the edge, a dragged λ settles on it. */
const PULL = 4;

export class TreeTopic implements View {
  constructor(
    private readonly context: Context,
    private readonly wave: WaveFigures,
  ) {
    const { store } = context;
    const reaches: Record<string, number> = { outside: OUTSIDE, edge: 1, inside: 1 / OUTSIDE };
    for (const button of findAll<HTMLButtonElement>("#wave-places button")) {
      button.addEventListener("click", () =>
        moveProbe(store, core.pointOfWave(modelOf(store.state), DEGREES, reaches[button.value] ?? 1)),
      );
    }
  }

  pointOf(state: State): Complex64 {
    return state.at ? [state.at.re, state.at.im] : core.pointOfWave(modelOf(state), DEGREES, OUTSIDE);
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const { tree, power } = this.wave;
    const wave: Wave = { law: modelOf(state), at: this.pointOf(state) };
    const settle = (at: Point, zoom: number): Point | undefined => {
      const edge = core.pointOnEdge({ ...wave, at });
      return Math.hypot(edge[0] - at[0], edge[1] - at[1]) * zoom < PULL ? edge : undefined;
    };
    const probe = { ...probeLayer(scene, wave.at, settle), tables: { wave: { wave } } };
    // Room to drag λ outside the edge.
    const beside = (degrees: number): Complex64 => core.pointOfWave(wave.law, degrees, OUTSIDE);
    const room: Layer = { marks: { bounds: { corners: [beside(90), beside(270)] } } };
    // The endless tree has no outlier, and a pin's edge would be a second one to drag across.
    const bulk = {
      ...scene,
      state: { ...state, pins: [], hide: [...state.hide, "outlier", "outlier-dot"] } satisfies State,
    };
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(bulk, { extra: [probe, room] }),
      figures: [tree, power],
      animation: { figure: tree, seconds: SWING_SECONDS, still: 0 },
      draw: () => {
        this.wave.drawTree(wave, this.context.player.moment);
        this.wave.drawPower(wave);
      },
    };
  }
}
