// The predicted overlaps as colour, and the sample's own as coloured dots.

import { maxOverlapSize } from "../../build/constants.js";
import { core } from "../engine/core.js";
import type { Latest, WantOptions } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { latticeOf } from "../state/sample.js";
import { modelOf } from "../state/state.js";
import { sampleLayer } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

/** Up to this N the overlaps take a fraction of a second. */
const USUAL_N = 250;
/** Both sets of eigenvectors and their factors, against the memory of one solve. */
const MEMORY_FACTOR = 3;

export const costOfAllVectors = (n: number): Pick<WantOptions, "cost" | "bytes"> => ({
  cost: n > USUAL_N ? "slow" : "usual",
  bytes: MEMORY_FACTOR * core.solveBytes(n),
});

export function overlapsJob({ state, jobs }: Scene): Latest<"findOverlaps"> {
  const options = { doing: "finding all condition numbers", ...costOfAllVectors(state.n) };
  return jobs.latest("findOverlaps", state.n <= maxOverlapSize ? latticeOf(state) : undefined, options);
}

export function sensitivityLayer({ state }: Scene): Layer {
  return {
    marks: { sensitivity: { law: modelOf(state), n: state.n } },
    hidden: state.hide.includes("density"),
    caption: [clause("𝑁", state.n)],
  };
}

export function overlapDotsLayer(scene: Scene): Layer {
  const [plain, job] = [sampleLayer(scene), overlapsJob(scene)];
  if (job.status === "idle") return plain;
  const marks = job.last && { eigenvalues: { ...job.last.output, law: modelOf(scene.state) } };
  return { ...plain, marks: marks ?? plain.marks, jobs: [...(plain.jobs ?? []), job] };
}
