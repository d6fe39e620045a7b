// The controls that report on a matrix's spectrum: its extremes, its verdict, and warnings about both.

import { maxEigenSize } from "../../build/constants.js";
import type { Assessment, Bracket, Extremes, Source } from "../../build/core.js";
import { assessmentOf } from "../layers/assessment.js";
import { hasShortLoops } from "../layers/cavity.js";
import type { Context } from "../layers/layer.js";
import { pickNear } from "../layers/marker.js";
import { showsDensity, surveyOf } from "../layers/other.js";
import type { Control } from "../screens/screen.js";
import { formatCount, formatNumber, formatPercent, pluralise } from "../state/numbers.js";
import { find, setAttribute, setProperty, setText, show, showText } from "../ui/dom.js";
import { type Digits, formatBounds, knownDigits, magnitude } from "./digits.js";
import { describeVerdict } from "./verdict-text.js";

/** A bracket about 0 counts as nearly zero if it is within this fraction of the spectral radius. */
const NEARLY_ZERO = 1e-4;

const plainText = (text: string): Digits => ({ text, isRough: false });

function formatBracket(bracket: Bracket, { radius }: Extremes, ifSmall: string): Digits {
  const isSmall = Math.max(-bracket.low, bracket.high) <= NEARLY_ZERO * radius.low;
  return knownDigits(bracket) ?? plainText(isSmall ? ifSmall : "cannot tell");
}

function rightmost(extremes: Extremes): Digits {
  const { real, imaginary } = extremes;
  const [re, im] = [knownDigits(real), imaginary && knownDigits(magnitude(imaginary))];
  if (!re) return formatBracket(real, extremes, "Re λ nearly zero");
  if (!im) return { text: `real part ${re.isRough ? "≈ " : ""}${re.text}`, isRough: false };
  if (im.text === "0") return re;
  const isBelow = imaginary !== undefined && imaginary.high < 0;
  const text =
    re.text === "0" ? `${isBelow ? "−" : ""}${im.text}i` : `${re.text} ${isBelow ? "−" : "+"} ${im.text}i`;
  return { text, isRough: re.isRough || im.isRough };
}

function drawValue(selector: string, { text, isRough }: Digits, bracket?: Bracket): void {
  const element = find(selector);
  setText(element, text);
  element.classList.toggle("rough", isRough);
  const isWide =
    bracket && Number.isFinite(bracket.high - bracket.low) && (knownDigits(bracket)?.isRough ?? true);
  setAttribute(element, "title", isWide ? `Between ${formatBounds(bracket).join(" and ")}` : "");
}

/** Returns the kind of matrix that a source describes, ignoring its parameters. */
function kindOf(source: Source): string {
  if ("walk" in source) return `${source.walk[0]} ${kindOf(source.walk[1])}`;
  if ("shuffled" in source) return kindOf(source.shuffled[1]);
  return Object.keys("drawn" in source ? source.drawn.ensemble : source).join();
}

/**
 * Returns the assessment to show. While a slider moves, the last one stays in place, faded. It is dropped for
 * a file, for another kind of matrix, and for a matrix so large that the next will be slow.
 */
export function assessmentOnShow(context: Context): { assessment: Assessment | undefined; isStale: boolean } {
  const { fresh, newest, status } = assessmentOf(context);
  const { source, kind, n } = context.matrix;
  const canReuse =
    source &&
    newest &&
    status !== "failed" &&
    kind !== "file" &&
    n <= maxEigenSize &&
    kindOf(source) === kindOf(newest.input.source);
  return { assessment: fresh ?? (canReuse ? newest.output : undefined), isStale: !fresh };
}

function drawExtremes(assessment: Assessment | undefined): void {
  const extremes = assessment?.extremes;
  if (!extremes) {
    for (const selector of ["#radius", "#rightmost", "#own-gap"])
      drawValue(selector, plainText(assessment ? "–" : "…"));
    return;
  }
  const { radius, real, gap } = extremes;
  drawValue("#radius", knownDigits(radius, 1) ?? plainText("cannot tell"), radius);
  drawValue("#rightmost", rightmost(extremes), real);
  const noGap = plainText(extremes.imaginary?.high ? "one pair only" : "one λ only");
  drawValue("#own-gap", gap ? formatBracket(gap, extremes, "nearly zero") : noGap, gap);
}

export const findings: Control = {
  selector: "#findings",
  part: "facts",
  needsMatrix: true,
  isDetail: true,
  plan(context) {
    const survey = surveyOf(context).fresh;
    const { assessment, isStale } = assessmentOnShow(context);
    const draw = (): void => {
      const size =
        survey &&
        `${pluralise(survey.n, "node", "nodes")} and ${pluralise(survey.entries, "entry", "entries")}`;
      setText(find("#matrix-facts"), size ?? "…");
      setText(find("#components"), survey ? formatCount(survey.components) : "…");
      find("#findings").classList.toggle("stale", isStale && assessment !== undefined);
      drawExtremes(assessment);
      setProperty(find<HTMLButtonElement>("#rightmost"), "disabled", context.matrix.n > maxEigenSize);
    };
    return { draw, buttons: { "#rightmost": () => pickNear(context) } };
  },
};

export const verdict: Control = {
  selector: "#own-verdict",
  needsMatrix: true,
  plan(context) {
    const { assessment, isStale } = assessmentOnShow(context);
    const draw = (): void => {
      const element = find("#meaning");
      const text = assessment && describeVerdict(assessment, context.state);
      show(element, text !== undefined);
      element.classList.toggle("stale", isStale);
      setText(find("b", element), text?.headline ?? "");
      setText(find(".detail", element), text?.detail ?? "");
      show(find(".steps", element), text?.steps !== undefined);
      setText(find(".steps span", element), text?.steps ?? "");
      setText(find(".steps b", element), text?.steps ? "In steps," : "");
      if (text && !isStale) setAttribute(element, "data-verdict", text.verdict);
      else element.removeAttribute("data-verdict");
    };
    return { draw };
  },
};

export const loopWarning: Control = {
  selector: "#loopy",
  needsMatrix: true,
  isDetail: true,
  when: showsDensity,
  plan(context) {
    const survey = surveyOf(context).fresh;
    const warning =
      survey && hasShortLoops(survey)
        ? `This graph is far from a tree: ${formatPercent(survey.closure)} of its short paths close into a loop. So the colours and the edge are at best only a rough guide.`
        : undefined;
    return { draw: () => showText(find("#loopy"), warning) };
  },
};

export const roundingWarning: Control = {
  selector: "#doubted",
  needsMatrix: true,
  isDetail: true,
  plan(context) {
    const doubted = assessmentOf(context).fresh?.doubted;
    const warning = doubted?.count
      ? `Rounding may have moved ${formatCount(doubted.count)} of the eigenvalues (ringed) by up to ${formatNumber(doubted.error, 1)}: the matrix is that sensitive.`
      : undefined;
    return { draw: () => showText(find("#doubted"), warning) };
  },
};
