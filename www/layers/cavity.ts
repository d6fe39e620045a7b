// The smoothed density of any matrix, from the cavity equations.

import type { Source, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { type CavityInput, CavityJob } from "./cavity-job.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

/** Up to this N the eigenvalues come at once, so the density waits for them to show where to look. */
const QUICK_TO_SOLVE = 1000;

/** A square grid has 0.22, and a sampled lattice of 200 nodes about 0.03. */
export const isLoopy = ({ closure }: Survey): boolean => closure > 0.08;

interface Subject {
  source: Source;
  survey: Latest<"survey">;
  spectrum: Spectrum;
}

function inputOf({ state, store }: Scene, { source, survey, spectrum }: Subject): CavityInput | undefined {
  const found = survey.fresh;
  if (!found || store.dragging) return undefined;
  const quick = found.n <= QUICK_TO_SOLVE && spectrum.status !== "failed";
  if (quick && !spectrum.current) return undefined;
  const eta = state.blur * found.scale;
  const plan = core.planGrid(found, eta, quick ? spectrum.fresh : undefined, state.zoom ?? undefined);
  return { source, plan, eta, size: found.n + found.entries };
}

export function cavityLayer(scene: Scene, subject: Subject): Layer {
  const { state, jobs } = scene;
  if (state.hide.includes("density") || subject.survey.status === "failed") return {};
  const job = jobs.use("cavity", (engine) => new CavityJob(engine));
  job.want(inputOf(scene, subject));
  // An earlier η or zoom is worth showing, faded. Another matrix is not.
  const map = fingerprint(job.last?.input.source) === fingerprint(subject.source) ? job.last?.map : undefined;
  return {
    marks: map && { cavity: { map } },
    jobs: [job],
    tables: { density: map && { cavity: map } },
    note:
      subject.survey.fresh && isLoopy(subject.survey.fresh)
        ? "Short loops: trust the dots, not the colours."
        : undefined,
    caption: [clause("blur", state.blur)],
    readOut(at) {
      const density = map && job.current ? core.readDensityMap(map, at) : undefined;
      return density === undefined ? undefined : `ρ ≈ ${formatNumber(Math.max(density, 0), 2)}`;
    },
  };
}
