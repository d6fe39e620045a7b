// Where a matrix's spectrum is expected. It keeps that part of the plane in view until dots do.

import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { formatNumber } from "../state/numbers.js";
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
