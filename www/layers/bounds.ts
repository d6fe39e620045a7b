// Where a matrix's spectrum is expected. It keeps that part of the plane in view until dots do.

import type { Complex64, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { roundUp } from "../state/numbers.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";

/** The share of the expected box that the spectrum is fairly sure to reach. */
const INNER_SHARE = 0.65;

/** In a drag the dots come late. This makes room for them, and leaves a view that fits them alone. */
function innerPart({ centre: [re, im], half }: Survey): [Complex64, Complex64] {
  const corner = (share: number): Complex64 => [re + share * half[0], im + share * half[1]];
  return [corner(-INNER_SHARE), corner(INNER_SHARE)];
}

export function boundsLayer({ state, store }: Context, job: Latest<"survey">, hasDots: boolean): Layer {
  const survey = job.last?.output;
  if (!survey) return { jobs: [job] };
  const { corners } = core.planGrid(survey, state.blur * survey.scale, undefined, undefined);
  return {
    marks: hasDots ? store.dragging && { bounds: { corners: innerPart(survey) } } : { bounds: { corners } },
    jobs: [job],
  };
}

/** Keeps a round-sized square about 0 in view, so that a few eigenvalues are seen to move within it. */
export function squareLayer(spectrum: Spectrum): Layer {
  const [, radius] = spectrum.last ? core.reachOfValues(spectrum.last.output) : [0, 0];
  const half = radius > 0 ? roundUp(0.999 * radius) : 1;
  return {
    marks: {
      bounds: {
        corners: [
          [-half, -half],
          [half, half],
        ],
      },
    },
  };
}
