// The verdict on the user's matrix, in words. Rust decides it; this only says it.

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
import { formatCount } from "../state/numbers.js";
import type { State } from "../state/state.js";
import { type Digits, formatBounds, knownDigits, magnitude } from "./digits.js";

type Motion = Extract<Finding, { kind: "motion" }>;

export interface Meaning {
  /** The value of `data-verdict`. */
  verdict: string;
  headline: string;
  detail: string;
  /** The verdict in steps, where that is worth saying. */
  steps?: string | undefined;
}

// With spaces at which no line breaks.
const FLOW = "dx/dt\u00a0=\u00a0Ax";
const MAP = "x\u00a0→\u00a0Ax";

export const counted = (count: number, one: string, many: string): string =>
  `${formatCount(count)} ${count === 1 ? one : many}`;

const isClearOfZero = ({ low, high }: Bracket): boolean => low > 0 || high < 0;

const about = ({ text, isRough }: Digits): string => (isRough ? `about\u00a0${text}` : text);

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

function inSteps(verdict: Verdict, radius: Bracket): string | undefined {
  const digits = knownDigits(radius, 1);
  const factor = digits ? `, by a factor of ${about(digits)} a step` : "";
  return {
    stable: `${MAP} dies away${radius.low > 0 ? factor : ""}.`,
    unstable: `${MAP} grows${factor}.`,
    marginal: `${MAP} is on the edge: the radius is\u00a01.`,
    unknown: undefined,
  }[verdict];
}

const ON_THE_EDGE: Record<MarginalMotion, string> = {
  steady: "comes to a steady state",
  oscillating: "oscillates for ever",
  bounded: "neither dies away nor grows",
  mayGrow: "neither dies away nor grows exponentially, though it may grow as a power of\u00a0t",
};

function ofMotion(motion: Motion, extremes: Extremes, isFile: boolean): Meaning {
  const { radius, real, imaginary } = extremes;
  const { verdict, isUnfinished, marginal } = motion;
  const how = `${atRate(real)}${imaginary && isClearOfZero(imaginary) ? ", and oscillates" : ""}`;
  const [low, high] = formatBounds(real);
  const cause = isUnfinished ? "The search could not single out" : "Rounding blurs";
  const detail = {
    unstable: `${FLOW} grows${how}.`,
    stable: `in the end ${FLOW} dies away${how}.`,
    marginal: `to within rounding, ${FLOW} ${ON_THE_EDGE[marginal ?? "mayGrow"]}.`,
    unknown: `whether ${FLOW} is stable. ${cause} the rightmost eigenvalue: its real part could be anything from ${low} to\u00a0${high}.`,
  }[verdict];
  // A population's matrix is meant in steps, and its rightmost eigenvalue is also its largest.
  const mayBePopulation = isFile && real.high >= radius.low;
  const steps = motion.inSteps !== verdict || mayBePopulation ? inSteps(motion.inSteps, radius) : undefined;
  return { verdict, headline: HEADLINES[verdict], detail, steps };
}

function paceOf(gap: Bracket | undefined, form: Form): string {
  if (!gap) return "it settles";
  const percent = knownDigits({ low: 100 * gap.low, high: 100 * gap.high });
  if (!percent) return "it settles, though we cannot tell how slowly";
  if (form === "generator") return `it settles${atRate(gap)}`;
  return `its memory fades by ${about(percent)}\u202f% a step`;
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

export function meaningOf({ finding, extremes }: Assessment, { source, form }: State): Meaning {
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
    ? ofWalk(finding, paceOf(extremes.gap, form))
    : ofMotion(finding, extremes, source === "file");
}
