// What the spectrum of the user's matrix comes to: its figures, its verdict, and remarks on both.

import { maxEigenSize } from "../../build/constants.js";
import type { Assessment, Bracket, Extremes, Source } from "../../build/core.js";
import { assessmentOf } from "../layers/assessment.js";
import { isLoopy } from "../layers/cavity.js";
import type { Context } from "../layers/layer.js";
import { pickNear } from "../layers/marker.js";
import { showsDensity, surveyOf } from "../layers/other.js";
import type { Control } from "../screens/screen.js";
import { formatCount, formatNumber, formatPercent } from "../state/numbers.js";
import { find, setAttribute, setProperty, setText, show, showText } from "../ui/dom.js";
import { type Digits, formatBounds, knownDigits, magnitude } from "./digits.js";
import { counted, meaningOf } from "./meaning.js";

/** Against the spectral radius, a bracket about 0 that holds only small numbers. */
const SMALL = 1e-4;

const words = (text: string): Digits => ({ text, isRough: false });

function figure(bracket: Bracket, { radius }: Extremes, ifSmall: string): Digits {
  const isSmall = Math.max(-bracket.low, bracket.high) <= SMALL * radius.low;
  return knownDigits(bracket) ?? words(isSmall ? ifSmall : "cannot tell");
}

function rightmost(extremes: Extremes): Digits {
  const { real, imaginary } = extremes;
  const [re, im] = [knownDigits(real), imaginary && knownDigits(magnitude(imaginary))];
  if (!re) return figure(real, extremes, "Re λ nearly zero");
  if (!im) return { text: `real part ${re.isRough ? "≈ " : ""}${re.text}`, isRough: false };
  if (im.text === "0") return re;
  const isBelow = imaginary !== undefined && imaginary.high < 0;
  const text =
    re.text === "0" ? `${isBelow ? "−" : ""}${im.text}i` : `${re.text} ${isBelow ? "−" : "+"} ${im.text}i`;
  return { text, isRough: re.isRough || im.isRough };
}

function drawFigure(selector: string, { text, isRough }: Digits, bracket?: Bracket): void {
  const element = find(selector);
  setText(element, text);
  element.classList.toggle("rough", isRough);
  const isOpen =
    bracket && Number.isFinite(bracket.high - bracket.low) && (knownDigits(bracket)?.isRough ?? true);
  setAttribute(element, "title", isOpen ? `Between ${formatBounds(bracket).join(" and ")}` : "");
}

/** The kind of matrix that a source is, without its numbers. */
function kindOf(source: Source): string {
  if ("walk" in source) return `${source.walk[0]} ${kindOf(source.walk[1])}`;
  if ("shuffled" in source) return kindOf(source.shuffled[1]);
  return Object.keys("drawn" in source ? source.drawn.ensemble : source).join();
}

/**
 * While a slider moves, the last assessment stays in place, faded. That of another kind of matrix or
 * another file does not, nor where the next will be long in coming.
 */
export function assessmentOnShow(context: Context): { assessment: Assessment | undefined; isStale: boolean } {
  const [{ fresh, newest, status }, { source, kind, n }] = [assessmentOf(context), context.matrix];
  const isKept =
    source &&
    newest &&
    status !== "failed" &&
    kind !== "file" &&
    n <= maxEigenSize &&
    kindOf(source) === kindOf(newest.input.source);
  return { assessment: fresh ?? (isKept ? newest.output : undefined), isStale: !fresh };
}

function drawFigures(assessment: Assessment | undefined): void {
  const extremes = assessment?.extremes;
  if (!extremes) {
    for (const selector of ["#radius", "#rightmost", "#own-gap"])
      drawFigure(selector, words(assessment ? "–" : "…"));
    return;
  }
  const { radius, real, gap } = extremes;
  drawFigure("#radius", knownDigits(radius, 1) ?? words("cannot tell"), radius);
  drawFigure("#rightmost", rightmost(extremes), real);
  const alone = words(extremes.imaginary?.high ? "one pair only" : "one λ only");
  drawFigure("#own-gap", gap ? figure(gap, extremes, "nearly zero") : alone, gap);
}

export const findings: Control = {
  selector: "#findings",
  part: "facts",
  needsMatrix: true,
  isDetail: true,
  plan(context) {
    const [survey, { assessment, isStale }] = [surveyOf(context).fresh, assessmentOnShow(context)];
    const draw = (): void => {
      const size =
        survey && `${counted(survey.n, "node", "nodes")} and ${counted(survey.entries, "entry", "entries")}`;
      setText(find("#matrix-facts"), size ?? "…");
      setText(find("#components"), survey ? formatCount(survey.components) : "…");
      find("#findings").classList.toggle("stale", isStale && assessment !== undefined);
      drawFigures(assessment);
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
      const [element, meaning] = [find("#meaning"), assessment && meaningOf(assessment, context.state)];
      show(element, meaning !== undefined);
      element.classList.toggle("stale", isStale);
      setText(find("b", element), meaning?.headline ?? "");
      setText(find(".detail", element), meaning?.detail ?? "");
      show(find(".steps", element), meaning?.steps !== undefined);
      setText(find(".steps span", element), meaning?.steps ?? "");
      setText(find(".steps b", element), meaning?.steps ? "In steps," : "");
      if (meaning && !isStale) setAttribute(element, "data-verdict", meaning.verdict);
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
    const words =
      survey && isLoopy(survey)
        ? `This graph is far from a tree: ${formatPercent(survey.closure)} of its short paths close into a loop. So the colours and the edge are at best only a rough guide.`
        : undefined;
    return { draw: () => showText(find("#loopy"), words) };
  },
};

export const roundingWarning: Control = {
  selector: "#doubted",
  needsMatrix: true,
  isDetail: true,
  plan(context) {
    const doubted = assessmentOf(context).fresh?.doubted;
    const words = doubted?.count
      ? `Rounding may have moved ${formatCount(doubted.count)} of the eigenvalues (ringed) by up to ${formatNumber(doubted.error, 1)}: the matrix is that sensitive.`
      : undefined;
    return { draw: () => showText(find("#doubted"), words) };
  },
};
