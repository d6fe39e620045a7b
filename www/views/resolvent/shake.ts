// What a resolvent is: a small graph, shaken at the λ that the reader drags over the plane.

import type { Complex64 } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { eigenvaluesLayer, spectrumJob } from "../../layers/eigenvalues.js";
import type { Layer, Scene } from "../../layers/layer.js";
import { moveProbe, probeLayer } from "../../layers/marker.js";
import { weightClauses } from "../../state/caption.js";
import { formatComplex } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick } from "../../ui/dom.js";
import type { Context, Plan, View } from "../view.js";

const SWING_SECONDS = 1.4;
/** In units of the larger weight: where λ starts, and how near to a dot the button puts it. */
const START: Complex64 = [1.2, 0.5];
const NEAR = 0.05;

const unitOf = ({ pp, pm }: State): number => Math.max(pp, pm) || 1;

export class ShakeTopic implements View {
  private readonly graph: FigureCanvas;
  private readonly peaks: FigureCanvas;
  private visitNextDot = (): void => {};

  constructor(private readonly context: Context) {
    this.graph = new FigureCanvas(find("#shake"), context.changed);
    this.peaks = new FigureCanvas(find("#peaks"), context.changed);
    onClick("#near-dot", () => this.visitNextDot());
  }

  pointOf(state: State): Complex64 {
    return state.at ? [state.at.re, state.at.im] : [START[0] * unitOf(state), START[1] * unitOf(state)];
  }

  plan(scene: Scene): Plan {
    const { state, store } = scene;
    const [matrix, at] = [core.shakenGraph({ ...modelOf(state), scale: false }), this.pointOf(state)];
    const source = { small: matrix };
    const spectrum = spectrumJob(scene, source, matrix.length);
    const graph = [`graph of ${matrix.length} nodes`, ...weightClauses(state)];
    const caption = [...graph, `𝜆 = ${formatComplex(at)}`];
    const step = (steps: number): void => {
      const dot = spectrum.last && core.pickEigenvalue(spectrum.last.output, at, steps);
      if (dot) moveProbe(store, [dot[0] + NEAR * unitOf(state), dot[1]]);
    };
    this.visitNextDot = () => step(state.at ? -1 : 0);
    const answer: Layer = {
      marks: { responseMap: { matrix } },
      hidden: state.hide.includes("density"),
      description:
        "The colour is the size of a small graph’s answer to a shake. It peaks at each eigenvalue.",
    };
    const probe = { ...probeLayer(scene, at), step, caption };
    return {
      subject: { kind: "weights", source, caption: graph },
      layers: [answer, eigenvaluesLayer(scene, spectrum), probe],
      figures: [this.graph, this.peaks],
      animation: { figure: this.graph, seconds: SWING_SECONDS, still: 0 },
      draw: () => {
        this.graph.draw({
          figure: { shaken: { matrix, at, moment: this.context.player.moment } },
          description:
            "A small graph whose first node is shaken. The nearer λ is to an eigenvalue, the wider all its nodes swing.",
          caption,
        });
        this.peaks.draw({
          figure: { peaks: { matrix, at } },
          description:
            "The size of the answer along the level line through λ. It has a peak at each eigenvalue that the line passes.",
          caption,
        });
      },
    };
  }
}
