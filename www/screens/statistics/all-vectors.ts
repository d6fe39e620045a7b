// The job and messages that are shared by the screens that need all the eigenvectors.

import { maxEigenSize, maxOverlapSize } from "../../../build/constants.js";
import { core } from "../../engine/core.js";
import type { Latest } from "../../engine/latest.js";
import type { Context } from "../../layers/layer.js";

/** Up to this N, finding all the eigenvectors takes a fraction of a second. */
const MAX_QUICK_N = 250;
/** The memory for the left and right eigenvectors and their factors, relative to that of one solve. */
const MEMORY_FACTOR = 3;

type Task = "localise" | "findOverlaps";

export const allVectorsJob = <Name extends Task>(
  { jobs, matrix: { source, n } }: Context,
  task: Name,
): Latest<Name> =>
  jobs.latest<Task>(task, n <= maxOverlapSize ? source : undefined, {
    doing: "finding all the eigenvectors",
    cost: n > MAX_QUICK_N ? "slow" : "usual",
    bytes: MEMORY_FACTOR * core.solveBytes(n),
  }) as Latest<Name>;

/** Explains why the job has no result. */
export function whyNoVectors({ status, error }: Latest<Task>, n: number): string {
  const offer = n <= maxEigenSize ? " Click one dot to see its own." : "";
  if (status === "idle") return `All the eigenvectors are found for up to ${maxOverlapSize} nodes.${offer}`;
  return status === "failed" ? `No eigenvectors: ${error}.` : "Finding all the eigenvectors…";
}

/** Returns a refusal to judge if more than half of the eigenvectors are unknown. */
export const whyNoVerdict = (unknown: number, n: number): string | undefined =>
  2 * unknown > n
    ? `Cannot tell: ${unknown} of the ${n} eigenvalues are repeated or too sensitive, so their eigenvectors are not defined or not known.`
    : undefined;

export const excludedNote = (unknown: number): string =>
  unknown > 0 ? ` For ${unknown}, which are repeated or too sensitive, we cannot tell.` : "";
