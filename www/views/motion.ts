// The motion after a kick, for the lattice and for the user's matrix.

import { maxEigenSize } from "../../build/constants.js";
import type { Bracket, KickedGraph } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Job } from "../engine/job.js";
import type { Spectrum } from "../layers/eigenvalues.js";
import type { Layer, Scene } from "../layers/layer.js";
import { dampingLayer, fitDampingSlider } from "../layers/threshold.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { FigureCanvas } from "../ui/canvas.js";
import { find } from "../ui/dom.js";
import type { Animation } from "./player.js";
import type { Context, Subject } from "./view.js";

const FILM_SECONDS = 10;

export interface Kickable extends Subject {
  n: number;
  spectrum: Spectrum;
  /** Holds the largest real part. Absent while that is not known. */
  rightmost: Bracket | undefined;
  /** Absent until it is laid out. */
  graph: { drawn: KickedGraph; n: number; jobs: Job[] } | undefined;
  /** Why there is no matrix, if there is none. */
  whyNot: string;
}

export interface MotionPlan {
  /** The line of the damping, and the table for export. */
  layers: [threshold: Layer, table: Layer];
  animation: Animation;
  draw(): void;
}

export class MotionFigure {
  readonly figure: FigureCanvas;

  constructor(private readonly context: Context) {
    const { store, player, changed } = context;
    this.figure = new FigureCanvas(find("#motion"), changed);
    const { canvas } = this.figure;
    const nodeAt = (event: MouseEvent): number | undefined => {
      const target = this.figure.targetOf(event);
      return target && "node" in target ? target.node : undefined;
    };
    canvas.addEventListener("pointermove", (event) => {
      canvas.style.cursor = nodeAt(event) === undefined ? "" : "pointer";
    });
    canvas.addEventListener("click", (event) => {
      const node = nodeAt(event);
      if (node === undefined) return;
      player.restart();
      store.set({ node: node + 1, moment: null });
    });
  }

  plan(scene: Scene, subject: Kickable): MotionPlan {
    const { state, jobs } = scene;
    const { source, n, spectrum, rightmost, graph } = subject;
    const [{ damping }, node] = [state, Math.min(state.node, n)];
    const isTooLarge = n > maxEigenSize;
    const job = jobs.latest("kick", source && !isTooLarge ? { source, node: node - 1 } : undefined, {
      doing: "following the motion",
    });
    const film = job.last?.output;
    const steps = film ? film.shapes.length - 1 : 1;
    const end = film ? core.lastShownStep(film.lengths, damping) / steps : 1;
    if (spectrum.fresh) {
      const [edge, radius] = core.reachOfValues(spectrum.fresh);
      fitDampingSlider(scene, Math.max(1.2 * edge, radius / 2));
    }
    // The slope is drawn from the dots, unless their error would show in it.
    const isBlurred = film && rightmost && (rightmost.high - rightmost.low) * film.lengths.duration > 0.1;
    const slope = spectrum.last && !isBlurred ? core.reachOfValues(spectrum.last.output)[0] : undefined;

    const draw = (): void => {
      const frame = Math.round(this.context.player.moment * steps);
      const shape = film?.shapes[frame];
      if (!film || !shape || graph?.n !== film.n) {
        const tooLarge = `The motion is followed for up to ${maxEigenSize} nodes.`;
        const failure = job.status === "failed" ? `No motion: ${job.error}.` : "Kicking a node…";
        this.figure.say(isTooLarge ? tooLarge : source ? failure : subject.whyNot);
        return;
      }
      const chart = { lengths: film.lengths, damping, rightmost: slope, frame };
      const rate =
        slope === undefined
          ? ""
          : `, which in the end changes at the rate ${formatNumber(slope - damping, 3)}`;
      this.figure.draw({
        figure: { kicked: { graph: graph.drawn, shape, chart } },
        description: `A kick to node ${node} spreads over the graph. A chart follows the length of x${rate}.`,
        caption: [...subject.caption, clause("𝑟", damping), `kick to node ${node}`],
        jobs: [job, spectrum, ...graph.jobs],
      });
    };
    return {
      layers: [
        dampingLayer(scene, rightmost),
        { tables: { motion: job.fresh && { motion: [job.fresh.lengths, damping] } } },
      ],
      animation: { figure: this.figure, seconds: FILM_SECONDS, still: end / 4, end },
      draw,
    };
  }
}
