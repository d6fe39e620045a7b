// The lattice's density at η > 0.

import type { Latest } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { modelOf } from "../state/state.js";
import { densityLayer } from "./density.js";
import type { Layer, Scene } from "./layer.js";

export const smoothingJob = ({ state, jobs }: Scene): Latest<"smooth"> =>
  jobs.latest("smooth", { model: modelOf(state), eta: state.eta }, { doing: "solving the equations" });

/** The law's colours stand in until the first table has come. */
export function smoothedLayer(scene: Scene): Layer {
  const job = smoothingJob(scene);
  const plain = { ...densityLayer(scene), jobs: [job] };
  if (!job.last) return plain;
  const { input, output: table } = job.last;
  return { ...plain, marks: { smoothed: { law: input.model, table } }, caption: [clause("𝜂", input.eta)] };
}
