// The field of values of the matrix on show, if the reader asks for it.

import { maxPseudospectrumSize } from "../../build/constants.js";
import type { Source } from "../../build/core.js";
import type { Layer, Scene } from "./layer.js";

export function fieldOfValuesLayer({ state, jobs }: Scene, source: Source, n: number): Layer {
  if (!state.fov || n > maxPseudospectrumSize) return {};
  const job = jobs.latest("findFieldOfValues", source, { doing: "finding the field of values" });
  return { marks: job.last && { fieldOfValues: { corners: job.last.output } }, jobs: [job] };
}
