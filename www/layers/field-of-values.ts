// The field of values (numerical range) of the present matrix, if the reader asks for it.

import { maxPseudospectrumSize } from "../../build/constants.js";
import type { Context, Layer } from "./layer.js";

export function fieldOfValuesLayer({ state, jobs, matrix: { source, n } }: Context): Layer {
  if (!state.fov || !source || n > maxPseudospectrumSize) return {};
  const job = jobs.latest("findFieldOfValues", source, { doing: "finding the field of values" });
  return { marks: job.last && { fieldOfValues: { corners: job.last.output } }, jobs: [job] };
}
