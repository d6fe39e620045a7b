// The eigenvalues of the matrix on show, as dots.

import type { Source } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { sampleClauses } from "../state/caption.js";
import { latticeOf, sampleOf, whyNoSample, whyUnlikeLaw } from "../state/sample.js";
import { modelOf } from "../state/state.js";
import type { Layer, Scene } from "./layer.js";

/** Up to these N a solve takes a frame or two. */
const QUICK_N = { lattice: 520, dense: 220 };
/** Up to this N it takes a fraction of a second. */
const USUAL_N = 1000;

export type Spectrum = Latest<"solve">;

export function spectrumJob({ jobs }: Scene, source: Source | undefined, n: number): Spectrum {
  const isQuick = n <= (source && "lattice" in source ? QUICK_N.lattice : QUICK_N.dense);
  return jobs.latest("solve", source, {
    doing: `finding ${n} eigenvalues`,
    cost: isQuick ? "quick" : n <= USUAL_N ? "usual" : "slow",
    priority: "live",
    bytes: core.solveBytes(n),
  });
}

export const latticeSpectrum = (scene: Scene): Spectrum =>
  spectrumJob(scene, latticeOf(scene.state), scene.state.n);

/** Of any matrix. */
export function eigenvaluesLayer({ state }: Scene, spectrum: Spectrum): Layer {
  return {
    marks: { eigenvalues: { values: spectrum.last?.output } },
    jobs: [spectrum],
    hidden: state.hide.includes("eigenvalues"),
    tables: { eigenvalues: spectrum.fresh && { eigenvalues: spectrum.fresh } },
  };
}

/** Of the sampled lattice. */
export function sampleLayer(scene: Scene): Layer {
  const { state } = scene;
  const sample = sampleOf(state);
  if (!sample) return { note: whyNoSample(state) };
  const spectrum = latticeSpectrum(scene);
  const onlyBulk = state.hide.includes("outlier") && state.hide.includes("outlier-dot");
  return {
    ...eigenvaluesLayer(scene, spectrum),
    marks: { eigenvalues: { values: spectrum.last?.output, law: modelOf(state), onlyBulk } },
    tables: {
      // The dots are good to six digits or more. A file gets them all.
      eigenvalues: async (pool, options) => ({
        eigenvalues: await pool.run("solveExactly", sample, { ...options, bytes: core.solveBytes(sample.n) }),
      }),
    },
    caption: sampleClauses(state),
    note: state.hide.includes("density") && state.hide.includes("outline") ? undefined : whyUnlikeLaw(state),
  };
}
