// The edge of a matrix other than the lattice, and the eigenvalues that stand clear of it.

import { maxEigenSize } from "../../build/constants.js";
import type { Edge, Outliers, Solved } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Job } from "../engine/job.js";
import type { Latest } from "../engine/latest.js";
import { assessmentOf } from "./assessment.js";
import { edgeSketchOf } from "./edge-sketch.js";
import { spectrumOf } from "./eigenvalues.js";
import { type Context, type Layer, shared } from "./layer.js";

/** The plane may show more than the link's window, along one of its sides. */
const CLOSE_UP_MARGIN = 2.5;

/** A job that waits for another's result is not out of date by itself. */
const started = (...jobs: Job[]): Job[] => jobs.filter(({ status }) => status !== "idle");

/** The eigenvalues on the plane. In a drag they trail the sliders, and their outliers keep with them. */
function solvedOf(context: Context): { solved: Solved | undefined; job: Job } {
  const { source, n } = context.matrix;
  if (n > maxEigenSize) {
    const job = assessmentOf(context);
    return { solved: source && job.fresh && { source, values: job.fresh.leading }, job };
  }
  const job = spectrumOf(context);
  const last = job.last && !("lattice" in job.last.input) ? job.last : undefined;
  return { solved: last && { source: last.input, values: last.output }, job };
}

export interface OutlierSearch {
  /** The newest that can be shown. */
  found: Outliers | undefined;
  /** The same, if it is of the matrix on show. */
  fresh: Outliers | undefined;
  jobs: Job[];
}

export const outliersOf = shared((context): OutlierSearch => {
  const { solved, job } = solvedOf(context);
  const search = context.jobs.latest("findOutliers", solved, { doing: "finding what stands out" });
  return {
    found: search.last?.output,
    fresh: job.current ? search.fresh : undefined,
    jobs: started(job, search),
  };
});

export interface TracedEdge {
  edge: Edge | undefined;
  /** The job that it comes from. */
  job: Job;
  /** All that must end before it is finished. */
  finishing: Job[];
}

export const edgeOf = shared((context): TracedEdge => {
  const [{ store, jobs, matrix }, sketch, outliers] = [context, edgeSketchOf(context), outliersOf(context)];
  const [source, bulk] = [matrix.n <= maxEigenSize ? matrix.source : undefined, outliers.fresh?.bulk];
  const finished = jobs.latest("traceEdge", source && bulk && { source, bulk }, {
    doing: "refining the edge",
    cost: store.dragging ? "slow" : "usual",
  });
  const job = finished.current ? finished : sketch;
  return {
    edge: job.last?.output,
    job,
    finishing: source ? [job, ...outliers.jobs, ...started(finished)] : [job],
  };
});

/** Far islands can leave the bulk only a few cells of the whole edge, so a close view is traced anew. */
function closeUpOf(context: Context): Latest<"traceEdge"> {
  const [{ state, store, jobs }, { source, n }] = [context, context.matrix];
  const [{ zoom }, bulk, radius] = [
    state,
    outliersOf(context).fresh?.bulk,
    edgeOf(context).edge?.radius ?? 0,
  ];
  const half = zoom ? CLOSE_UP_MARGIN * Math.max(zoom.halfWidth, zoom.halfHeight) : radius;
  const window = zoom && half < radius ? { ...zoom, halfWidth: half, halfHeight: half } : undefined;
  const task =
    source && bulk && window && n <= maxEigenSize && !store.dragging ? { source, bulk, window } : undefined;
  return jobs.latest("traceEdge", task, { name: "edge close up", doing: "refining the edge", cost: "slow" });
}

export function edgeLayers(context: Context): Layer[] {
  const [{ edge, job, finishing }, hidden] = [edgeOf(context), context.state.hide.includes("outline")];
  const closeUp = closeUpOf(context);
  const drawn = closeUp.fresh ?? edge;
  const pieces = edge?.lines.length ?? 0;
  const description = `A line marks the edge of its spectrum${pieces > 1 ? `, in ${pieces} pieces` : ""}.`;
  return [
    {
      marks: drawn && { tracedEdge: { edge: drawn } },
      jobs: [job],
      hidden,
      description: pieces > 0 ? description : undefined,
    },
    // A sketch of the present matrix is not faded, but only the finished edge is exported.
    {
      jobs: [...finishing, ...started(closeUp)],
      tables: edge?.absence ? {} : { edge: ["Edge", edge && { edge }] },
      hidden,
    },
  ];
}

export function standingOutLayer(context: Context): Layer {
  const [{ hide }, { found, jobs }] = [context.state, outliersOf(context)];
  if (!found || edgeOf(context).edge?.absence) return { jobs };
  return {
    marks: { standingOut: { values: found.values } },
    jobs,
    hidden: hide.includes("outlier") || hide.includes("eigenvalues"),
  };
}

/** The spectrum and the outliers from before the shuffle, if there was one. */
export const unshuffledOf = shared((context): { layer: Layer; outliers?: Outliers } => {
  const [{ jobs, state }, { unshuffled: source, n }] = [context, context.matrix];
  if (!source || n > maxEigenSize) return { layer: {} };
  const doing = "finding the eigenvalues from before the shuffle";
  const spectrum = jobs.latest("solve", source, {
    name: "unshuffled",
    doing,
    priority: "background",
    bytes: core.solveBytes(n),
  });
  const solved = spectrum.last && { source: spectrum.last.input, values: spectrum.last.output };
  const search = jobs.latest("findOutliers", solved, { name: "unshuffled outliers", doing });
  const marks = solved && { unshuffled: { values: solved.values, outliers: search.last?.output.values } };
  return {
    layer: { marks, jobs: started(spectrum, search), hidden: state.hide.includes("eigenvalues") },
    outliers: spectrum.current ? search.fresh : undefined,
  };
});
