// The screen "Finite size": how far the samples differ from the law, and whether our estimate for their N
// explains that.

import type { Comparison, Obstacle, Outlook } from "../../../build/core.js";
import { run, SHOW_MENU, whyNoRun } from "../../controls/run.js";
import { core } from "../../engine/core.js";
import { averagedLayers, averagerOf, hasWeights } from "../../layers/averaged.js";
import { shared } from "../../layers/layer.js";
import { formatNumber, formatPercent } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import { find, setText, setVerdict, showText } from "../../ui/dom.js";
import type { Control, Screen } from "../screen.js";
import { cuts, cutsLayer, cutsOf, ellipseHasArea, marginal, showsEstimate } from "./cuts.js";

const OBSTACLES: Record<Obstacle, string> = {
  segment: "the eigenvalues lie on a line",
  crowded: "N is too small for this k",
  thin: "the ellipse is only a few eigenvalues thick",
  zeroEigenvalues: "for k = 2 and one small weight, a few eigenvalues cling to 0",
  nearlyReal: "the matrix is almost real, so part of the ridge on the axis remains",
};

const whyNoEstimate = (outlook: Outlook): string | undefined =>
  "obstacle" in outlook ? `No estimate here: ${OBSTACLES[outlook.obstacle]}.` : undefined;

function verdictOn({ law, estimate }: Comparison): string {
  const [fit, name] = estimate ? [estimate, "our estimate"] : [law, "the law"];
  if (fit.agrees === undefined) return "Too few samples to tell yet.";
  if (fit.agrees) return `The samples agree with ${name}.`;
  if (!estimate) return `At this N, samples stray by ${formatPercent(law.excess)}.`;
  return `The samples miss our estimate by ${formatPercent(estimate.excess)}, and the law by ${formatPercent(law.excess)}.`;
}

/** Compares the cuts with the law alone, for a reader who has switched our estimate off. */
function verdictOnCuts(state: State, { histogram, noise }: Comparison): string | undefined {
  const fit =
    ellipseHasArea(state) && noise !== undefined && core.fitOnCuts(modelOf(state), histogram, cutsOf(state));
  if (!fit) return undefined;
  return `Away from the rim, the cuts differ from the law by ${formatPercent(fit.distance)}. Noise alone gives ${formatPercent(fit.noise)}.`;
}

/** Says how many eigenvalues lie on the axis of symmetry, which is the real axis if `isReal`. */
function countOnAxis(comparison: Comparison | undefined, outlook: Outlook, isReal: boolean): string {
  if ("obstacle" in outlook && outlook.obstacle === "segment") return "";
  const counts = [
    comparison?.onAxis && `${formatNumber(comparison.onAxis, 3)} measured`,
    "onAxis" in outlook && outlook.onAxis && `${formatNumber(outlook.onAxis, 3)} predicted`,
  ].filter(Boolean);
  const name = isReal ? "Real eigenvalues" : "On the mirror line";
  return counts.length > 0 ? `${name}: ${counts.join(", ")}.` : "";
}

function distancesOf({ law, estimate, noise }: Comparison): string {
  const fromEstimate = estimate ? `, from our estimate ${formatPercent(estimate.distance)}` : "";
  const byChance = noise === undefined ? "" : `; noise alone gives ${formatPercent(noise)}`;
  return `Distance from the law ${formatPercent(law.distance)}${fromEstimate}${byChance}.`;
}

const outlookOf = shared(({ state, matrix }) =>
  matrix.source && hasWeights(state) ? core.outlook(modelOf(state), state.n) : undefined,
);

const agreement: Control = {
  selector: "#verdict",
  needsMatrix: true,
  plan(context) {
    const { state } = context;
    const averager = averagerOf(context);
    const draw = (): void => {
      const { comparison } = averager;
      const outlook = outlookOf(context);
      const isReal = state.tp % 180 === 0 && state.tm % 180 === 0;
      const onCuts = comparison && !showsEstimate(state) ? verdictOnCuts(state, comparison) : undefined;
      const details = showsEstimate(state) ? outlook : undefined;
      setVerdict(
        "#verdict",
        whyNoRun(context) ?? onCuts ?? (comparison ? verdictOn(comparison) : ""),
        details && whyNoEstimate(details),
      );
      setText(find("#on-axis"), details ? countOnAxis(comparison, details, isReal) : "");
      showText(find("#distances"), comparison && distancesOf(comparison));
    };
    return { draw };
  },
};

export const finite: Screen = {
  question: "spectrum",
  title: "Finite size",
  lattice: {
    caption: "The dashed lines a, b and c are the cuts through the density.",
    layers: (context) => averagedLayers(context, { extra: [cutsLayer(context)] }),
    figures: (state) =>
      ellipseHasArea(state) && (state.figure === cuts.id || !state.hide.includes("cuts"))
        ? [cuts, marginal]
        : [marginal],
    soloFigure: cuts,
    controls: [agreement, run, SHOW_MENU],
    conditions(context) {
      const outlook = outlookOf(context);
      if (!outlook || "obstacle" in outlook) return ["no-estimate"];
      const isOnRidge = outlook.onAxis > 0 && cutsOf(context.state).includes(0);
      return [isOnRidge ? "ridge" : "blurred-rim", ...(showsEstimate(context.state) ? ["estimate"] : [])];
    },
  },
};
