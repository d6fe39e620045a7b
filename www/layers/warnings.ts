// Rings around the eigenvalues that rounding has moved visibly.

import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

export type Conditioning = Latest<"findIllConditioned">;

export function conditioningJob({ store, jobs }: Scene, spectrum: Spectrum, n: number): Conditioning {
  const solved = spectrum.current && !store.dragging ? spectrum.last : undefined;
  return jobs.latest("findIllConditioned", solved && { source: solved.input, values: solved.output }, {
    doing: "checking the eigenvalues",
    bytes: core.solveBytes(n),
  });
}

export function warningsLayer({ state }: Scene, job: Conditioning): Layer {
  return {
    marks: job.fresh && { warnings: { values: job.fresh.values } },
    jobs: job.status === "idle" ? [] : [job],
    hidden: state.hide.includes("eigenvalues"),
  };
}
