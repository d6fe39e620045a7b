// The screen "Localisation": over how many nodes each eigenvector is spread.

import { maxEigenSize } from "../../../build/constants.js";
import type { Localisation } from "../../../build/core.js";
import { picker } from "../../controls/picker.js";
import { averagedLayers } from "../../layers/averaged.js";
import { sampleLayer, spectrumOf } from "../../layers/eigenvalues.js";
import type { Changes } from "../../layers/lattice.js";
import { type Context, type Layer, shared } from "../../layers/layer.js";
import { pickOf } from "../../layers/marker.js";
import { dotsOf, otherLayers } from "../../layers/other.js";
import { WINGS } from "../../navigation/scenes.js";
import { formatNumber, formatPercent } from "../../state/numbers.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { allVectorsJob, excludedNote, whyNoVectors, whyNoVerdict } from "./all-vectors.js";

/** "Localised" means on under a tenth of the nodes, which says nothing in a graph smaller than this. */
const MIN_NODES = 30;

const localisationOf = shared((context) => allVectorsJob(context, "localise"));

const formatNodes = (nodes: number): string =>
  formatNumber(nodes < 10 ? Number(nodes.toFixed(1)) : Math.round(nodes));

function verdictOn({ median = 0, localised, unknown }: Localisation, n: number): string {
  const typical = `The median eigenvector lives on ${formatNodes(median)} of the ${n} nodes.${excludedNote(unknown)}`;
  const among = unknown > 0 ? ` of the other ${n - unknown}` : "";
  const share =
    localised === 0
      ? `None${among} is localised.`
      : `${formatPercent(localised / (n - unknown))}${among} are localised: they live on under a tenth of the nodes.`;
  return whyNoVerdict(unknown, n) ?? (n < MIN_NODES ? typical : `${typical} ${share}`);
}

const verdict: Control = {
  selector: "#localisation-verdict",
  needsMatrix: true,
  plan(context) {
    const job = localisationOf(context);
    const text = job.fresh ? verdictOn(job.fresh, context.matrix.n) : whyNoVectors(job, context.matrix.n);
    return { draw: () => setText(find("#localisation-verdict"), text) };
  },
};

/** Returns each node's share of the picked eigenvector, or else of the most and the least spread-out ones. */
const footprintsOf = shared((context) => {
  const pick = pickOf(context);
  const job = localisationOf(context);
  const mode = pick.eigenvalue && pick.mode.last?.output;
  if (mode && !mode.mayBeDefective)
    return { footprints: [mode.footprint], isPicked: true, jobs: [spectrumOf(context), pick.mode] };
  return { footprints: job.last?.output.extremes ?? [], isPicked: false, jobs: [job] };
});

const footprint: Figure = {
  id: "footprint",
  title: "Where an eigenvector lives",
  caption: "Measured: each node’s share of an eigenvector.",
  plan(context) {
    const { footprints, isPicked, jobs } = footprintsOf(context);
    const { n, labels = [] } = context.matrix;
    if (n > maxEigenSize) return () => `An eigenvector is found for up to ${maxEigenSize} nodes.`;
    if (footprints.length === 0) return () => "No eigenvector to show yet. Click a dot to see its own.";
    const counts = footprints.map(({ nodes }) => formatNodes(nodes)).join(" and ");
    const which = isPicked ? "the picked eigenvector" : "the most and the least spread-out eigenvector";
    return () => ({
      figure: { footprints: [footprints, labels] },
      description: `Each node’s share of ${which}, on ${counts} nodes.`,
      caption: [...context.matrix.caption, which],
      jobs,
    });
  },
  tables(context) {
    const { footprints, jobs } = footprintsOf(context);
    const { fresh } = localisationOf(context);
    const { labels = [] } = context.matrix;
    return {
      localisation: ["Localisation", fresh && { localisation: [fresh.values, fresh.nodes] }],
      footprint: [
        "Shares of the nodes",
        jobs.every(({ current }) => current) ? { footprints: [footprints, labels] } : undefined,
      ],
    };
  },
};

/**
 * Colours the dots by localisation, and shows the `plain` ones until that is known. The dots take the colour
 * bar, so the plane gets no other colours.
 */
function colouredDotsOf(context: Context, plain: Layer): Required<Pick<Changes, "dots" | "colours">> {
  const job = localisationOf(context);
  const { footprints, isPicked, jobs } = footprintsOf(context);
  const count = isPicked && jobs.every(({ current }) => current) && footprints[0]?.nodes;
  const note = count
    ? `The picked eigenvector lives on ${formatNodes(count)} of the ${context.matrix.n} nodes.`
    : undefined;
  if (job.status === "idle" || job.status === "failed") return { dots: plain, colours: { note } };
  const last = job.last?.output;
  const marks = last ? { colouredDots: { values: last.values, by: { nodes: last.nodes } } } : plain.marks;
  const description = "Each eigenvalue is coloured by how many nodes its eigenvector lives on.";
  const hidden = context.state.hide.includes("eigenvalues");
  return {
    dots: { ...plain, marks, hidden, jobs: [...(plain.jobs ?? []), job], description },
    colours: { note },
  };
}

const toRing: Control = {
  selector: "#see-wings",
  plan: ({ store }) => ({ buttons: { "#see-wings": () => store.go({ scene: WINGS }) } }),
};

const common = {
  caption: "Measured: the colour says on how many nodes each eigenvector lives.",
  figures: () => [footprint],
};

export const localisation: Screen = {
  question: "statistics",
  title: "Localisation",
  lattice: {
    ...common,
    layers: (context) =>
      averagedLayers(context, { ...colouredDotsOf(context, sampleLayer(context)), extra: [pickOf(context)] }),
    controls: [verdict, toRing],
  },
  other: {
    ...common,
    layers: (context) => otherLayers(context, colouredDotsOf(context, dotsOf(context))),
    controls: [verdict, picker],
  },
};
