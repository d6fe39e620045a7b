// The smoothed density of any matrix, from the cavity equations.

import type { Complex64, GridValues, Packed, Source, Survey } from "../../build/core.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Latest } from "../engine/latest.js";
import { clause } from "../state/caption.js";
import { formatNumber } from "../state/numbers.js";
import { CavityJob } from "./cavity-job.js";
import type { CavityInput } from "./cavity-levels.js";
import { cavitySketch } from "./cavity-sketch.js";
import { waitsForEdge } from "./edge-sketch.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Context, Layer } from "./layer.js";

/** Up to this N the eigenvalues come at once, so the density waits for them to show where to look. */
const MAX_QUICK_N = 1000;
/** How long the input must stay unchanged before the fine map starts. */
const DEBOUNCE_MS = { dragging: 200, released: 40 };

/**
 * Returns whether the graph has too many short loops for the cavity method. For scale, `closure` is 0.22 for
 * a square grid, and about 0.03 for a sampled lattice of 200 nodes.
 */
export const hasShortLoops = ({ closure }: Survey): boolean => closure > 0.08;

interface CavitySources {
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

/** The η of each spectrum's last finished map, and whether that map lay far from the dots. */
const distanceChecks = new WeakMap<Packed<Complex64>, { eta: number; isFar: boolean }>();

/**
 * Asks for the fine map around the dots. If the blur has moved the density far from them, it asks for the
 * whole bulk instead, and returns true.
 */
function wantFineMap(context: Context, { source, survey, spectrum }: CavitySources, job: CavityJob): boolean {
  const found = survey.fresh;
  const values = spectrum.fresh;
  const debounceMs = context.store.dragging ? DEBOUNCE_MS.dragging : DEBOUNCE_MS.released;
  const waitsForDots = found !== undefined && found.n <= MAX_QUICK_N && spectrum.status !== "failed";
  if (!found || (waitsForDots && !values) || waitsForEdge(context)) {
    job.want(undefined);
    return false;
  }
  const input = inputOf(context, source, found, waitsForDots ? values : undefined);
  const isChecked = values !== undefined && distanceChecks.get(values)?.eta === input.eta;
  if (!isChecked) job.want(input, debounceMs);
  // Short loops would be the likelier cause, and a zoom maps only a part, so both skip the check.
  if (
    values &&
    !isChecked &&
    job.status === "done" &&
    job.last &&
    !hasShortLoops(found) &&
    !context.state.zoom
  )
    distanceChecks.set(values, {
      eta: input.eta,
      isFar: core.isFarFromEigenvalues(job.last.map, input.eta, values),
    });
  const check = values && distanceChecks.get(values);
  const isFar = check?.eta === input.eta && check.isFar;
  job.want(isFar ? inputOf(context, source, found) : input, debounceMs);
  return isFar;
}

function noteOn({ survey }: CavitySources, job: CavityJob, isSketch: boolean): string | undefined {
  if (survey.fresh && hasShortLoops(survey.fresh)) return "Short loops: trust the dots, not the colours.";
  if (job.isCoarse) return "The colours are still rough.";
  return isSketch ? "The colours are a rough sketch until you pause." : undefined;
}

export function cavityLayer(
  context: Context,
  sources: CavitySources,
): Layer & { map?: GridValues; isFarFromDots?: boolean } {
  const { state, store, jobs } = context;
  if (state.hide.includes("density") || sources.survey.status === "failed") return {};
  const job = jobs.use("cavity", (engine) => new CavityJob(engine));
  const isFar = wantFineMap(context, sources, job);
  // The sketch uses the matrix that was last surveyed, so that it never has to wait.
  const surveyed = job.status === "failed" ? undefined : sources.survey.last;
  const coarse = cavitySketch(context, surveyed && inputOf(context, surveyed.input, surveyed.output));
  // Until the fine map comes, one of the same matrix at another zoom is better than a sketch. Both are faded.
  const fine = fingerprint(job.last?.input.source) === fingerprint(sources.source) ? job.last : undefined;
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
      : noteOn(sources, job, store.dragging !== undefined && map !== undefined && map === coarse),
    caption: [clause("blur", state.blur)],
    readOut(at) {
      const density = map && job.current ? core.readDensityMap(map, at) : undefined;
      return density === undefined ? undefined : `ρ ≈ ${formatNumber(Math.max(density, 0), 2)}`;
    },
  };
}
