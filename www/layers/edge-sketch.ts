// A coarse trace of the spectrum's edge, for a matrix other than the lattice.

import { maxEigenSize } from "../../build/constants.js";
import type { Latest } from "../engine/latest.js";
import { type Context, shared } from "./layer.js";

/** The memory of the cavity messages of a node with ten links, at four points. */
const BYTES_PER_NODE = 2500;

/** The sketch needs no eigenvalues, so it can follow a drag. Past `maxEigenSize` it is the only edge. */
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

/** A matrix too large for dots shows its edge first, so slower jobs wait while this returns true. */
export const waitsForEdge = (context: Context): boolean =>
  context.matrix.n > maxEigenSize && edgeSketchOf(context).status === "working";
