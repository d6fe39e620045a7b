// Whether the eigenvalues of the user's matrix repel.

import { maxEigenSize } from "../../../build/constants.js";
import type { RatioTest } from "../../../build/core.js";
import type { Assessing } from "../../layers/assessment.js";
import type { Spectrum } from "../../layers/eigenvalues.js";
import type { Layer } from "../../layers/layer.js";
import { formatNumber } from "../../state/numbers.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, setText, show } from "../../ui/dom.js";
import { isJudged, REPULSION } from "../repulsion.js";
import type { Context } from "../view.js";
import type { OwnMatrix } from "./subject.js";

export class RatiosFigure {
  readonly figure: FigureCanvas;
  private last: RatioTest | undefined;

  constructor({ changed }: Context) {
    this.figure = new FigureCanvas(find("#ratios"), changed);
  }

  plan(
    { source, n, caption }: OwnMatrix,
    spectrum: Spectrum,
    assessing: Assessing,
  ): { layer: Layer; draw(): void } {
    const fresh = assessing.fresh?.repulsion;
    // The error bars come after the dots. Until then the last ratios stay, faded.
    this.last = spectrum.last && (fresh ?? this.last);
    const [test, jobs] = [this.last, [spectrum, assessing]];
    const applies =
      test !== undefined && (isJudged(test.verdict) || test.verdict === "tooFew") && test.ratios.length > 0;
    const draw = (): void => {
      const tooLarge = `The test needs all the eigenvalues, which are found for up to ${maxEigenSize} nodes.`;
      const waiting = !source
        ? "There is no matrix yet."
        : n > maxEigenSize
          ? tooLarge
          : "Finding the eigenvalues…";
      const verdict = fresh ? REPULSION[fresh.verdict] : waiting;
      setText(find("#ratio-verdict b"), verdict);
      const needs =
        fresh?.verdict === "tooFew" ? "It takes about 200, or twice that if the matrix is real." : "";
      const aside =
        fresh?.repeated && applies ? `${fresh.repeated} were set aside, as repeated or too sensitive.` : "";
      setText(find("#ratio-verdict span"), needs || aside);
      show(find("#ratio-means"), applies && fresh !== undefined);
      if (!applies) {
        this.figure.say(test ? "There are no ratios to draw." : waiting);
        return;
      }
      const [size, cosine] = test.means.map((mean) => formatNumber(Number(mean.toFixed(2))));
      setText(find("#mean-size"), size ?? "");
      setText(find("#mean-cosine"), cosine ?? "");
      const description = `Where each eigenvalue’s nearest neighbour lies, if the eigenvalue is put at 0 and its second nearest at 1. ${verdict}`;
      this.figure.draw({ figure: { ratios: test.ratios }, description, caption, jobs });
    };
    return {
      layer: { tables: { ratios: applies && fresh ? { eigenvalues: test.ratios } : undefined } },
      draw,
    };
  }
}
