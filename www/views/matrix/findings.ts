// What the spectrum of the user's matrix comes to, in numbers and sentences.

import type { Extremes, Form, IllConditioned, Survey } from "../../../build/core.js";
import type { Latest } from "../../engine/latest.js";
import { isLoopy } from "../../layers/cavity.js";
import { formatComplex, formatCount, formatNumber } from "../../state/numbers.js";
import { find, setText, show, showText } from "../../ui/dom.js";

export interface Findings {
  form: Form;
  survey: Latest<"survey">;
  /** Undefined while the eigenvalues are being found. */
  extremes: Extremes | undefined;
  shifted: IllConditioned | undefined;
  /** Whether the plane shows the cavity density, which is for graphs that are nearly trees. */
  showsDensity: boolean;
}

const counted = (count: number, one: string, many: string): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

function stability({ rightmost }: Extremes): string {
  if (!rightmost) return "";
  const [rate, turns] = [formatNumber(Math.abs(rightmost[0])), rightmost[1] === 0 ? "" : ", oscillating,"];
  if (rightmost[0] > 0)
    return `Unstable: dx/dt = Ax grows${turns} at the rate ${rate}. Stronger damping stops it.`;
  if (rightmost[0] < 0)
    return `Stable: dx/dt = Ax dies away${turns} at the rate ${rate}, though it may grow at first.`;
  return "On the edge of stability: dx/dt = Ax neither dies away nor grows exponentially.";
}

function walk(form: Form, { gap }: Extremes, { signed }: Survey): string {
  if (signed) return "Some weights are negative or complex, so this is no true walk.";
  if (gap === undefined) return "";
  if (gap === 0) {
    const cause = form === "generator" ? "has several places to end" : "cycles, or has several places to end";
    return `The walk never forgets its start: it ${cause}.`;
  }
  return `In the end the walk settles at the rate ${formatNumber(gap, 3)}. A drift can delay that for long.`;
}

function deadEnds(form: Form, { deadEnds: count }: Survey): string {
  if (form === "given" || count === 0) return "";
  const eigenvalue = form === "generator" ? 0 : 1;
  return `${counted(count, "node has", "nodes have")} no way out: a walker stays there for good, which gives an eigenvalue ${eigenvalue}.`;
}

export function drawFindings({ form, survey: job, extremes, shifted, showsDensity }: Findings): void {
  const survey = job.fresh;
  const size =
    survey && `${counted(survey.n, "node", "nodes")} and ${counted(survey.entries, "entry", "entries")}`;
  setText(find("#matrix-facts"), size ?? "…");
  showText(find("#matrix-problem"), job.status === "failed" ? `No matrix: ${job.error}.` : undefined);
  show(find("#findings"), job.last !== undefined);

  const unknown = !extremes ? "…" : survey?.n === 1 ? "none" : "not found";
  const { radius, rightmost, gap } = extremes ?? {};
  setText(find("#radius"), radius === undefined ? unknown : formatNumber(radius));
  setText(find("#rightmost"), rightmost === undefined ? unknown : formatComplex(rightmost));
  setText(find("#own-gap"), gap === undefined ? unknown : formatNumber(gap));
  setText(find("#components"), survey ? formatCount(survey.components) : "…");
  const meaning =
    extremes && survey && (form === "given" ? stability(extremes) : walk(form, extremes, survey));
  showText(find("#meaning"), [meaning, survey && deadEnds(form, survey)].filter(Boolean).join(" "));

  showText(
    find("#loopy"),
    showsDensity && survey && isLoopy(survey)
      ? `This graph is far from a tree: ${Math.round(100 * survey.closure)}\u202f% of its short paths close into a loop. So the colours are at best only a rough guide.`
      : undefined,
  );
  showText(
    find("#doubted"),
    shifted?.count
      ? `${shifted.count} of the eigenvalues (ringed) moved by up to ${formatNumber(shifted.farthest, 2)} when only the rounding changed. They are too ill-conditioned to trust.`
      : undefined,
  );
}
