// The edge of the spectrum, and the outliers that stand clear of it, for a matrix other than the lattice.

import { maxEigenSize } from "../../build/constants.js";
import type { Edge, Outliers, Solved } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Job } from "../engine/job.js";
import type { Latest } from "../engine/latest.js";
import { assessmentOf } from "./assessment.js";
import { edgeSketchOf } from "./edge-sketch.js";
import { spectrumOf } from "./eigenvalues.js";
import { type Context, type Layer, shared } from "./layer.js";

/** A close-up covers this multiple of the zoom window, since the plane may show more along one side. */
const CLOSE_UP_MARGIN = 2.5;

/** Drops idle jobs. A job that only waits for another's result must not mark a layer as stale. */
const nonIdle = (...jobs: Job[]): Job[] => jobs.filter(({ status }) => status !== "idle");

/** Returns the eigenvalues on the plane, with their own matrix. In a drag both lag behind the sliders. */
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

interface OutlierSearch {
  /** The newest outliers that can be shown. */
  found: Outliers | undefined;
  /** The same outliers, if they belong to the present matrix. */
  fresh: Outliers | undefined;
  jobs: Job[];
}

export const outliersOf = shared((context): OutlierSearch => {
  const { solved, job } = solvedOf(context);
  const search = context.jobs.latest("findOutliers", solved, { doing: "finding what stands out" });
  return {
    found: search.last?.output,
    fresh: job.current ? search.fresh : undefined,
    jobs: nonIdle(job, search),
  };
});

interface TracedEdge {
  edge: Edge | undefined;
  /** The job that the edge comes from: the sketch, or its refinement. */
  job: Job;
  /** The jobs that must end before the edge is final. */
  finishing: Job[];
}

export const edgeOf = shared((context): TracedEdge => {
  const { store, jobs, matrix } = context;
  const sketch = edgeSketchOf(context);
  const outliers = outliersOf(context);
  const source = matrix.n <= maxEigenSize ? matrix.source : undefined;
  const bulk = outliers.fresh?.bulk;
  const finished = jobs.latest("traceEdge", source && bulk && { source, bulk }, {
    doing: "refining the edge",
    cost: store.dragging ? "slow" : "usual",
  });
  const job = finished.current ? finished : sketch;
  return {
    edge: job.last?.output,
    job,
    finishing: source ? [job, ...outliers.jobs, ...nonIdle(finished)] : [job],
  };
});

/** Traces the edge again for a close zoom, because far islands can leave the bulk only a few grid cells. */
function closeUpOf(context: Context): Latest<"traceEdge"> {
  const { store, jobs } = context;
  const { source, n } = context.matrix;
  const { zoom } = context.state;
  const bulk = outliersOf(context).fresh?.bulk;
  const radius = edgeOf(context).edge?.radius ?? 0;
  const half = zoom ? CLOSE_UP_MARGIN * Math.max(zoom.halfWidth, zoom.halfHeight) : radius;
  const window = zoom && half < radius ? { ...zoom, halfWidth: half, halfHeight: half } : undefined;
  const task =
    source && bulk && window && n <= maxEigenSize && !store.dragging ? { source, bulk, window } : undefined;
  return jobs.latest("traceEdge", task, { name: "edge close up", doing: "refining the edge", cost: "slow" });
}

export function edgeLayers(context: Context): Layer[] {
  const { edge, job, finishing } = edgeOf(context);
  const hidden = context.state.hide.includes("outline");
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
      jobs: [...finishing, ...nonIdle(closeUp)],
      tables: edge?.absence ? {} : { edge: ["Edge", edge && { edge }] },
      hidden,
    },
  ];
}

export function outliersLayer(context: Context): Layer {
  const { hide } = context.state;
  const { found, jobs } = outliersOf(context);
  if (!found || edgeOf(context).edge?.absence) return { jobs };
  return {
    marks: { standingOut: { values: found.values } },
    jobs,
    hidden: hide.includes("outlier") || hide.includes("eigenvalues"),
  };
}

/** Asks for the spectrum and the outliers from before the shuffle, if there was one. */
export const unshuffledOf = shared((context): { layer: Layer; outliers?: Outliers } => {
  const { jobs, state } = context;
  const { unshuffled: source, n } = context.matrix;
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
    layer: { marks, jobs: nonIdle(spectrum, search), hidden: state.hide.includes("eigenvalues") },
    outliers: spectrum.current ? search.fresh : undefined,
  };
});
