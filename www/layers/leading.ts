// The few leading eigenvalues of a matrix that is too large to diagonalise.

import type { Order, Source } from "../../build/core.js";
import type { Latest } from "../engine/latest.js";
import type { Layer, Scene } from "./layer.js";

/** The vectors of Arnoldi's method, for each node. */
const BYTES_PER_NODE = 1200;

export function leadingJob(
  { jobs }: Scene,
  source: Source | undefined,
  n: number,
  order: Order,
): Latest<"findLeading"> {
  return jobs.latest("findLeading", source && { source, order }, {
    doing: "finding the leading eigenvalues",
    cost: "slow",
    bytes: BYTES_PER_NODE * n,
  });
}

export function leadingLayer({ state }: Scene, job: Latest<"findLeading">): Layer {
  const values = job.fresh?.values;
  return {
    marks: { eigenvalues: { values, onlyLeading: true } },
    jobs: [job],
    hidden: state.hide.includes("eigenvalues"),
    tables: { eigenvalues: values && { eigenvalues: values } },
  };
}
