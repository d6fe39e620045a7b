// Compare: many samples against the law, and one click further against our estimate for their N.

import type { Comparison } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import type { Averager } from "../../layers/averager.js";
import { cutsClause, cutsLayer, cutsOf } from "../../layers/cuts.js";
import { latticeLayers } from "../../layers/lattice.js";
import type { Scene } from "../../layers/layer.js";
import { limitLayers } from "../../layers/limit.js";
import { averageClauses, averageJob, measuredLayer } from "../../layers/measured.js";
import { clause, lawClauses } from "../../state/caption.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import { whyNoSample } from "../../state/sample.js";
import { MAX_SAMPLES, modelOf, type State } from "../../state/state.js";
import { type Topic, topicOf } from "../../state/topics.js";
import { FigureCanvas } from "../../ui/canvas.js";
import { find, findAll, onClick, setProperty, setText, show, showText } from "../../ui/dom.js";
import type { LocalisationFigure } from "../localisation.js";
import { type Context, latticeSubject, type Plan, type View } from "../view.js";
import { localisationTopic } from "./localisation.js";
import { RepulsionTopic } from "./repulsion.js";
import { RightmostTopic } from "./rightmost.js";
import type { CompareTopic } from "./topic.js";
import { countOnAxis, distancesOf, spillOf, timeLeft, verdictOn, whyNoEstimate } from "./verdict.js";

const canBeSampled = (state: State): boolean => (state.pp > 0 || state.pm > 0) && !whyNoSample(state);

export class CompareView implements View {
  private readonly profile: FigureCanvas;
  private readonly cuts: FigureCanvas;
  private readonly marginal: FigureCanvas;
  private readonly outlooks = findAll("[data-outlook]");
  private averager: Averager | undefined;
  private readonly beyond: Partial<Record<Topic, CompareTopic>>;

  constructor(
    private readonly context: Context,
    localisation: LocalisationFigure,
  ) {
    const { store, changed } = context;
    this.beyond = {
      repulsion: new RepulsionTopic(context),
      rightmost: new RightmostTopic(context),
      localisation: localisationTopic(localisation),
    };
    this.profile = new FigureCanvas(find("#profile"), changed);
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
    const { histogram, rings, spacings } = averager.comparison ?? {};
    const [model, isAboutSize] = [modelOf(state), topicOf(state) === "finite"];
    // A segment has no width to cut through, or to go round.
    const hasWidth = core.summarise(model).semiMinor > 0;
    const showsCuts = isAboutSize && (state.figure === "cuts" || !state.hide.includes("cuts"));
    const first = showsCuts ? this.cuts : isAboutSize ? undefined : this.profile;
    const cuts = cutsLayer(scene, histogram, showsCuts);
    const tables = hasWidth
      ? { profile: { profile: { model, rings } }, spacings: { spacings: { measured: spacings?.histogram } } }
      : {};
    const topic = this.beyond[topicOf(state)]?.plan(scene, averager);
    return {
      subject: latticeSubject(state),
      layers: latticeLayers(scene, {
        colours: state.show === "law" ? undefined : measuredLayer(scene, averager),
        ...topic?.changes,
        extra: [...limitLayers(scene), cuts, { tables }, ...(topic?.changes.extra ?? [])],
      }),
      figures: topic?.figures ?? (first && hasWidth ? [first, this.marginal] : [this.marginal]),
      draw: () => {
        const caption = [...lawClauses(state), clause("𝑁", state.n), ...averageClauses(state, averager)];
        const waiting = this.drawProgress(state, averager);
        if (topic) topic.draw(caption, waiting);
        else this.drawDensity(state, averager, caption, waiting);
        find("#show-row").classList.toggle("in-use", state.show !== "law" || isAboutSize);
      },
    };
  }

  private drawDensity(
    state: State,
    averager: Averager,
    caption: string[],
    waiting: string | undefined,
  ): void {
    const { comparison } = averager;
    const { semiMajor, semiMinor } = core.summarise(modelOf(state));
    const measured = comparison ? `, and as measured on ${averager.count} samples` : "";
    const range = `within ±${formatNumber(semiMajor, 3)}: by the law${measured}.`;
    const chart = {
      law: modelOf(state),
      n: topicOf(state) === "finite" ? state.n : undefined,
      limits: state.limits,
      measured: comparison?.histogram,
    };
    const cuts = cutsOf(state);
    if (semiMinor > 0) {
      this.profile.draw({
        figure: { profile: { law: chart.law, rings: comparison?.rings } },
        description: `The density from the centre to the rim, averaged round an ellipse of half-length ${formatNumber(semiMajor, 3)}: by the law${measured}.`,
        caption,
      });
      this.cuts.draw({
        figure: { cuts: { ...chart, cuts } },
        description: `The density along cuts ${cuts.join(", ")} half-widths above the ellipse’s long axis, ${range}`,
        caption: [...caption, cutsClause(state)],
      });
    }
    if (semiMajor === 0) this.marginal.say("With no weights there is nothing to compare.");
    else {
      const description = `The density summed across the ellipse, ${range}`;
      this.marginal.draw({ figure: { cuts: { ...chart, cuts: [] } }, description, caption });
    }
    setText(find("#spill"), waiting ?? (comparison ? spillOf(comparison, semiMinor > 0) : ""));
    // The estimate costs a good part of a frame, so a drag asks for it only if it is on show.
    if (topicOf(state) === "finite" || !this.context.store.dragging)
      this.drawVerdicts(state, comparison, waiting);
  }

  /** Returns why there is nothing to judge, if there is not. */
  private drawProgress(state: State, averager: Averager): string | undefined {
    const { status, count, error, comparison } = averager;
    const possible = canBeSampled(state);
    const button = find<HTMLButtonElement>("#run");
    setProperty(button, "disabled", !possible);
    setText(button, status === "working" ? "Pause" : status === "done" ? "Run more" : "Run");
    setProperty(find<HTMLProgressElement>("#run-progress"), "value", count / state.samples);
    setText(find("#run-count"), formatCount(count));
    const paused = status === "idle" && count > 0 ? "Paused. Run carries on from here." : undefined;
    showText(find("#run-note"), paused ?? timeLeft(averager.secondsLeft));
    if (status === "failed") return `Averaging failed: ${error}.`;
    if (comparison) return undefined;
    if (!possible) return whyNoSample(state) ?? "";
    return status === "idle" && !this.context.store.dragging ? "Press Run to count samples." : "Sampling…";
  }

  private drawVerdicts(state: State, comparison: Comparison | undefined, waiting: string | undefined): void {
    setText(find("#agreement"), waiting ?? (comparison ? verdictOn(comparison) : ""));
    showText(find("#distances"), comparison && distancesOf(comparison));
    const outlook = canBeSampled(state) ? core.outlook(modelOf(state), state.n) : undefined;
    const kind = !outlook || "obstacle" in outlook ? "none" : outlook.onAxis > 0 ? "ridge" : "blur";
    for (const part of this.outlooks) show(part, part.dataset.outlook === kind);
    const isReal = state.tp % 180 === 0 && state.tm % 180 === 0;
    setText(find("#no-estimate"), (outlook && whyNoEstimate(outlook)) ?? "");
    setText(find("#on-axis"), outlook ? countOnAxis(comparison, outlook, isReal) : "");
  }
}
