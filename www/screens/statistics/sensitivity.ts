// The screen "Sensitivity": the condition numbers of the eigenvalues. For the lattice it also shows a
// prediction.

import { picker } from "../../controls/picker.js";
import { graphFigure } from "../../figures/graph.js";
import { sampleLayer } from "../../layers/eigenvalues.js";
import { latticeLayers } from "../../layers/lattice.js";
import { type Context, type Layer, shared } from "../../layers/layer.js";
import { dotsOf, otherLayers } from "../../layers/other.js";
import { clause } from "../../state/caption.js";
import { formatPower } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { allVectorsJob, excludedNote, whyNoVectors, whyNoVerdict } from "./all-vectors.js";

const overlapsOf = shared((context) => allVectorsJob(context, "findOverlaps"));

/** Colours the dots by their overlap, and shows the `plain` ones until that is known. */
function colouredDots(context: Context, plain: Layer): Layer {
  const { state } = context;
  const job = overlapsOf(context);
  if (job.status === "idle") return plain;
  const dots = { ...plain, hidden: state.hide.includes("eigenvalues"), jobs: [...(plain.jobs ?? []), job] };
  if (!job.last) return dots;
  const { values, overlaps } = job.last.output;
  // The lattice's dots share the colour bar of the prediction.
  if (state.source === "lattice")
    return { ...dots, marks: { eigenvalues: { values, overlaps, law: modelOf(state) } } };
  return { ...dots, marks: { colouredDots: { values, by: { overlaps } } } };
}

const verdict: Control = {
  selector: "#sensitivity-verdict",
  needsMatrix: true,
  plan(context) {
    const job = overlapsOf(context);
    const { conditions, unknown = 0 } = job.fresh ?? {};
    const [median, greatest] =
      conditions?.map((value) => formatPower(Math.log10(Math.min(value, Number.MAX_VALUE)), 2)) ?? [];
    const sentence = `The median κ is ${median}, and the greatest ${greatest}.${excludedNote(unknown)}`;
    const text = job.fresh
      ? (whyNoVerdict(unknown, context.matrix.n) ?? sentence)
      : whyNoVectors(job, context.matrix.n);
    return { draw: () => setText(find("#sensitivity-verdict"), text) };
  },
};

const section: Figure = {
  id: "section",
  title: "Overlaps from centre to rim",
  caption: "Eigenvalues are most sensitive in the middle, as the resolvent predicts.",
  plan(context) {
    const { state, matrix } = context;
    const job = overlapsOf(context);
    if (!job.last) return () => "No condition numbers yet.";
    const { values, overlaps } = job.last.output;
    return () => ({
      figure: { section: { sensitivity: [modelOf(state), state.n, values, overlaps] } },
      description: `The overlaps of the ${state.n} sampled eigenvalues against their distance from the centre, beside the predicted mean, which falls toward the edge.`,
      caption: matrix.caption,
      jobs: [job],
    });
  },
};

const caption = "The colour says how far a small change of the matrix can move each eigenvalue.";

export const sensitivity: Screen = {
  question: "statistics",
  title: "Sensitivity",
  lattice: {
    caption,
    layers(context) {
      const { state } = context;
      const marks = { sensitivity: { law: modelOf(state), n: state.n } };
      const colours = { marks, hidden: state.hide.includes("density"), caption: [clause("𝑁", state.n)] };
      return latticeLayers(context, { colours, dots: colouredDots(context, sampleLayer(context)) });
    },
    figures: () => [section],
    controls: [verdict],
  },
  other: {
    caption,
    layers: (context) => otherLayers(context, { colours: {}, dots: colouredDots(context, dotsOf(context)) }),
    figures: () => [graphFigure],
    controls: [verdict, picker],
  },
};
