// The density from the centre to the edge, for a matrix other than the lattice.

import { core } from "../../engine/core.js";
import { isStale } from "../../engine/job.js";
import { edgeOf } from "../../layers/edge.js";
import { spectrumOf } from "../../layers/eigenvalues.js";
import { shared, type Tables } from "../../layers/layer.js";
import { cavityOf } from "../../layers/other.js";
import { pinLabels } from "../../layers/series.js";
import { modelOf } from "../../state/state.js";
import type { Figure } from "../screen.js";

const profileOf = shared((context) => {
  const { edge, job } = edgeOf(context);
  const spectrum = spectrumOf(context);
  const cavity = cavityOf(context);
  // A zoomed map covers only part of the density, so it is not used.
  const map = context.state.zoom ? undefined : cavity.map;
  const profile = edge && core.profileToEdge(edge, spectrum.last?.output, map);
  const jobs = [job, ...(spectrum.status === "idle" ? [] : [spectrum]), ...(cavity.jobs ?? [])];
  return { edge, profile, jobs };
});

export const edgeProfile: Figure = {
  id: "edge-profile",
  title: "From centre to edge",
  caption: "How the density runs from the centre of this spectrum to its edge.",
  plan(context) {
    const { state, matrix } = context;
    const { edge, profile, jobs } = profileOf(context);
    if (!edge) return () => "Tracing the edge…";
    if (!profile) return () => (edge.absence ? "This matrix has no edge." : "This edge encloses no area.");
    const labels = matrix.kind === "random" ? pinLabels(state).pins : [];
    return () => ({
      figure: {
        edgeProfile: {
          profile,
          pins: labels.map((label, pin) => [modelOf(state.pins[pin] ?? state), { pin, label }]),
        },
      },
      description:
        "The density from the centre to the edge: from the cavity method, and by counting eigenvalues.",
      caption: matrix.caption,
      jobs,
    });
  },
  tables(context): Tables {
    const { profile, jobs } = profileOf(context);
    return profile
      ? { "edge-profile": ["Centre to edge", isStale(jobs) ? undefined : { edgeProfile: profile }] }
      : {};
  },
};
