// The charts of the spectral gap: against the ratio of the weights, which can be dragged, and against N.

import { dipGap, dipRatio, minWeight } from "../../../build/constants.js";
import type { Model } from "../../../build/core.js";
import { isSideways } from "../../controls/touch.js";
import { core } from "../../engine/core.js";
import type { FigureCanvas } from "../../figures/canvas.js";
import { spectrumOf } from "../../layers/eigenvalues.js";
import { type Context, shared, type Tables } from "../../layers/layer.js";
import { clause, lawClauses, sampleClauses, scalingClauses } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { modelOf } from "../../state/state.js";
import type { Store } from "../../state/store.js";
import { find, setText, show, showText } from "../../ui/dom.js";
import type { Control, Figure } from "../screen.js";
import { gapOf } from "./race.js";
import { MAX_SCANNED_K, scansOf } from "./scan.js";

const NO_GAP = "With no weights there is no gap.";
const TOO_DENSE = `Large samples are measured up to k = ${MAX_SCANNED_K}.`;

function dragRatioOn(chart: FigureCanvas, store: Store): void {
  const { canvas } = chart;
  canvas.classList.add("draggable");
  let smaller: "pp" | "pm" = "pm";
  /**
   * The event at which a finger landed. It is set until the finger turns out to be dragging, not scrolling.
   */
  let touchStart: PointerEvent | undefined;
  const follow = (event: PointerEvent): void => {
    if (touchStart && event.type === "pointermove" && !isSideways(touchStart, event)) return;
    touchStart = undefined;
    const ratio = chart.locate(event)?.[0];
    if (ratio === undefined || !canvas.hasPointerCapture(event.pointerId)) return;
    const larger = Math.max(store.state.pp, store.state.pm);
    const weight = Number(
      ((larger * Math.round(100 * Math.min(Math.max(ratio, 0), 1))) / 100).toPrecision(12),
    );
    store.set({ [smaller]: weight < minWeight ? 0 : weight });
  };
  canvas.addEventListener("pointerdown", (event) => {
    smaller = store.state.pm > store.state.pp ? "pp" : "pm";
    canvas.setPointerCapture(event.pointerId);
    store.setDragging(smaller);
    touchStart = event.pointerType === "mouse" ? undefined : event;
    if (!touchStart) follow(event);
  });
  for (const type of ["pointermove", "pointerup"] as const) canvas.addEventListener(type, follow);
  canvas.addEventListener("lostpointercapture", () => store.setDragging(undefined));
}

/** Returns the gap of the sample on the plane, and a sentence on all the gaps that are known. */
const knownGapsOf = shared((context) => {
  const { state } = context;
  const spectrum = state.hide.includes("eigenvalues") ? undefined : spectrumOf(context);
  const last = spectrum?.last;
  const fresh = spectrum?.fresh;
  const gap = gapOf(state);
  const solved = last && "lattice" in last.input ? last.input.lattice.model : undefined;
  const sample: [Model, number] | undefined =
    last && solved && gapOf(solved) ? [solved, core.gapOfValues(solved, last.output)] : undefined;
  const inSample = fresh && sample ? `, ${formatNumber(sample[1])} in this sample` : "";
  const text = gap
    ? [`Gap ${formatNumber(gap)} by the law${inSample}.`, ...scansOf(context).ratio.verdict].join(" ")
    : "";
  return { sample, sampleIsStale: !fresh, text, jobs: sample && spectrum ? [spectrum] : [] };
});

function tables(context: Context): Tables {
  if (context.state.measure.length === 0) return {};
  const found = Object.values(scansOf(context)).flatMap((scan) => scan.found);
  return { gaps: ["Measured gaps", found.length > 0 ? { gaps: found } : undefined] };
}

