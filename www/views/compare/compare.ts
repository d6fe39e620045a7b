// Compare: many samples against the law.

import {
  acrossEllipse,
  type Comparison,
  compareTally,
  type Plane,
  summarise,
  type Tally,
} from "../../../build/core.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import { modelOf, type State, sampleOf, whyNoSample } from "../../state/state.js";
import { FigureCanvas, type Point } from "../../ui/canvas.js";
import { find, findAll, onClick, setText, show } from "../../ui/dom.js";
import type { Context, Exports, View } from "../view.js";
import { Averager } from "./averager.js";

const CUT_KEYS = ["cuta", "cutb", "cutc"] as const;
/** How near to a cut, in points, a press takes hold of it. */
const REACH = 7;

const cutsOf = (state: State): [number, number, number] => [state.cuta, state.cutb, state.cutc];
const hasCharts = ({ embed }: State): boolean => embed?.includes("view") ?? true;
const showsCuts = (state: State): boolean => hasCharts(state) && !state.hide.includes("cuts");
const percent = (share: number): string => `${formatNumber(100 * share, share < 1 ? 2 : 3)} %`;

export class CompareView implements View {
  private readonly averager: Averager;
  readonly jobs: Averager[];
  private readonly charts: FigureCanvas[];
  private compared: { tally: Tally; comparison: Comparison } | undefined;

  constructor(private readonly context: Context) {
    const averager = new Averager(context.pool, context.changed);
    this.averager = averager;
    this.jobs = [averager];
    this.charts = findAll("#compare .figure").map((element) => new FigureCanvas(element, context.changed));
    onClick("#why-excess", () => find("#excess").focus());
    onClick("#run", () => {
      if (averager.status === "working") return averager.stop();
      if (averager.status === "done")
        context.store.set({ samples: Math.min(2 * context.store.state.samples, 1e6) });
      averager.resume();
    });
  }

  private comparison(state: State): Comparison | undefined {
    const { tally } = this.averager;
    if (!tally) return undefined;
    if (tally !== this.compared?.tally)
      this.compared = { tally, comparison: compareTally(modelOf(state), tally) };
    return this.compared.comparison;
  }

  request(state: State): void {
    const needed = (state.pp > 0 || state.pm > 0) && (hasCharts(state) || state.show !== "law");
    const sample = needed ? sampleOf(state) : undefined;
    this.averager.want(sample, state.samples, !this.context.store.dragging);
  }

  leave(): void {
    this.averager.leave();
  }

  decorate(state: State): Partial<Plane> {
    const histogram =
      state.show === "law" || state.hide.includes("density") ? undefined : this.comparison(state)?.histogram;
    const layer =
      histogram && (state.show === "measured" ? { measured: histogram } : { difference: histogram });
    return {
      cuts: showsCuts(state) ? cutsOf(state) : [],
      limits: state.limits,
      ...(layer && { layer }),
    };
  }

  exports(state: State): Exports {
    return {
      samples: this.averager.count,
      cuts: {
        cuts: { model: modelOf(state), cuts: cutsOf(state), measured: this.comparison(state)?.histogram },
      },
    };
  }

  grab(at: Point, zoom: number): ((to: Point) => void) | undefined {
    const { store } = this.context;
    const across = (point: Point): ReturnType<typeof acrossEllipse> =>
      acrossEllipse(modelOf(store.state), point, zoom);
    const here = across(at);
    if (!here?.alongside || !showsCuts(store.state)) return undefined;
    const key = CUT_KEYS.find((cut) => Math.abs(store.state[cut] - here.y) * here.pointsPerUnit < REACH);
    // A cut is one row of bins, and those are a tenth of the semi-minor axis high.
    return (
      key &&
      ((to) =>
        store.set({ [key]: Math.min(Math.max(Math.round(10 * (across(to)?.y ?? 0)), -9), 9) / 10 + 0 }))
    );
  }

  draw(state: State): void {
    const comparison = this.comparison(state);
    const { semiMajor, semiMinor } = summarise(modelOf(state));
    const measured = comparison ? `, and as measured on ${this.averager.count} samples` : "";
    for (const [place, chart] of this.charts.entries()) {
      const which = place < CUT_KEYS.length ? place : undefined;
      // Cuts lie along the ellipse's own axes, so a phase need not redraw them.
      const cut = {
        model: { ...modelOf(state), tp: 0, tm: 0 },
        cuts: cutsOf(state),
        which,
        limits: state.limits,
        measured: comparison?.histogram,
      };
      const subject =
        which === undefined
          ? "summed across the ellipse, beside Kesten–McKay"
          : `along a cut ${cut.cuts[which]} semi-minor axes from the major axis`;
      show(chart.element, which === undefined || semiMinor > 0);
      if (semiMajor === 0) chart.say("With no weights there is nothing to compare.");
      else
        chart.draw(
          { cut },
          `The density ${subject}, for x within ±${formatNumber(semiMajor, 3)}: by the law${measured}.`,
        );
    }
    find("#compare .figures").classList.toggle("alone", semiMinor === 0);
    this.drawProgress(state, comparison, semiMajor > 0 && !whyNoSample(state));

    const onAxis = comparison && state.pp !== state.pm ? comparison.onAxis : 0;
    for (const id of ["#excess", "#why-excess"]) show(find(id), onAxis > 0);
    setText(find("#excess-count"), `${formatNumber(onAxis, 3)} of the ${state.n}`);
  }

  private drawProgress(state: State, comparison: Comparison | undefined, possible: boolean): void {
    const { status, count, error } = this.averager;
    const button = find<HTMLButtonElement>("#run");
    button.disabled = !possible;
    setText(button, status === "working" ? "Pause" : status === "done" ? "Run more" : "Run");
    find<HTMLProgressElement>("#run-progress").value = count / state.samples;
    setText(find("#run-count"), formatCount(count));
    const noise = comparison?.noise === undefined ? "" : `; noise alone gives ${percent(comparison.noise)}`;
    const waiting = !possible
      ? (whyNoSample(state) ?? "")
      : status === "idle" && !this.context.store.dragging
        ? "Press Run to average over samples."
        : "Sampling…";
    const verdict = comparison ? `Distance from the law ${percent(comparison.distance)}${noise}.` : waiting;
    setText(find("#verdict"), status === "failed" ? `Averaging failed: ${error}.` : verdict);
  }
}
