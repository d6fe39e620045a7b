// The smoothed density of any matrix, from the cavity equations.

import type { Complex64, GridValues, Packed, Source, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { type CavityInput, CavityJob } from "./cavity-job.js";
import { sketch } from "./cavity-sketch.js";
import { waitsForEdge } from "./edge-sketch.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";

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

function inputOf(
  { state }: Context,
  source: Source,
  survey: Survey,
  values?: Packed<Complex64>,
): CavityInput {
  const eta = state.blur * survey.scale;
  const plan = core.planGrid(survey, eta, values, state.zoom ?? undefined);
  return { source, plan, eta, size: survey.n + survey.entries };
}

/** For the last η at which a spectrum's map was finished, whether that lay far from the dots. */
const judged = new WeakMap<Packed<Complex64>, { eta: number; isFar: boolean }>();

/** Asks for the fine map around the dots, or over the whole bulk if the blur carries it far from them. */
function wantFineMap(context: Context, { source, survey, spectrum }: Subject, job: CavityJob): boolean {
  const [found, values] = [survey.fresh, spectrum.fresh];
  const rest = context.store.dragging ? REST_MS.held : REST_MS.released;
  const waitsForDots = found !== undefined && found.n <= QUICK_TO_SOLVE && spectrum.status !== "failed";
  if (!found || (waitsForDots && !values) || waitsForEdge(context)) {
    job.want(undefined);
    return false;
  }
  const input = inputOf(context, source, found, waitsForDots ? values : undefined);
  const isJudged = values !== undefined && judged.get(values)?.eta === input.eta;
  if (!isJudged) job.want(input, rest);
  // Short loops would be the likelier cause, and a zoomed map has only a part of the density.
  if (values && !isJudged && job.status === "done" && job.last && !isLoopy(found) && !context.state.zoom)
    judged.set(values, { eta: input.eta, isFar: core.isFarFromEigenvalues(job.last.map, input.eta, values) });
  const verdict = values && judged.get(values);
  const isFar = verdict?.eta === input.eta && verdict.isFar;
  job.want(isFar ? inputOf(context, source, found) : input, rest);
  return isFar;
}

function noteOn({ survey }: Subject, job: CavityJob, isSketch: boolean): string | undefined {
  if (survey.fresh && isLoopy(survey.fresh)) return "Short loops: trust the dots, not the colours.";
  if (job.isRough) return "The colours are still rough.";
  return isSketch ? "The colours are a rough sketch until you pause." : undefined;
}

export function cavityLayer(
  context: Context,
  subject: Subject,
): Layer & { map?: GridValues; isFarFromDots?: boolean } {
  const { state, store, jobs } = context;
  if (state.hide.includes("density") || subject.survey.status === "failed") return {};
  const job = jobs.use("cavity", (engine) => new CavityJob(engine));
  const isFar = wantFineMap(context, subject, job);
  // The sketch is of the matrix that was last surveyed, so that it waits for nothing.
  const surveyed = job.status === "failed" ? undefined : subject.survey.last;
  const coarse = sketch(context, surveyed && inputOf(context, surveyed.input, surveyed.output));
  // Until the fine map comes, its forerunner for another zoom is better than a sketch. Both are faded.
  const fine = fingerprint(job.last?.input.source) === fingerprint(subject.source) ? job.last : undefined;
  const isSameBlur = fine?.input.eta === state.blur * (surveyed?.output.scale ?? 0);
  const map = isSameBlur ? fine.map : (coarse ?? fine?.map);
  return {
    map,
    isFarFromDots: isFar,
    marks: map && { cavity: { map } },
    jobs: [job],
    tables: { density: ["Density grid", map && { cavity: map }] },
    note: isFar
      ? "The blur has moved the colours far from the dots."
      : noteOn(subject, job, store.dragging !== undefined && map !== undefined && map === coarse),
    caption: [clause("blur", state.blur)],
    readOut(at) {
      const density = map && job.current ? core.readDensityMap(map, at) : undefined;
      return density === undefined ? undefined : `ρ ≈ ${formatNumber(Math.max(density, 0), 2)}`;
    },
  };
}
