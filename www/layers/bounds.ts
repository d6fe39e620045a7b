// Invisible layers that keep a region of the plane in view, such as where the spectrum is expected.

import type { Complex64, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { roundUp } from "../state/numbers.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";

/** The fraction of the expected box that the spectrum is fairly sure to reach. */
const INNER_FRACTION = 0.65;

/**
 * Returns the inner part of the expected box. In a drag the dots come late, so this makes room for them, yet
 * it is too small to change a viewport that already fits them.
 */
function innerPart({ centre: [re, im], half }: Survey): [Complex64, Complex64] {
  const corner = (fraction: number): Complex64 => [re + fraction * half[0], im + fraction * half[1]];
  return [corner(-INNER_FRACTION), corner(INNER_FRACTION)];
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

/** Keeps a square about 0 in view. Its size is rounded up, so that it stays still as eigenvalues move. */
export function squareBoundsLayer(spectrum: Spectrum): Layer {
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
