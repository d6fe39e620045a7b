// The sampled lattice that a set of settings describes.

import type { Sample, Source } from "../../build/core.js";
import { core } from "../engine/core.js";
import { formatPercent } from "./numbers.js";
import { modelOf, type Settings } from "./state.js";

/** Returns why these settings have no sample, if they have none. */
export function whyNoSample({ k, n }: Settings): string | undefined {
  const least = core.minNodes(k);
  if (n >= least) return undefined;
  return `No sample: each node has 2k = ${2 * k} different neighbours, so N must be at least ${least}.`;
}

/** Returns a warning if the sample is too dense for the law, which assumes a locally tree-like graph. */
export function whyUnlikeLaw({ k, n }: Settings): string | undefined {
  const joined = core.crowding(k, n);
  if (joined === undefined) return undefined;
  return `Each node is joined to ${formatPercent(joined)} of the others. The law needs N far above k.`;
}

export function sampleOf(settings: Settings): Sample | undefined {
  return whyNoSample(settings) ? undefined : { model: modelOf(settings), n: settings.n, seed: settings.seed };
}

export function latticeOf(settings: Settings): Source | undefined {
  const lattice = sampleOf(settings);
  return lattice && { lattice };
}

/** Returns the cost class of a task that is linear in the number of edges. */
export const graphCost = ({ k, n }: Settings): "slow" | "usual" => (k * n > 20_000 ? "slow" : "usual");

/** Returns the graph with fixed weights, so that its jobs do not run again when the weights change. */
export const graphOf = (settings: Settings): Source | undefined =>
  latticeOf({ ...settings, pp: 1, pm: 0, tp: 0, tm: 0, scale: false });
