// The screen "Law": where the eigenvalues lie. The lattice shows its formula against many samples, and any
// other matrix shows its edge and density.

import { picker } from "../../controls/picker.js";
import { PLANE_MODE_CONTROLS, run, whyNoRun } from "../../controls/run.js";
import { slider } from "../../controls/sliders.js";
import { core } from "../../engine/core.js";
import { graphFigure } from "../../figures/graph.js";
import { panelsIfPinned } from "../../figures/panels.js";
import { averagedLayers, averagerOf, samplesSoFar, tracedChart } from "../../layers/averaged.js";
import { cavityOf, otherLayers, showsDensity } from "../../layers/other.js";
import { loopWarning, roundingWarning, verdict } from "../../matrix/findings.js";
import { orientation } from "../../matrix/orientation.js";
import { aboutEdge, standingOut } from "../../matrix/standing-out.js";
import { formatNumber, formatPercent } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import { find, setText } from "../../ui/dom.js";
import type { Control, Figure, Screen, View } from "../screen.js";
import { ellipseHasArea, marginal, measuredOn } from "./cuts.js";
import { edgeProfile } from "./edge-profile.js";

const profile: Figure = {
  id: "profile",
  title: "From centre to rim",
  caption: "Many samples follow the law. A finite size only blurs the rim.",
  needsNoMatrix: true,
  plan(context) {
    const { n, limits } = context.state;
    const law = modelOf(context.state);
    const averager = averagerOf(context);
    return () => ({
      ...tracedChart(context, (earlier) => ({
        profile: {
          law,
          n,
          limits,
          rings: averager.comparison?.rings,
          earlier: earlier && [earlier.n, earlier.comparison.rings],
        },
      })),
      description: `The density from the centre to the rim, averaged round an ellipse of half-length ${formatNumber(core.summarise(law).semiMajor, 3)}: ${measuredOn(averager)}.`,
    });
  },
  tables: (context) => ({
    profile: [
      "Centre to rim",
      { profile: { model: modelOf(context.state), rings: averagerOf(context).comparison?.rings } },
      samplesSoFar(context),
    ],
  }),
};

/** A sentence on the share of eigenvalues that lie outside the law's support. */
const shareOutside: Control = {
  selector: "#spill",
  needsMatrix: true,
  plan(context) {
    const averager = averagerOf(context);
    const draw = (): void => {
      const { state } = context;
      const { comparison } = averager;
      const outside = formatPercent(Math.max(1 - (comparison?.inside ?? 1), 0));
      const cause =
        comparison?.spacings.verdict === "thin"
          ? "This N is too small for so thin an ellipse"
          : `A finite N blurs ${ellipseHasArea(state) ? "the rim" : "the ends"}`;
      setText(
        find("#spill"),
        whyNoRun(context) ?? `${cause}: here ${outside} of the eigenvalues lie outside.`,
      );
    };
    return { draw };
  },
};

const byRadius: Figure = { ...profile, controls: [shareOutside, run] };
const summed: Figure = { ...marginal, controls: [shareOutside, run] };

/** The basic view of a matrix other than the lattice: its spectrum, its graph and the findings about it. */
export const otherSpectrum: View = {
  caption: "The eigenvalues of this matrix.",
  layers: (context) => otherLayers(context),
  figures: () => [graphFigure],
  report: [verdict, orientation, picker, roundingWarning, loopWarning],
  conditions: (context) =>
    context.matrix.source && showsDensity(context.state)
      ? [cavityOf(context).isFarFromDots ? "moved" : "density"]
      : [],
};

const BLUR: Control = { ...slider("blur"), needsMatrix: true, isDetail: true, when: showsDensity };

/** From this size on, a random graph's drawing shows nothing until an eigenvector colours it. */
const MIN_PROFILE_SIZE = 100;

const showsProfile = ({ source, size, pick }: State): boolean =>
  (source === "random" || source === "disordered") && size >= MIN_PROFILE_SIZE && !pick;

export const law: Screen = {
  question: "spectrum",
  title: "Law",
  lattice: {
    caption: "Dots: the eigenvalues of one random matrix. Colours: the law that they follow.",
    layers: (context) => averagedLayers(context),
    figures: (state) => [...(ellipseHasArea(state) ? [byRadius] : []), summed, ...panelsIfPinned(state)],
    controls: PLANE_MODE_CONTROLS,
  },
  other: {
    ...otherSpectrum,
    figures: (state) => [showsProfile(state) ? edgeProfile : graphFigure],
    extraFigures: [graphFigure],
    report: [verdict, orientation, standingOut, picker],
    controls: [BLUR, aboutEdge, roundingWarning, loopWarning],
  },
};
