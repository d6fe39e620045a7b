// The verdict on the user's matrix, in words. Rust decides it; this only says it.

import type { Assessment, Bracket, Extremes, Finding, Form, Verdict, Walk } from "../../../build/core.js";
import { formatCount } from "../../state/numbers.js";
import { formatBounds, knownDigits, magnitude } from "./digits.js";

type Motion = Extract<Finding, { kind: "motion" }>;

export interface Meaning {
  /** The value of `data-verdict`. */
  verdict: string;
  headline: string;
  detail: string;
  /** The verdict in steps, if that is another. */
  steps?: string | undefined;
}

// With spaces at which no line breaks.
const FLOW = "dx/dt\u00a0=\u00a0Ax";
const MAP = "x\u00a0→\u00a0Ax";

export const counted = (count: number, one: string, many: string): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

/** Nothing, if no digit of the rate is known. */
function atRate(rate: Bracket | undefined): string {
  const digits = rate && knownDigits(magnitude(rate));
  return digits ? ` at ${digits.isRough ? "a rate of about" : "the rate"}\u00a0${digits.text}` : "";
}

const HEADLINES: Record<Verdict, string> = {
  stable: "Stable in continuous time:",
  unstable: "Unstable in continuous time:",
  marginal: "On the edge in continuous time:",
  unknown: "We cannot tell",
};

const IN_STEPS: Record<Verdict, string | undefined> = {
  stable: `${MAP} dies away: the radius is below\u00a01.`,
  unstable: `${MAP} grows: the radius is above\u00a01.`,
  marginal: `${MAP} is on the edge: the radius is\u00a01.`,
  unknown: undefined,
};

function ofMotion({ verdict, inSteps, isUnfinished }: Motion, { real, imaginary }: Extremes): Meaning {
  const turns = imaginary !== undefined && (imaginary.low > 0 || imaginary.high < 0);
  const how = `${turns ? ", oscillating," : ""}${atRate(real)}`.replace(/,$/, "");
  const [low, high] = formatBounds(real);
  const cause = isUnfinished ? "The search could not single out" : "Rounding blurs";
  const detail = {
    unstable: `${FLOW} grows${how}.`,
    stable: `in the end ${FLOW} dies away${how}.`,
    marginal: `to within rounding, ${FLOW} ${turns ? "oscillates, and " : ""}neither dies away nor grows exponentially.`,
    unknown: `whether ${FLOW} is stable. ${cause} the rightmost eigenvalue: its real part could be anything from ${low} to\u00a0${high}.`,
  }[verdict];
  const steps = inSteps === verdict ? undefined : IN_STEPS[inSteps];
  return { verdict, headline: HEADLINES[verdict], detail, steps };
}

function paceOf(gap: Bracket | undefined, form: Form): string {
  const digits = gap && knownDigits(gap);
  if (!digits) return gap ? "it settles, though we cannot tell how slowly" : "it settles";
  if (form === "generator") return `it settles${atRate(gap)}`;
  return `each step wipes out a share of ${digits.isRough ? "about " : ""}${digits.text} of what it still remembers`;
}

function ofWalk({ verdict, closedClasses, deadEnds, period }: Walk, pace: string): Meaning {
  const traps =
    deadEnds > 0
      ? ` ${counted(deadEnds, "node has", "nodes have")} no way out, and keep${deadEnds === 1 ? "s" : ""} a walker for good.`
      : "";
  if (verdict === "settles") {
    return { verdict, headline: "The walk forgets its start:", detail: `in the end ${pace}.${traps}` };
  }
  const cause =
    closedClasses > 1
      ? `it has ${formatCount(closedClasses)} separate places to end`
      : `it goes round in a cycle of ${formatCount(period)} steps`;
  return { verdict, headline: "The walk never forgets its start:", detail: `${cause}.${traps}` };
}

export function meaningOf({ finding, extremes }: Assessment, form: Form): Meaning {
  if (finding.kind === "wrongWay" || !extremes) {
    return {
      verdict: "unknown",
      headline: "Rows or columns?",
      detail: "A walk here follows the rows, but yours seems to follow the columns.",
    };
  }
  if (finding.kind === "noWalk") {
    return {
      verdict: "unknown",
      headline: "No true walk:",
      detail: "some weights are negative or complex. For its stability, choose “Take as it is”.",
    };
  }
  return finding.kind === "walk" ? ofWalk(finding, paceOf(extremes.gap, form)) : ofMotion(finding, extremes);
}
