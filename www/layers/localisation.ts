// The eigenvalues, coloured by how many nodes their eigenvectors live on.

import { maxOverlapSize } from "../../build/constants.js";
import type { Source } from "../../build/core.js";
import type { Latest } from "../engine/latest.js";
import type { Layer, Scene } from "./layer.js";
import { costOfAllVectors } from "./sensitivity.js";

export function localisationJob({ jobs }: Scene, source: Source | undefined, n: number): Latest<"localise"> {
  const options = { doing: "finding all the eigenvectors", ...costOfAllVectors(n) };
  return jobs.latest("localise", n <= maxOverlapSize ? source : undefined, options);
}

/** `plain` stands in until the colours come. */
export function localisedDotsLayer(job: Latest<"localise">, plain: Layer): Layer {
  if (job.status === "idle" || job.status === "failed") return plain;
  const [last, { fresh }] = [job.last?.output, job];
  return {
    ...plain,
    marks: last ? { localisedDots: { values: last.values, nodes: last.nodes } } : plain.marks,
    jobs: [...(plain.jobs ?? []), job],
    tables: { ...plain.tables, localisation: fresh && { localisation: [fresh.values, fresh.nodes] } },
    description: "Each eigenvalue is coloured by how many nodes its eigenvector lives on.",
  };
}
