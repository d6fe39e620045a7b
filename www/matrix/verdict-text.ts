// Puts the verdict on a matrix into words. Rust decides the verdict.

import type {
  Assessment,
  Bracket,
  Extremes,
  Finding,
  Form,
  MarginalMotion,
  Verdict,
  Walk,
} from "../../build/core.js";
import { formatCount, pluralise } from "../state/numbers.js";
import type { State } from "../state/state.js";
import { type Digits, formatBounds, knownDigits, magnitude } from "./digits.js";

type Motion = Extract<Finding, { kind: "motion" }>;

interface VerdictText {
  /** The value of `data-verdict`. */
  verdict: string;
  headline: string;
  detail: string;
  /** The verdict in discrete time, where that is worth saying. */
  steps?: string | undefined;
}

// These formulas use no-break spaces.
const FLOW = "dx/dt\u00a0=\u00a0Ax";
const MAP = "x\u00a0→\u00a0Ax";

const isClearOfZero = ({ low, high }: Bracket): boolean => low > 0 || high < 0;

const withAbout = ({ text, isRough }: Digits): string => (isRough ? `about\u00a0${text}` : text);

/** Returns a phrase that gives the rate, or "" if no digit of it is known. */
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

function inSteps(verdict: Verdict, radius: Bracket): string | undefined {
  const digits = knownDigits(radius, 1);
  const factor = digits ? `, by a factor of ${withAbout(digits)} a step` : "";
  return {
    stable: `${MAP} dies away${radius.low > 0 ? factor : ""}.`,
    unstable: `${MAP} grows${factor}.`,
    marginal: `${MAP} is on the edge: the radius is\u00a01.`,
    unknown: undefined,
  }[verdict];
}

const MARGINAL_MOTIONS: Record<MarginalMotion, string> = {
  steady: "comes to a steady state",
  oscillating: "oscillates for ever",
  bounded: "neither dies away nor grows",
  mayGrow: "neither dies away nor grows exponentially, though it may grow as a power of\u00a0t",
};

function describeMotion(motion: Motion, extremes: Extremes, isFile: boolean): VerdictText {
  const { radius, real, imaginary } = extremes;
  const { verdict, isUnfinished, marginal } = motion;
  const how = `${atRate(real)}${imaginary && isClearOfZero(imaginary) ? ", and oscillates" : ""}`;
  const [low, high] = formatBounds(real);
  const cause = isUnfinished ? "The search could not single out" : "Rounding blurs";
  const detail = {
    unstable: `${FLOW} grows${how}.`,
    stable: `in the end ${FLOW} dies away${how}.`,
    marginal: `to within rounding, ${FLOW} ${MARGINAL_MOTIONS[marginal ?? "mayGrow"]}.`,
    unknown: `whether ${FLOW} is stable. ${cause} the rightmost eigenvalue: its real part could be anything from ${low} to\u00a0${high}.`,
  }[verdict];
  // A population matrix acts in discrete time, and its rightmost eigenvalue is also its largest.
  const mayBePopulation = isFile && real.high >= radius.low;
  const steps = motion.inSteps !== verdict || mayBePopulation ? inSteps(motion.inSteps, radius) : undefined;
  return { verdict, headline: HEADLINES[verdict], detail, steps };
}

function describeSettling(gap: Bracket | undefined, form: Form): string {
  if (!gap) return "it settles";
  const percent = knownDigits({ low: 100 * gap.low, high: 100 * gap.high });
  if (!percent) return "it settles, though we cannot tell how slowly";
  if (form === "generator") return `it settles${atRate(gap)}`;
  return `its memory fades by ${withAbout(percent)}\u202f% a step`;
}

function describeWalk({ verdict, closedClasses, deadEnds, period }: Walk, settling: string): VerdictText {
  const traps =
    deadEnds > 0
      ? ` ${pluralise(deadEnds, "node has", "nodes have")} no way out, and keep${deadEnds === 1 ? "s" : ""} a walker for good.`
      : "";
  if (verdict === "settles") {
    return { verdict, headline: "The walk forgets its start:", detail: `in the end ${settling}.${traps}` };
  }
  const cause =
    closedClasses > 1
      ? `it has ${formatCount(closedClasses)} separate places to end`
      : `it goes round in a cycle of ${formatCount(period)} steps`;
  return { verdict, headline: "The walk never forgets its start:", detail: `${cause}.${traps}` };
}

export function describeVerdict({ finding, extremes }: Assessment, { source, form }: State): VerdictText {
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
  return finding.kind === "walk"
    ? describeWalk(finding, describeSettling(extremes.gap, form))
    : describeMotion(finding, extremes, source === "file");
}
