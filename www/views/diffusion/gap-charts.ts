// The charts of the gap: against the ratio of the weights, which can be dragged, and against N.

import { dipGap, dipRatio, minWeight } from "../../../build/constants.js";
import type { Model } from "../../../build/core.js";
import { isSideways } from "../../controls/touch.js";
import { core } from "../../engine/core.js";
import type { Spectrum } from "../../layers/eigenvalues.js";
import { lawClauses, sampleClauses } from "../../state/caption.js";
import { formatNumber } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import type { Store } from "../../state/store.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show, showText } from "../../ui/dom.js";
import type { Context } from "../view.js";
import { gapOf } from "./race.js";
import { type GapScan, MAX_SCANNED_K } from "./scan.js";

const TOO_DENSE = `Large samples are measured up to k = ${MAX_SCANNED_K}.`;

function dragRatioOn(chart: FigureCanvas, store: Store): void {
  const { canvas } = chart;
  let smaller: "pp" | "pm" = "pm";
  /** Where a finger came down, for as long as it may only be scrolling past. */
  let landed: PointerEvent | undefined;
  const follow = (event: PointerEvent): void => {
    if (landed && event.type === "pointermove" && !isSideways(landed, event)) return;
    landed = undefined;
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
    landed = event.pointerType === "mouse" ? undefined : event;
    if (!landed) follow(event);
  });
  for (const type of ["pointermove", "pointerup"] as const) canvas.addEventListener(type, follow);
  canvas.addEventListener("lostpointercapture", () => store.setDragging(undefined));
}

export class GapCharts {
  readonly wide: FigureCanvas;
  readonly closeUp: FigureCanvas;
  readonly bySize: FigureCanvas;

  constructor({ store, changed }: Context) {
    this.wide = new FigureCanvas(find("#gap-curves"), changed);
    this.closeUp = new FigureCanvas(find("#gap-dip"), changed);
    this.bySize = new FigureCanvas(find("#gap-size"), changed);
    for (const chart of [this.wide, this.closeUp]) dragRatioOn(chart, store);
    const toggle = (scan: "ratio" | "size", figure: State["figure"]): void => {
      const { measure } = store.state;
      const others = measure.filter((other) => other !== scan);
      store.set(
        measure.includes(scan)
          ? { measure: others, figure: "plane" }
          : { measure: [...others, scan].sort(), figure },
      );
    };
    onClick("#measure-gaps", () => toggle("ratio", "gap-dip"));
    onClick("#measure-sizes", () => toggle("size", "gap-size"));
  }

  draw(state: State, spectrum: Spectrum | undefined, scans: Record<"ratio" | "size", GapScan>): void {
    const [model, gap] = [modelOf(state), gapOf(state)];
    const { last, fresh } = spectrum ?? {};
    const solved = last && "lattice" in last.input ? last.input.lattice.model : undefined;
    const sample: [Model, number] | undefined =
      last && solved && gapOf(solved) ? [solved, core.gapOfValues(solved, last.output)] : undefined;
    const own = fresh && sample ? `, ${formatNumber(sample[1])} in this sample` : "";
    const gaps = gap ? [`Gap ${formatNumber(gap)} by the law${own}.`, ...scans.ratio.verdict].join(" ") : "";
    setText(find("#gap-verdict"), gaps);
    this.drawButtons(state, scans);
    if (!gap) {
      for (const chart of [this.wide, this.closeUp, this.bySize])
        chart.say("With no weights there is no gap.");
      return;
    }

    const measured = scans.ratio.measurements;
    const dip = `, where it dips to ${formatNumber(dipGap, 3)} of the larger weight at a ratio of ${formatNumber(dipRatio, 2)}`;
    const magnified = `for k = ${state.k}${state.k === 2 ? dip : ""}`;
    for (const chart of [this.wide, this.closeUp]) {
      const closeUp = chart === this.closeUp;
      chart.draw({
        figure: { gap: { model, closeUp, sample, sampleIsStale: !fresh, measured } },
        description: `The gap against the ratio of the weights, ${closeUp ? magnified : "for k from 2 to 5"}. ${gaps}`,
        caption: [...lawClauses(state), ...(sample ? sampleClauses(state) : []), ...scans.ratio.caption],
        jobs: [...(sample && spectrum ? [spectrum] : []), ...(measured ? [scans.ratio] : [])],
        fadesItself: true,
      });
    }
    const bySize = scans.size.measurements;
    if (!bySize) this.bySize.say(TOO_DENSE);
    else {
      this.bySize.draw({
        figure: { gapBySize: { model, measured: bySize } },
        description: `The gaps of ever larger samples, beside the law’s ${formatNumber(gap)}.`,
        caption: [...lawClauses(state), ...scans.size.caption],
        jobs: [scans.size],
        fadesItself: true,
      });
    }
  }

  private drawButtons({ k, measure }: State, scans: Record<"ratio" | "size", GapScan>): void {
    setText(
      find("#measure-gaps"),
      measure.includes("ratio") ? "Hide large samples" : "Measure large samples",
    );
    // The second question comes up once the first is asked.
    show(find("#measure-sizes"), measure.length > 0);
    setText(find("#measure-sizes"), measure.includes("size") ? "Hide gap against N" : "Gap against N");
    const tooDense = k > MAX_SCANNED_K && measure.length > 0;
    const refusal = tooDense ? TOO_DENSE : undefined;
    showText(find("#gap-problem"), refusal ?? scans.ratio.failures ?? scans.size.failures);
  }
}
