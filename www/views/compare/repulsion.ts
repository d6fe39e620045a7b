// Repulsion: a sample beside independent points, and the spacings of many samples.

import { core } from "../../engine/core.js";
import type { Averager } from "../../layers/averager.js";
import { latticeSpectrum } from "../../layers/eigenvalues.js";
import type { Scene } from "../../layers/layer.js";
import { formatPercent } from "../../state/numbers.js";
import { whyNoSample } from "../../state/sample.js";
import { modelOf } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, setText } from "../../ui/dom.js";
import { isJudged, REPULSION } from "../repulsion.js";
import { type Context, latticeSubject } from "../view.js";
import type { CompareTopic, TopicPlan } from "./topic.js";

export class RepulsionTopic implements CompareTopic {
  private readonly scatter: FigureCanvas;
  private readonly spacings: FigureCanvas;

  constructor({ changed }: Context) {
    this.scatter = new FigureCanvas(find("#scatter"), changed);
    this.spacings = new FigureCanvas(find("#spacings"), changed);
  }

  plan(scene: Scene, averager: Averager): TopicPlan {
    const { state } = scene;
    const spectrum = latticeSpectrum(scene);
    const { semiMajor, semiMinor } = core.summarise(modelOf(state));
    const [hasWidth, isPoint] = [semiMinor > 0, semiMajor === 0];
    const whyNot = isPoint ? "With no weights every eigenvalue is 0." : REPULSION.line;
    // The points go with the settings that the eigenvalues belong to.
    const { input, output: values } = spectrum.last ?? {};
    const sample = input && "lattice" in input ? input.lattice : undefined;
    const isDrawable = hasWidth && sample && core.summarise(sample.model).semiMinor > 0;
    const scatter = isDrawable && values ? { law: sample.model, values, seed: sample.seed } : undefined;
    const test = averager.comparison?.spacings;

    const draw = (caption: string[], waiting: string | undefined): void => {
      const verdict = hasWidth ? (waiting ?? REPULSION[test?.verdict ?? "tooFew"]) : whyNot;
      const figures =
        test && isJudged(test.verdict)
          ? `The spacings miss Ginibre’s curve by ${formatPercent(test.fromGinibre)}, and the other by ${formatPercent(test.fromIndependent)}.`
          : "";
      setText(find("#repulsion-verdict b"), verdict);
      setText(find("#repulsion-verdict span"), figures);
      if (scatter) {
        const description = "One sample’s eigenvalues, beside as many independent points from the same law.";
        this.scatter.draw({
          figure: { scatter },
          description,
          caption: latticeSubject(state).caption,
          jobs: [spectrum],
        });
      } else this.scatter.say(hasWidth ? (whyNoSample(state) ?? "Sampling…") : whyNot);
      if (!hasWidth) {
        this.spacings.say(
          isPoint ? verdict : "On a segment they repel too, but by another rule, which is not tested here.",
        );
        return;
      }
      const description = `The distances between neighbouring eigenvalues, against Ginibre’s curve and that of independent points. ${verdict}`;
      this.spacings.draw({ figure: { spacings: { measured: test?.histogram } }, description, caption });
    };
    return {
      changes: { extra: [{ jobs: [spectrum], tables: { scatter: scatter && { scatter } } }] },
      figures: [this.scatter, this.spacings],
      draw,
    };
  }
}
