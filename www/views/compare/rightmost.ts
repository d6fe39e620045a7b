// The rightmost eigenvalue over many samples, and from it the chance of being stable.

import type { Chance, Model } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Averager } from "../../layers/averager.js";
import type { Scene } from "../../layers/layer.js";
import { dampingLayer, dragDamping, fitDampingSlider } from "../../layers/threshold.js";
import { clause } from "../../state/caption.js";
import { formatChance, formatComplex, formatCount, formatNumber } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show } from "../../ui/dom.js";
import type { Context } from "../view.js";
import type { CompareTopic, TopicPlan } from "./topic.js";

const turned = (degrees: number): number => (degrees > 0 ? degrees - 180 : degrees + 180);

function wordsFor(chance: Chance): [verdict: string, detail: string] {
  const { share, error, samples, outlier, outlierVerdict, isMarginal } = chance;
  const count = `${formatCount(Math.round(share * samples))} of ${formatCount(samples)} samples`;
  if (isMarginal)
    return [
      "Every sample is on the edge.",
      "Its rightmost eigenvalue is at r, so any more damping makes it stable.",
    ];
  if (outlierVerdict !== "stable") {
    const place = outlierVerdict === "marginal" ? "is on the line of r" : "is right of r";
    return [
      `None is stable: the outlier, at ${formatComplex(outlier, 3)}, ${place}.`,
      `The rest is left of r in ${count}.`,
    ];
  }
  if (error > 0) return [`The chance of being stable is ${formatChance(share, error)}.`, `That is ${count}.`];
  return [`${count} are stable.`, ""];
}

/** With no weights there is nothing to sample. */
function wordsForZero(law: Model, damping: number): [verdict: string, detail: string] {
  const isStable = core.judgeDamping(core.abscissaOfLaw(law), damping) === "stable";
  return isStable
    ? ["Every sample is stable.", "All its eigenvalues are 0, which is left of r."]
    : ["Every sample is on the edge.", "All its eigenvalues are 0, so any damping makes it stable."];
}

export class RightmostTopic implements CompareTopic {
  private readonly figure: FigureCanvas;

  constructor({ store, changed }: Context) {
    this.figure = new FigureCanvas(find("#rightmost-histogram"), changed);
    const { canvas } = this.figure;
    const follow = (event: PointerEvent): void => {
      const at = this.figure.locate(event);
      const { zoom } = this.figure;
      if (at && zoom !== undefined && canvas.hasPointerCapture(event.pointerId))
        dragDamping(store, at[0], zoom);
    };
    canvas.addEventListener("pointerdown", (event) => {
      canvas.setPointerCapture(event.pointerId);
      follow(event);
    });
    canvas.addEventListener("pointermove", follow);
    canvas.addEventListener("lostpointercapture", () => store.setDragging(undefined));
    onClick("#flip-signs", () => store.set({ tp: turned(store.state.tp), tm: turned(store.state.tm) }));
  }

  plan(scene: Scene, averager: Averager): TopicPlan {
    const { state } = scene;
    const [law, values] = [modelOf(state), averager.comparison?.rightmost];
    const { semiMajor } = core.summarise(law);
    fitDampingSlider(scene, Math.max(1.2 * core.rightEdge(law), semiMajor / 2));

    const draw = (caption: string[], waiting: string | undefined): void => {
      const chance = values && core.chanceOfStability(law, values, state.damping);
      const [verdict, detail] =
        semiMajor === 0 ? wordsForZero(law, state.damping) : chance ? wordsFor(chance) : [waiting ?? "", ""];
      setText(find("#chance b"), verdict);
      setText(find("#chance span"), detail);
      show(
        find("#flip-signs"),
        chance !== undefined && chance.outlierVerdict !== "stable" && chance.outlier[0] > 0,
      );
      if (semiMajor === 0) {
        this.figure.say("With no weights every eigenvalue is 0.");
        return;
      }
      const median = chance ? `, whose median is ${formatNumber(chance.median, 4)}` : "";
      this.figure.draw({
        figure: { rightmost: { law, n: state.n, damping: state.damping, values } },
        description: `A histogram of the real part of the samples’ rightmost eigenvalue, the outlier aside${median}. The law’s edge is ${formatNumber(core.bulkEdge(law), 4)}.`,
        caption: [...caption, clause("𝑟", state.damping)],
      });
    };
    const dots = {
      marks: { rightmostDots: { values } },
      tables: { rightmost: values && { eigenvalues: values } },
    };
    return {
      changes: { threshold: dampingLayer(scene, undefined), extra: [dots] },
      figures: [this.figure],
      draw,
    };
  }
}
