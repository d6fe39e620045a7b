// The smoothed density of any matrix, from the cavity equations.

import type { Complex64, Packed, Source, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { type CavityInput, CavityJob } from "./cavity-job.js";
import { sketch } from "./cavity-sketch.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

/** Up to this N the eigenvalues come at once, so the density waits for them to show where to look. */
const QUICK_TO_SOLVE = 1000;
/** How long the fine map waits for a further change. */
const REST_MS = { held: 200, released: 40 };

/** A square grid has 0.22, and a sampled lattice of 200 nodes about 0.03. */
export const isLoopy = ({ closure }: Survey): boolean => closure > 0.08;

interface Subject {
  source: Source;
  survey: Latest<"survey">;
  spectrum: Spectrum;
}

function inputOf({ state }: Scene, source: Source, survey: Survey, values?: Packed<Complex64>): CavityInput {
  const eta = state.blur * survey.scale;
  const plan = core.planGrid(survey, eta, values, state.zoom ?? undefined);
  return { source, plan, eta, size: survey.n + survey.entries };
}

function finalInput(scene: Scene, { source, survey, spectrum }: Subject): CavityInput | undefined {
  const found = survey.fresh;
  if (!found) return undefined;
  const quick = found.n <= QUICK_TO_SOLVE && spectrum.status !== "failed";
  if (quick && !spectrum.current) return undefined;
  return inputOf(scene, source, found, quick ? spectrum.fresh : undefined);
}

function noteOn({ survey }: Subject, job: CavityJob, isSketch: boolean): string | undefined {
  if (survey.fresh && isLoopy(survey.fresh)) return "Short loops: trust the dots, not the colours.";
  if (job.isRough) return "The colours are still rough.";
  return isSketch ? "The colours are a rough sketch until you pause." : undefined;
}

export function cavityLayer(scene: Scene, subject: Subject): Layer {
  const { state, store, jobs } = scene;
  if (state.hide.includes("density") || subject.survey.status === "failed") return {};
  const job = jobs.use("cavity", (engine) => new CavityJob(engine));
  job.want(finalInput(scene, subject), store.dragging ? REST_MS.held : REST_MS.released);
  // The sketch is of the matrix that was last surveyed, so that it waits for nothing.
  const surveyed = job.status === "failed" ? undefined : subject.survey.last;
  const coarse = sketch(scene, surveyed && inputOf(scene, surveyed.input, surveyed.output));
  // Until the fine map comes, its forerunner for another zoom is better than a sketch. Both are faded.
  const fine = fingerprint(job.last?.input.source) === fingerprint(subject.source) ? job.last : undefined;
  const isSameBlur = fine?.input.eta === state.blur * (surveyed?.output.scale ?? 0);
  const map = isSameBlur ? fine.map : (coarse ?? fine?.map);
  return {
    marks: map && { cavity: { map } },
    jobs: [job],
    tables: { density: map && { cavity: map } },
    note: noteOn(subject, job, store.dragging !== undefined && map !== undefined && map === coarse),
    caption: [clause("blur", state.blur)],
    readOut(at) {
      const density = map && job.current ? core.readDensityMap(map, at) : undefined;
      return density === undefined ? undefined : `ρ ≈ ${formatNumber(Math.max(density, 0), 2)}`;
    },
  };
}
