// The pseudospectra of the present matrix: contours of the smallest singular value of A − λ.

import { maxPseudospectrumSize } from "../../build/constants.js";
import type { GridPlan, Packed, Reduction, SingularMap, Source } from "../../build/core.js";
import type { Sharing } from "../engine/batch-job.js";
import { batchSize } from "../engine/batches.js";
import { core } from "../engine/core.js";
import { fingerprint } from "../engine/fingerprint.js";
import type { Point } from "../figures/canvas.js";
import { formatPower } from "../state/numbers.js";
import { GridJob } from "./grid-job.js";
import { type Layer, shared } from "./layer.js";

/** The points in a batch times N². This much takes about a tenth of a second. */
const BATCH_WORK = 1e7;
/** A batch must be large enough to outweigh the cost of sending the matrix. */
const BATCH_POINTS = { min: 12, max: 400 };
/** Up to this N the reduction is quick, and the read-out can compute the exact value within a frame. */
const SMALL_N = 420;

interface Input {
  source: Source;
  reduction: Reduction;
  plan: GridPlan;
}

class SingularValuesJob extends GridJob<Input> {
  readonly doing = "mapping the pseudospectra";
  /** The wait is short, as the reduction was debounced and a batch for an earlier zoom ends soon. */
  protected override readonly debounceMs = 50;

  protected batches({ reduction: { reduced }, plan }: Input): Sharing<Packed<number>> {
    const { grid } = plan;
    const options = { priority: "background", bytes: core.solveBytes(reduced.n) } as const;
    return {
      end: plan.points,
      size: batchSize(BATCH_WORK / reduced.n ** 2, BATCH_POINTS),
      compute: (first, count, signal) =>
        this.engine.pool.run("mapSingularValues", { reduced, grid, first, count }, { ...options, signal }),
    };
  }
}

interface PseudospectrumLayer extends Layer {
  /** The singular values so far. */
  map?: SingularMap;
}

function readOut({ reduced, floor }: Reduction, map: SingularMap | undefined, at: Point): string | undefined {
  const isExact = reduced.n <= SMALL_N;
  const value = isExact ? core.singularValueAt(reduced, at) : map && core.readSingularMap(map, at);
  if (value === undefined) return undefined;
  if (value <= 1.001 * floor) return `least singular value below ${formatPower(Math.log10(floor), 1)}`;
  return `least singular value ${isExact ? "=" : "≈"} ${formatPower(Math.log10(value), 2)}`;
}

export const pseudospectrumOf = shared(
  ({ state, store, jobs, matrix: { source, n } }): PseudospectrumLayer => {
    if (!source) return {};
    if (n > maxPseudospectrumSize)
      return { note: `Pseudospectra are drawn up to N = ${maxPseudospectrumSize}.` };
    const reducing = jobs.latest("reduce", source, {
      doing: "reducing the matrix",
      cost: n > SMALL_N ? "slow" : "usual",
      bytes: core.solveBytes(n),
    });
    const job = jobs.use("singular values", (engine) => new SingularValuesJob(engine));
    const reduction = reducing.fresh;
    const plan = reduction && core.planRegion(reduction.region, state.zoom ?? undefined);
    job.want(reduction && plan && !store.dragging ? { source, reduction, plan } : undefined);

    // A stale map is still shown, faded, if it is of the same matrix or if a slider is being dragged.
    const last =
      store.dragging || fingerprint(job.last?.input.source) === fingerprint(source) ? job.last : undefined;
    const map = last && { map: last.map, floor: last.input.reduction.floor };
    const region = (last?.input.reduction ?? reducing.last?.output)?.region;
    const corners = region && core.planRegion(region, undefined).corners;
    return {
      map,
      marks: corners && { pseudospectrum: { map, corners, shaded: !state.hide.includes("density") } },
      jobs: reducing.status === "failed" ? [reducing] : [reducing, job],
      tables: { pseudospectrum: ["Pseudospectrum", last && { singularValues: last.map }] },
      description: "Contours show how large a change of the matrix makes each point an eigenvalue.",
      readOut: (at) => reduction && readOut(reduction, job.current ? map : undefined, at),
    };
  },
);
