// The motion after a kick, for the lattice and for the user's matrix.

import { maxEigenSize } from "../../build/constants.js";
import type { Abscissa, KickedGraph, Motion, Timing } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Job } from "../engine/job.js";
import type { Spectrum } from "../layers/eigenvalues.js";
import type { Layer, Scene } from "../layers/layer.js";
import { dampingLayer, fitDampingSlider } from "../layers/threshold.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { FigureCanvas } from "../ui/canvas.js";
import { find, findAll, setText, show } from "../ui/dom.js";
import type { Animation } from "./player.js";
import type { Context, Subject } from "./view.js";

const FILM_SECONDS = 10;

export interface Kickable extends Subject {
  n: number;
  spectrum: Spectrum;
  /** Absent while it is not known. */
  abscissa: Abscissa | undefined;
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

const EARLY_ENDS = {
  cost: "The motion ends early: following its fast swings further would take too long.",
  rounding: "The motion ends early: after this time, rounding would decide it.",
};

/** What the reader should know about a motion that does not show the network's fate. */
function remarkOn({ missed, earlyEnd }: Motion, node: number): string | undefined {
  if (missed?.isUnreached)
    return `A kick to node ${node} never reaches the part of the network that has the rightmost eigenvalue.`;
  if (missed) return `A kick to node ${node} has no share in the growing pattern, or too little to be seen.`;
  return earlyEnd && EARLY_ENDS[earlyEnd];
}

export class MotionFigure {
  readonly figure: FigureCanvas;
  /** That of the last motion which was timed at rest. */
  private resting: (Timing & { held: number }) | undefined;
  private betterNode = 0;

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
    const kick = (node: number | undefined): void => {
      if (node === undefined) return;
      player.restart();
      store.set({ node: node + 1, moment: null });
    };
    canvas.addEventListener("click", (event) => kick(nodeAt(event)));
    for (const remark of findAll(".motion-remark button"))
      remark.addEventListener("click", () => kick(this.betterNode));
  }

  plan(scene: Scene, subject: Kickable): MotionPlan {
    const { state, store, jobs } = scene;
    const { source, n, spectrum, abscissa, graph } = subject;
    const [{ damping, longer }, node] = [state, Math.min(state.node, n)];
    const isTooLarge = n > maxEigenSize;
    // Like the plane, the time axis keeps still in a drag.
    const timing = (store.dragging && store.dragging !== "longer" && this.resting) || { damping, longer };
    const solved = spectrum.last && { source: spectrum.last.input, values: spectrum.last.output };
    const job = jobs.latest("kick", solved && { ...solved, node: node - 1, timing }, {
      doing: "following the motion",
      bytes: core.solveBytes(n),
    });
    if (job.fresh && !("held" in timing)) this.resting = { ...timing, held: job.fresh.lengths.duration };
    const film = job.last?.output;
    const steps = film ? film.shapes.length - 1 : 1;
    const end = film ? core.lastShownStep(film.lengths, damping) / steps : 1;
    if (spectrum.fresh) {
      const [edge, radius] = core.reachOfValues(spectrum.fresh);
      fitDampingSlider(scene, Math.max(1.2 * edge, radius / 2));
    }
    // The slope is drawn from the dots, unless their error would show in it.
    const error = abscissa ? abscissa.bounds.high - abscissa.bounds.low : 0;
    const slope = film && error * film.lengths.duration <= 0.1 ? film.rate : undefined;
    const isPartial = film?.missed?.isUnreached ?? false;

    const draw = (): void => {
      const remark = film && remarkOn(film, (job.last?.input.node ?? 0) + 1);
      this.betterNode = film?.missed?.betterNode ?? 0;
      for (const element of findAll(".motion-remark")) {
        show(element, remark !== undefined);
        setText(find("span", element), remark ?? "");
        show(find("button", element), film?.missed !== undefined);
        setText(find("button", element), `Kick node ${this.betterNode + 1}`);
      }
      const frame = Math.round(this.context.player.moment * steps);
      const shape = film?.shapes[frame];
      if (!film || !shape || graph?.n !== film.n) {
        const tooLarge = `The motion is followed for up to ${maxEigenSize} nodes.`;
        const failure = job.status === "failed" ? `No motion: ${job.error}.` : "Kicking a node…";
        this.figure.say(isTooLarge ? tooLarge : source ? failure : subject.whyNot);
        return;
      }
      const chart = { lengths: film.lengths, damping, rightmost: slope, isPartial, frame };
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
        dampingLayer(scene, abscissa),
        { tables: { motion: spectrum.fresh && job.fresh && { motion: [job.fresh.lengths, damping] } } },
      ],
      animation: { figure: this.figure, seconds: FILM_SECONDS, still: end / 4, end },
      draw,
    };
  }
}
