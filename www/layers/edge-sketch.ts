// A coarse edge of a matrix other than the lattice.

import { maxEigenSize } from "../../build/constants.js";
import type { Latest } from "../engine/latest.js";
import { type Context, shared } from "./layer.js";

/** The messages of a node with ten links, at four points. */
const BYTES_PER_NODE = 2500;

/** It needs no eigenvalues, so it follows a drag. Past their limit it is the only edge. */
export const edgeSketchOf = shared(
  ({ jobs, matrix: { source, n } }): Latest<"traceEdge"> =>
    jobs.latest("traceEdge", source && { source }, {
      name: "edge sketch",
      doing: "tracing the edge",
      cost: n > maxEigenSize ? "slow" : "usual",
      priority: "live",
      bytes: BYTES_PER_NODE * n,
    }),
);

/** Where there are no dots the edge is the first picture, and far slower work leaves the cores to it. */
export const waitsForEdge = (context: Context): boolean =>
  context.matrix.n > maxEigenSize && edgeSketchOf(context).status === "working";
