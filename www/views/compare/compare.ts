// Compare: many samples against the law.

import { core } from "../../engine/core.js";
import type { Averager } from "../../layers/averager.js";
import { cutsLayer, cutsOf } from "../../layers/cuts.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { limitLayers } from "../../layers/limit.js";
import { averageClauses, averageJob, measuredLayer } from "../../layers/measured.js";
import { lawClauses } from "../../state/caption.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import { whyNoSample } from "../../state/sample.js";
import { MAX_SAMPLES, modelOf, type State } from "../../state/state.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, onClick, setText, show } from "../../ui/dom.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";

const percent = (share: number): string => `${formatNumber(100 * share, share < 1 ? 2 : 3)} %`;

export class CompareView implements View {
  private readonly cuts: FigureCanvas;
  private readonly marginal: FigureCanvas;
  private averager: Averager | undefined;

  constructor(private readonly context: Context) {
    const { store, changed } = context;
    this.cuts = new FigureCanvas(find("#cuts"), changed);
    this.marginal = new FigureCanvas(find("#marginal"), changed);
    onClick("#run", () => {
      const { averager } = this;
      if (averager?.status === "working") return averager.stop();
      if (averager?.status === "done") store.set({ samples: Math.min(2 * store.state.samples, MAX_SAMPLES) });
      averager?.resume();
    });
  }

  plan(scene: Scene): Plan {
    const { state } = scene;
    const averager = averageJob(scene);
    this.averager = averager;
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, {
        colours: state.show === "law" ? undefined : measuredLayer(scene, averager),
        extra: [...limitLayers(scene), cutsLayer(scene, averager.comparison?.histogram)],
      }),
      // A segment has no width to cut through.
      figures: core.summarise(modelOf(state)).semiMinor > 0 ? [this.cuts, this.marginal] : [this.marginal],
      draw: () => this.draw(state, averager),
    };
  }

  private draw(state: State, averager: Averager): void {
    const { comparison } = averager;
    const { semiMajor, semiMinor } = core.summarise(modelOf(state));
    const measured = comparison ? `, and as measured on ${averager.count} samples` : "";
    const range = `for x within ±${formatNumber(semiMajor, 3)}: by the law${measured}.`;
    // Cuts lie along the ellipse's own axes, so a phase need not redraw them.
    const chart = {
      law: { ...modelOf(state), tp: 0, tm: 0 },
      limits: state.limits,
      measured: comparison?.histogram,
    };
    const caption = [...lawClauses(state), ...averageClauses(state, averager)];
    const cuts = cutsOf(state);
    if (semiMinor > 0) {
      this.cuts.draw({
        figure: { cuts: { ...chart, cuts } },
        description: `The density along cuts ${cuts.join(", ")} half-heights above the ellipse’s long axis, ${range}`,
        caption: [
          ...caption,
          `cuts a, b, c at ${cuts.map((cut) => formatNumber(cut)).join(", ")} semi-minor axes`,
        ],
      });
    }
    if (semiMajor === 0) this.marginal.say("With no weights there is nothing to compare.");
    else {
      const description = `The density summed across the ellipse, ${range}`;
      this.marginal.draw({ figure: { cuts: { ...chart, cuts: [] } }, description, caption });
    }
    this.drawProgress(state, averager, semiMajor > 0 && !whyNoSample(state));

    const onAxis = comparison && state.pp !== state.pm ? comparison.onAxis : 0;
    show(find("#excess"), onAxis > 0);
    setText(find("#excess-count"), `${formatNumber(onAxis, 3)} of the ${state.n}`);
  }

  private drawProgress(state: State, averager: Averager, possible: boolean): void {
    const { status, count, error, comparison } = averager;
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
