// The screen "Pseudospectra": how far a small perturbation of the matrix can move its eigenvalues.

import { picker } from "../../controls/picker.js";
import { graphFigure } from "../../figures/graph.js";
import { fieldOfValuesLayer } from "../../layers/field-of-values.js";
import { latticeLayers } from "../../layers/lattice.js";
import { otherLayers } from "../../layers/other.js";
import { pseudospectrumOf } from "../../layers/pseudospectrum.js";
import { roundingWarning, verdict } from "../../matrix/findings.js";
import { modelOf } from "../../state/state.js";
import type { Control, Figure, Screen } from "../screen.js";

const section: Figure = {
  id: "section",
  title: "Section through the plane",
  caption: "The least singular value is near 0 inside the ellipse, and rises outside.",
  plan(context) {
    const { map, note, jobs } = pseudospectrumOf(context);
    if (!map) return () => note ?? "Solving…";
    return () => ({
      figure: { section: { pseudospectrum: [modelOf(context.state), map] } },
      description:
        "The sample’s least singular value along both axes. It is near 0 inside the ellipse, and rises outside.",
      caption: context.matrix.caption,
      jobs,
    });
  },
};

const caption = "Inside a contour, a change of the matrix by that much can put an eigenvalue.";
const controls: Control[] = [{ selector: "#fov-row", needsMatrix: true }];

export const pseudospectra: Screen = {
  question: "spectrum",
  title: "Pseudospectra",
  lattice: {
    caption,
    layers: (context) =>
      latticeLayers(context, { colours: pseudospectrumOf(context), extra: [fieldOfValuesLayer(context)] }),
    figures: () => [section],
    controls,
  },
  other: {
    caption,
    layers: (context) => otherLayers(context, { colours: pseudospectrumOf(context) }),
    figures: () => [graphFigure],
    report: [verdict, picker, roundingWarning],
    controls,
  },
};
