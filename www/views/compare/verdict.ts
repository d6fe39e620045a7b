// Whether the samples agree with what is expected, in plain words.

import type { Comparison, Obstacle, Outlook } from "../../../build/core.js";
import { formatNumber, formatPercent } from "../../state/numbers.js";

const OBSTACLES: Record<Obstacle, string> = {
  segment: "the eigenvalues lie on a line",
  crowded: "N is too small for this k",
  thin: "the ellipse is only a few eigenvalues thick",
  zeroEigenvalues: "for k = 2 and one small weight, a few eigenvalues cling to 0",
  nearlyReal: "the matrix is almost real, so part of the ridge on the axis remains",
};

export const whyNoEstimate = (outlook: Outlook): string | undefined =>
  "obstacle" in outlook ? `No estimate here: ${OBSTACLES[outlook.obstacle]}.` : undefined;

export function verdictOn({ law, estimate }: Comparison): string {
  const [fit, name] = estimate ? [estimate, "our estimate"] : [law, "the law"];
  if (fit.agrees === undefined) return "Too few samples to tell yet.";
  if (fit.agrees) return `The samples agree with ${name}.`;
  if (!estimate) return `At this N, samples stray by ${formatPercent(law.excess)}.`;
  return `The samples miss our estimate by ${formatPercent(estimate.excess)}, and the law by ${formatPercent(law.excess)}.`;
}

/** How many eigenvalues lie beyond the law's edge. A segment has only its ends. */
export function spillOf({ inside }: Comparison, hasRim: boolean): string {
  const edge = hasRim ? "the rim" : "the ends";
  return `A finite N blurs ${edge}: here ${formatPercent(Math.max(1 - inside, 0))} of the eigenvalues lie outside.`;
}

/** How many eigenvalues a real matrix keeps on its mirror line. `isReal` is false if that is turned. */
export function countOnAxis(comparison: Comparison | undefined, outlook: Outlook, isReal: boolean): string {
  if ("obstacle" in outlook && outlook.obstacle === "segment") return "";
  const counts = [
    comparison?.onAxis && `${formatNumber(comparison.onAxis, 3)} measured`,
    "onAxis" in outlook && outlook.onAxis && `${formatNumber(outlook.onAxis, 3)} predicted`,
  ].filter(Boolean);
  const name = isReal ? "Real eigenvalues" : "On the mirror line";
  return counts.length > 0 ? `${name}: ${counts.join(", ")}.` : "";
}

export function distancesOf({ law, estimate, noise }: Comparison): string {
  const fromEstimate = estimate ? `, from our estimate ${formatPercent(estimate.distance)}` : "";
  const byChance = noise === undefined ? "" : `; noise alone gives ${formatPercent(noise)}`;
  return `Distance from the law ${formatPercent(law.distance)}${fromEstimate}${byChance}.`;
}

/** Rounded up in coarse steps, so that the words do not flicker. */
export function timeLeft(seconds: number | undefined): string | undefined {
  if (seconds === undefined) return undefined;
  if (seconds <= 90) return `About ${10 * Math.ceil(seconds / 10)} s left.`;
  const minutes = Math.ceil(seconds / 60);
  return minutes <= 120 ? `About ${minutes} min left.` : `About ${Math.round(minutes / 60)} hours left.`;
}
