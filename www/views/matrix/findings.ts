// What the spectrum of the user's matrix comes to: its figures, its verdict, and remarks on both.

import { maxEigenSize } from "../../../build/constants.js";
import type { Assessment, Bracket, Extremes } from "../../../build/core.js";
import type { Latest } from "../../engine/latest.js";
import type { Assessing } from "../../layers/assessment.js";
import { isLoopy } from "../../layers/cavity.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import type { Store } from "../../state/store.js";
import { find, setAttribute, setText, show, showText } from "../../ui/dom.js";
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

export class Findings {
  /** The latest that came, with the choices in the menus that it is about. */
  private last: { assessment: Assessment; choices: string } | undefined;

  constructor(private readonly store: Store) {}

  draw(surveying: Latest<"survey">, assessing: Assessing): void {
    const { source, form, map } = this.store.state;
    const [survey, fresh, choices] = [surveying.fresh, assessing.fresh, `${source} ${form}`];
    const size =
      survey && `${counted(survey.n, "node", "nodes")} and ${counted(survey.entries, "entry", "entries")}`;
    setText(find("#matrix-facts"), size ?? "…");
    setText(find("#components"), survey ? formatCount(survey.components) : "…");
    showText(
      find("#matrix-problem"),
      surveying.status === "failed" ? `No matrix: ${surveying.error}.` : undefined,
    );
    show(find("#findings"), surveying.last !== undefined);

    // While a slider moves, the last figures stay in place, faded. Those of another file do not, nor
    // where the next will be long in coming.
    if (fresh) this.last = { assessment: fresh, choices };
    const isKept =
      source === "typed"
        ? surveying.status !== "idle"
        : source !== "file" && this.store.state.size <= maxEigenSize;
    const stale = isKept && this.last?.choices === choices ? this.last.assessment : undefined;
    find("#findings").classList.toggle("stale", !fresh && stale !== undefined);
    this.drawFigures(fresh ?? stale);
    this.drawMeaning(fresh ?? stale, fresh !== undefined);

    showText(
      find("#loopy"),
      map === "density" && source !== "typed" && survey && isLoopy(survey)
        ? `This graph is far from a tree: ${Math.round(100 * survey.closure)}\u202f% of its short paths close into a loop. So the colours are at best only a rough guide.`
        : undefined,
    );
    const { count, error } = fresh?.doubted ?? { count: 0, error: 0 };
    showText(
      find("#doubted"),
      count
        ? `Rounding may have moved ${formatCount(count)} of the eigenvalues (ringed) by up to ${formatNumber(error, 1)}: the matrix is that sensitive.`
        : undefined,
    );
  }

  private drawFigures(assessment: Assessment | undefined): void {
    const extremes = assessment?.extremes;
    if (!extremes) {
      for (const selector of ["#radius", "#rightmost", "#own-gap"])
        drawFigure(selector, words(assessment ? "–" : "…"));
      return;
    }
    const { radius, real, gap } = extremes;
    drawFigure("#radius", knownDigits(radius, 1) ?? words("cannot tell"), radius);
    drawFigure("#rightmost", rightmost(extremes), real);
    drawFigure(
      "#own-gap",
      gap
        ? figure(gap, extremes, "nearly zero")
        : words(extremes.imaginary?.high ? "one pair only" : "one λ only"),
      gap,
    );
  }

  private drawMeaning(assessment: Assessment | undefined, isFresh: boolean): void {
    const [element, meaning] = [find("#meaning"), assessment && meaningOf(assessment, this.store.state)];
    show(element, meaning !== undefined);
    element.classList.toggle("stale", !isFresh);
    setText(find("b", element), meaning?.headline ?? "");
    setText(find(".detail", element), meaning?.detail ?? "");
    show(find(".steps", element), meaning?.steps !== undefined);
    setText(find(".steps b", element), meaning?.steps ? "In steps," : "");
    setText(find(".steps span", element), meaning?.steps ?? "");
    if (meaning && isFresh) setAttribute(element, "data-verdict", meaning.verdict);
    else element.removeAttribute("data-verdict");
  }
}