const againstRatio = (closeUp: boolean): Pick<Figure, "needsNoMatrix" | "listen" | "tables" | "plan"> => ({
  needsNoMatrix: true,
  listen: (canvas, currentContext) => dragRatioOn(canvas, currentContext().store),
  tables,
  plan(context) {
    const { state } = context;
    const { sample, sampleIsStale, text, jobs } = knownGapsOf(context);
    const scan = scansOf(context).ratio;
    if (!gapOf(state)) return () => NO_GAP;
    const dip = `, where it dips to ${formatNumber(dipGap, 3)} of the larger weight at a ratio of ${formatNumber(dipRatio, 2)}`;
    const which = closeUp
      ? `for k = ${state.k}${state.k === 2 ? dip : ""}`
      : `for k from 2 to 5. An inset magnifies k = 2${dip}`;
    const measured = scan.measurements;
    const curves = { model: modelOf(state), closeUp, sampleIsStale, measured };
    const larger = state.pm > state.pp ? clause("𝑝₋", state.pm) : clause("𝑝₊", state.pp);
    const without = {
      figure: { gap: { ...curves, marksWeights: false } },
      caption: [
        ...(closeUp || measured ? [clause("𝑘", state.k)] : []),
        larger,
        ...scalingClauses(state),
        ...scan.caption,
      ],
    };
    return () => ({
      figure: { gap: { ...curves, marksWeights: true, sample } },
      optional: { name: "your weights and this sample", without },
      description: `The gap against the ratio of the weights, ${which}. ${text}`,
      caption: [...lawClauses(state), ...(sample ? sampleClauses(state) : []), ...scan.caption],
      jobs: [...jobs, ...(measured ? [scan] : [])],
      fadesItself: true,
    });
  },
});

export const gapCurves: Figure = {
  id: "gap-curves",
  title: "Gap for several k",
  caption: "More hopping widens the gap, except for k = 2.",
  ...againstRatio(false),
};

export const gapDip: Figure = {
  id: "gap-dip",
  title: "Gap, magnified",
  caption: "The gap against the ratio of the two weights.",
  ...againstRatio(true),
};

export const gapBySize: Figure = {
  id: "gap-size",
  title: "Gap against N",
  caption: "The gaps of ever larger samples close in on the law’s.",
  needsNoMatrix: true,
  plan(context) {
    const { state } = context;
    const scan = scansOf(context).size;
    const gap = gapOf(state);
    const measured = scan.measurements;
    if (!gap || !measured) return () => (gap ? TOO_DENSE : NO_GAP);
    return () => ({
      figure: { gapBySize: { model: modelOf(state), measured } },
      description: `The gaps of ever larger samples, beside the law’s ${formatNumber(gap)}.`,
      caption: [...lawClauses(state), ...scan.caption],
      jobs: [scan],
      fadesItself: true,
    });
  },
};

export const gapVerdict: Control = {
  selector: "#gap-verdict",
  plan(context) {
    const { text } = knownGapsOf(context);
    return { draw: () => setText(find("#gap-verdict"), text) };
  },
};

export const scanButtons: Control = {
  selector: "#gap-scans",
  plan(context) {
    const { k, measure } = context.state;
    const { store } = context;
    const scans = scansOf(context);
    const draw = (): void => {
      setText(
        find("#measure-gaps"),
        measure.includes("ratio") ? "Hide large samples" : "Measure large samples",
      );
      // The scan over N is offered only once a scan is switched on.
      show(find("#measure-sizes"), measure.length > 0);
      setText(find("#measure-sizes"), measure.includes("size") ? "Hide gap against N" : "Gap against N");
      const refusal = k > MAX_SCANNED_K && measure.length > 0 ? TOO_DENSE : undefined;
      showText(find("#gap-problem"), refusal ?? scans.ratio.failures ?? scans.size.failures);
    };
    const toggle = (scan: "ratio" | "size", figure: Figure) => () => {
      const others = measure.filter((other) => other !== scan);
      store.set(
        measure.includes(scan)
          ? { measure: others, figure: "plane" }
          : { measure: [...others, scan].sort(), figure: figure.id },
      );
    };
    return {
      draw,
      buttons: { "#measure-gaps": toggle("ratio", gapDip), "#measure-sizes": toggle("size", gapBySize) },
    };
  },
};
