// Measures the spectral gaps of large samples, over a range of weight ratios or of sizes.

import type { GapMeasurements, Model, Sample } from "../../../build/core.js";
import { BatchJob, type Sharing } from "../../engine/batch-job.js";
import { core } from "../../engine/core.js";
import { messageOf } from "../../engine/errors.js";
import { shared } from "../../layers/layer.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import { gapOf } from "./race.js";

/** This size is large enough for the dip at k = 2 to stand clear of the scatter. */
const LARGE_N = 10_000;
const RATIOS = Array.from({ length: 11 }, (_, tenths) => tenths / 10);
const SIZES = [100, 300, 1000, 3000, 10_000, 30_000];
/** Each pass measures one new sample at every point. */
const PASSES = 5;
/** Above this k, one large sample takes many seconds. */
export const MAX_SCANNED_K = 30;

interface ScanInput {
  k: number;
  seed: number;
  label: string;
  /** The points to measure. `x` is the position on the chart's horizontal axis. */
  points: { x: number; ratio: number; n: number }[];
}

type Measurement = { sample: Sample; gap: number } | { failure: string };

const unitModel = (k: number, ratio: number): Model => ({ k, pp: 1, pm: ratio, tp: 0, tm: 0, scale: false });

class GapScan extends BatchJob<ScanInput, Measurement> {
  get doing(): string {
    const pass = Math.floor(this.parts.length / (this.input?.points.length ?? 1)) + 1;
    return `measuring graph ${Math.min(pass, PASSES)} of ${PASSES} at each point`;
  }

  get measurements(): GapMeasurements | undefined {
    const { input, parts } = this;
    if (!input) return undefined;
    const gapsAt = (point: number): number[] =>
      parts.flatMap((part, index) =>
        index % input.points.length === point && "gap" in part ? part.gap : [],
      );
    return { label: input.label, points: input.points.map(({ x }, point) => [x, gapsAt(point)]) };
  }

  /** The samples that gave a gap, each with its gap. */
  get found(): [Sample, number][] {
    return this.parts.flatMap((part) => ("gap" in part ? [[part.sample, part.gap] as [Sample, number]] : []));
  }

  /** A sentence on the samples that gave no gap, if there are any. */
  get failures(): string | undefined {
    const failures = this.parts.flatMap((part) => ("failure" in part ? part.failure : []));
    if (failures.length === 0) return undefined;
    return `${failures.length} of ${this.parts.length} samples are not plotted: ${failures[0]}.`;
  }

  /** A sentence on how far the large samples lie from the law, once all are in. */
  get verdict(): string[] {
    if (this.status !== "done") return [];
    const excesses = this.found.map(([{ model }, gap]) => gap / (gapOf(model) ?? Number.NaN) - 1);
    if (excesses.length === 0) return [];
    const mean = excesses.reduce((sum, excess) => sum + excess) / excesses.length;
    const side = `${formatNumber(100 * Math.abs(mean), 1)}\u00a0% ${mean < 0 ? "under" : "over"}`;
    return [`Large samples average ${side} the law’s curve.`];
  }

  get caption(): string[] {
    const passes = this.input ? Math.ceil(this.parts.length / this.input.points.length) : 0;
    return passes > 0 ? [`means and standard errors of up to ${passes} samples`] : [];
  }

  protected batches({ k, seed, points }: ScanInput): Sharing<Measurement> {
    const compute = async (index: number, _count: number, signal: AbortSignal): Promise<Measurement> => {
      const { ratio = 0, n = 0 } = points[index % points.length] ?? {};
      // Every point has graphs of its own, so that their errors are independent.
      const sample = { model: unitModel(k, ratio), n, seed: (seed + index) % 2 ** 32 };
      try {
        const gap = await this.engine.pool.run("measureGap", sample, { signal, priority: "background" });
        return { sample, gap };
      } catch (error) {
        signal.throwIfAborted();
        return { failure: messageOf(error) };
      }
    };
    return { end: PASSES * points.length, size: 1, compute };
  }
}

/** Requests the scans that the reader has switched on. */
export const scansOf = shared(({ state, store, jobs }): Record<"ratio" | "size", GapScan> => {
  const hasGap = gapOf(state) !== undefined;
  const { k, seed, measure } = state;
  const scan = (
    name: "ratio" | "size",
    label: string,
    points: ScanInput["points"],
    isDeferred: boolean,
  ): GapScan => {
    const job = jobs.use(`gaps by ${name}`, (engine) => new GapScan(engine));
    const wanted = hasGap && k <= MAX_SCANNED_K && measure.includes(name) && !isDeferred;
    job.want(wanted ? { k, seed, label, points } : undefined);
    return job;
  };
  const ratio = core.weightRatio(modelOf(state));
  return {
    ratio: scan(
      "ratio",
      `𝑁 = ${formatCount(LARGE_N)}`,
      RATIOS.map((x) => ({ x, ratio: x, n: LARGE_N })),
      store.dragging === "k",
    ),
    size: scan(
      "size",
      "samples",
      SIZES.map((n) => ({ x: n, ratio, n })),
      false,
    ),
  };
});
