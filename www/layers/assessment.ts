// The error estimates of a matrix's eigenvalues, and the layers that come from them: rings around inaccurate
// eigenvalues, and the few leading ones of a matrix that is too large to diagonalise.

import { maxEigenSize } from "../../build/constants.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import { waitsForEdge } from "./edge-sketch.js";
import { growthTables, spectrumOf } from "./eigenvalues.js";
import { type Context, type Layer, shared } from "./layer.js";

/** The memory of the Arnoldi vectors, for each node. */
const BYTES_PER_NODE = 1600;
/** Up to this size both solves fit into a frame or two. */
const MAX_LIVE_SIZE = 100;

export const assessmentOf = shared((context): Latest<"assess"> => {
  const { store, jobs, matrix, reader } = context;
  const { source, n } = matrix;
  const mayBeTransposed = matrix.kind === "file" && reader.file?.options.transpose === undefined;
  if (n > maxEigenSize) {
    const task =
      source && !waitsForEdge(context) ? { source, values: undefined, mayBeTransposed } : undefined;
    return jobs.latest("assess", task, {
      doing: "finding the leading eigenvalues",
      cost: "slow",
      bytes: BYTES_PER_NODE * n,
    });
  }
  const values = spectrumOf(context).fresh;
  return jobs.latest("assess", source && values && { source, values, mayBeTransposed }, {
    doing: "checking the eigenvalues",
    // The check takes a second solve, which in a drag would halve the rate of new dots.
    cost: store.dragging && n > MAX_LIVE_SIZE ? "slow" : "usual",
    bytes: core.solveBytes(n),
  });
});

export function errorRingsLayer(context: Context): Layer {
  const { state } = context;
  const job = assessmentOf(context);
  return {
    marks: job.fresh && { warnings: { values: job.fresh.doubted.values } },
    jobs: job.status === "idle" ? [] : [job],
    hidden: state.hide.includes("eigenvalues"),
  };
}

export function leadingLayer(context: Context): Layer {
  const { state } = context;
  const job = assessmentOf(context);
  const values = job.fresh?.leading;
  return {
    marks: { eigenvalues: { values, onlyLeading: true } },
    jobs: [job],
    hidden: state.hide.includes("eigenvalues"),
    tables: growthTables(context, values),
    note: `Only the leading eigenvalues are shown. All are found up to N = ${maxEigenSize}.`,
  };
}
