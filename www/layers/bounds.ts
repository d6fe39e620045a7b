// Where a matrix's spectrum is expected. It keeps that part of the plane in view until dots do.

import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { formatNumber, roundUp } from "../state/numbers.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

export function boundsLayer({ state }: Scene, job: Latest<"survey">, hasDots: boolean): Layer {
  const survey = job.last?.output;
  if (!survey) return { description: "There is no matrix yet.", jobs: job.status === "idle" ? [] : [job] };
  const { corners } = core.planGrid(survey, state.blur * survey.scale, undefined, undefined);
  const range = (part: 0 | 1): string => corners.map((corner) => formatNumber(corner[part], 2)).join(" to ");
  return {
    marks: hasDots ? undefined : { bounds: { corners } },
    jobs: [job],
    description: `It shows the spectrum of a ${survey.n} by ${survey.n} matrix, whose bulk lies within real parts ${range(0)} and imaginary parts ${range(1)}.`,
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
