// The screen "Repulsion": whether eigenvalues keep their distance. The lattice uses nearest-neighbour
// spacings, unfolded by the law's density. Other matrices have no law, and use complex spacing ratios.

import { maxEigenSize } from "../../../build/constants.js";
import type { Repulsion } from "../../../build/core.js";
import { PLANE_MODE_CONTROLS, run, whyNoRun } from "../../controls/run.js";
import { core } from "../../engine/core.js";
import { assessmentOf } from "../../layers/assessment.js";
import { aboutRun, averagedLayers, averagerOf, hasWeights, samplesSoFar } from "../../layers/averaged.js";
import { spectrumOf } from "../../layers/eigenvalues.js";
import { type Context, shared } from "../../layers/layer.js";
import { otherLayers } from "../../layers/other.js";
import { assessmentOnShow } from "../../matrix/findings.js";
import { formatNumber, formatPercent } from "../../state/numbers.js";
import { find, setText, setVerdict, show } from "../../ui/dom.js";
import type { Control, Figure, Screen } from "../screen.js";
import { ellipseHasArea } from "../spectrum/cuts.js";

const VERDICTS: Record<Repulsion, string> = {
  ginibre: "They repel, just as in Ginibre’s ensemble.",
  partial: "They repel, but not quite as in Ginibre’s ensemble.",
  independent: "They do not repel: they lie as independent points do.",
  neither: "They lie neither as in Ginibre’s ensemble nor as independent points do.",
  tooFew: "Cannot tell: there are too few eigenvalues.",
  line: "This test does not apply: the eigenvalues lie along a segment or a curve.",
  thin: "This test does not apply: the ellipse is only a few eigenvalues thick.",
  repeated: "This test does not apply: too many eigenvalues are repeated.",
  blurred: "Cannot tell: rounding may have moved the eigenvalues by a good part of their spacing.",
};

const isJudged = (verdict: Repulsion): boolean =>
  ["ginibre", "partial", "independent", "neither"].includes(verdict);

function latticeVerdict(context: Context): string {
  if (!hasWeights(context.state)) return "With no weights every eigenvalue is 0.";
  if (!ellipseHasArea(context.state)) return VERDICTS.line;
  return whyNoRun(context) ?? VERDICTS[averagerOf(context).comparison?.spacings.verdict ?? "tooFew"];
}

const spacingVerdict: Control = {
  selector: "#repulsion-verdict",
  needsMatrix: true,
  plan(context) {
    const test = averagerOf(context).comparison?.spacings;
    const distances =
      test && isJudged(test.verdict)
        ? `The spacings miss Ginibre’s curve by ${formatPercent(test.fromGinibre)}, and the other by ${formatPercent(test.fromIndependent)}.`
        : "";
    return { draw: () => setVerdict("#repulsion-verdict", latticeVerdict(context), distances) };
  },
};

/** The independent points use the settings of the last solved sample, which may lag behind the sliders. */
const scatterOf = shared((context) => {
  const { input, output: values } = spectrumOf(context).last ?? {};
  const sample = input && "lattice" in input ? input.lattice : undefined;
  return sample && values && core.summarise(sample.model).semiMinor > 0
    ? { law: sample.model, values, seed: sample.seed }
    : undefined;
});

const scatter: Figure = {
  id: "scatter",
  title: "Beside independent points",
  caption: "Independent points form clumps and holes. Do eigenvalues?",
  plan(context) {
    const points = scatterOf(context);
    const jobs = [spectrumOf(context)];
    const description = "One sample’s eigenvalues, beside as many independent points from the same law.";
    return () =>
      points
        ? { figure: { scatter: points }, description, caption: context.matrix.caption, jobs }
        : "Sampling…";
  },
  tables(context) {
    const points = spectrumOf(context).fresh && scatterOf(context);
    return { scatter: ["Independent points", points && { scatter: points }] };
  },
};

const spacings: Figure = {
  id: "spacings",
  title: "Distances between neighbours",
  caption: "Measured: how far each eigenvalue is from its nearest neighbour.",
  plan(context) {
    const measured = averagerOf(context).comparison?.spacings.histogram;
    const about = aboutRun(context);
    return () => ({
      figure: { spacings: { measured } },
      description: `The distances between neighbouring eigenvalues, against Ginibre’s curve and that of independent points. ${latticeVerdict(context)}`,
      ...about,
    });
  },
  tables: (context) => ({
    spacings: [
      "Spacings",
      { spacings: { measured: averagerOf(context).comparison?.spacings.histogram } },
      samplesSoFar(context),
    ],
  }),
};

/** The assessment arrives after the eigenvalues. Until then the previous ratios stay, faded. */
const ratiosOf = shared((context) => {
  const { assessment, isStale } = assessmentOnShow(context);
  const test = assessment?.repulsion;
  const applies = test && (isJudged(test.verdict) || test.verdict === "tooFew") && test.ratios.length > 0;
  const tooLarge = `The test needs all the eigenvalues, which are found for up to ${maxEigenSize} nodes.`;
  const fresh = isStale ? undefined : test;
  const text = fresh
    ? VERDICTS[fresh.verdict]
    : context.matrix.n > maxEigenSize
      ? tooLarge
      : "Finding the eigenvalues…";
  return { fresh, text, drawn: applies ? test : undefined };
});

const ratioVerdict: Control = {
  selector: "#ratio-report",
  needsMatrix: true,
  plan(context) {
    const { fresh, drawn, text } = ratiosOf(context);
    const draw = (): void => {
      const needs =
        fresh?.verdict === "tooFew" ? "It takes about 200, or twice that if the matrix is real." : "";
      const aside =
        fresh?.repeated && drawn ? `${fresh.repeated} were set aside, as repeated or too sensitive.` : "";
      setVerdict("#ratio-verdict", text, needs || aside);
      show(find("#ratio-means"), Boolean(fresh && drawn));
      const [size = "", cosine = ""] =
        drawn?.means.map((mean) => formatNumber(Number(mean.toFixed(2)))) ?? [];
      setText(find("#mean-size"), size);
      setText(find("#mean-cosine"), cosine);
    };
    return { draw };
  },
};

const ratios: Figure = {
  id: "ratios",
  title: "Spacing ratios",
  caption: "Measured: eigenvalues that repel keep their nearest neighbour away from both marks.",
  plan(context) {
    const { drawn, text } = ratiosOf(context);
    const jobs = [spectrumOf(context), assessmentOf(context)];
    const description = `Where each eigenvalue’s nearest neighbour lies, if the eigenvalue is put at 0 and its second nearest at 1. ${text}`;
    return () =>
      drawn
        ? { figure: { ratios: drawn.ratios }, description, caption: context.matrix.caption, jobs }
        : "There are no ratios to draw.";
  },
  tables(context) {
    const { fresh, drawn } = ratiosOf(context);
    return { ratios: ["Spacing ratios", fresh && drawn && { eigenvalues: drawn.ratios }] };
  },
};

const caption = "Do eigenvalues keep their distance from each other?";

export const repulsion: Screen = {
  question: "statistics",
  title: "Repulsion",
  lattice: {
    caption,
    layers: (context) => averagedLayers(context),
    figures: (state) => (ellipseHasArea(state) ? [scatter, spacings] : []),
    initialFigure: scatter,
    controls: [...PLANE_MODE_CONTROLS, spacingVerdict, run],
  },
  other: {
    caption,
    layers: (context) => otherLayers(context),
    figures: () => [ratios],
    soloFigure: ratios,
    report: [ratioVerdict],
  },
};
