// Your matrix: eigenvalues and cavity density of a file, or of another ensemble.

import { type Ensemble, type Plane, planGrid, type Source, type Survey } from "../../../build/core.js";
import { fingerprint } from "../../engine/fingerprint.js";
import { type Job, Latest } from "../../engine/latest.js";
import { formatCount, formatNumber } from "../../state/numbers.js";
import { modelOf, type State } from "../../state/state.js";
import { Activity } from "../../ui/activity.js";
import { FigureCanvas, type Point } from "../../ui/canvas.js";
import { find, setText, showText } from "../../ui/dom.js";
import { Picker } from "../picker.js";
import type { Context, Exports, Subject, View } from "../view.js";
import { DensityJob } from "./density.js";
import { Files } from "./files.js";

const MOST_EIGENVALUES = 4000;
/** Up to this N the eigenvalues come at once, so the density waits for them to show where to look. */
const QUICK_TO_SOLVE = 1000;
/** A square grid has 0.22, and a sampled lattice of 200 nodes about 0.03. */
const LOOPY = 0.08;

function ensembleOf(state: State): Ensemble {
  const { source, degree, reciprocity, mean, disorder } = state;
  if (source === "random") return { random: { degree, reciprocity, mean, disorder } };
  const model = modelOf(state);
  return source === "ring" ? { ring: { model, disorder } } : { disordered: { model, disorder } };
}

export class MatrixView implements View {
  readonly jobs: Job[];
  private readonly files: Files;
  private readonly density: DensityJob;
  private readonly survey: Latest<"survey">;
  private readonly doubts: Latest<"findDoubts">;
  private readonly portrait: Latest<"portray">;
  private readonly picker: Picker;
  private readonly graph: FigureCanvas;
  private readonly mapping = new Activity(find("#matrix-report"));
  private readonly checking = new Activity(find("#matrix-report"));

  constructor(private readonly context: Context) {
    const { pool, changed } = context;
    this.files = new Files(context);
    this.density = new DensityJob(pool, changed);
    this.survey = new Latest(pool, "survey", changed);
    this.doubts = new Latest(pool, "findDoubts", changed);
    this.portrait = new Latest(pool, "portray", changed);
    this.picker = new Picker(context, find("#matrix-picker"));
    this.graph = new FigureCanvas(find("#own-graph"), changed);
    this.jobs = [this.files.reader, this.density, this.survey, this.doubts, this.portrait, this.picker.mode];
    const menu = find<HTMLSelectElement>("#source");
    // Another kind of matrix has its spectrum elsewhere.
    menu.addEventListener("change", () =>
      context.store.set({ source: menu.value as State["source"], zoom: null, pick: null }),
    );
  }

  /** The matrix, whatever its size. */
  private matrix(state: State): Source | undefined {
    if (state.source !== "file")
      return { drawn: { ensemble: ensembleOf(state), n: state.size, seed: state.seed } };
    return this.files.current && { stored: this.files.current.output.stored };
  }

  private size(state: State): number {
    return state.source === "file" ? (this.files.current?.output.stored.n ?? 0) : state.size;
  }

  subject(state: State): Subject {
    const [source, n] = [this.matrix(state), this.size(state)];
    const absence = !source
      ? "A link cannot carry a file. Drop one here, or choose or paste it below."
      : n > MOST_EIGENVALUES
        ? `Eigenvalues are found up to N = ${MOST_EIGENVALUES}. The colours need no diagonalising.`
        : undefined;
    return { source: absence ? undefined : source, n, absence };
  }

  request(state: State): void {
    const { spectrum, store } = this.context;
    const [source, small] = [this.matrix(state), this.subject(state).source];
    this.survey.want(source, this.size(state) > MOST_EIGENVALUES ? "slow" : "usual");
    this.picker.request(state);
    this.portrait.want(small && { source: small, node: this.picker.mode.fresh?.peak ?? 0 });
    const [survey, values] = store.dragging ? [] : [this.survey.fresh, spectrum.fresh];
    this.doubts.want(small && values && { source: small, values });
    const quick = this.size(state) <= QUICK_TO_SOLVE;
    if (!source || !survey || state.hide.includes("density") || (quick && spectrum.status === "working")) {
      this.density.want(undefined);
      return;
    }
    const { zoom } = state;
    const eta = state.blur * survey.scale;
    const plan = planGrid(
      survey,
      eta,
      quick ? values : undefined,
      zoom
        ? [
            [zoom.re, zoom.im],
            [zoom.halfWidth, zoom.halfHeight],
          ]
        : undefined,
    );
    this.density.want({ source, plan, eta, size: survey.n + survey.entries });
  }

  leave(): void {
    for (const job of [this.survey, this.doubts, this.portrait, this.picker.mode, this.density])
      job.want(undefined);
  }

  decorate(state: State, { eigenvalues }: Plane): Partial<Plane> {
    const cavity = state.hide.includes("density") ? undefined : this.density.picture(this.matrix(state));
    const { last, status } = this.survey;
    return {
      model: undefined,
      pins: [],
      layer: cavity ? { cavity } : "nothing",
      bounds: last && status !== "idle" && !eigenvalues?.values ? boundsOf(last.output, state) : undefined,
      eigenvalues: eigenvalues && { ...eigenvalues, doubtful: this.doubts.fresh?.values },
      picked: this.picker.eigenvalue,
    };
  }

  describe(state: State): string {
    const survey = this.survey.fresh;
    if (!survey) return "The complex plane, with no matrix yet.";
    const [[left, bottom], [right, top]] = boundsOf(survey, state).map((corner) =>
      corner.map((part) => formatNumber(part, 2)),
    ) as [string[], string[]];
    return `The complex plane, with the spectrum of a ${survey.n} by ${survey.n} matrix. Its bulk lies within real parts ${left} to ${right} and imaginary parts ${bottom} to ${top}.`;
  }

  exports(state: State): Exports {
    const file = state.source === "file" ? this.files.current : undefined;
    const cavity = this.density.picture(this.matrix(state));
    const eigenvector = this.picker.table(file?.output.labels);
    return {
      density: cavity && { cavity },
      matrix: this.matrix(state),
      eigenvector,
      fileName: file?.input.name,
    };
  }

  click(at: Point): void {
    this.picker.pick(at);
  }

  step(steps: number): void {
    this.picker.step(steps);
  }

  draw(state: State): void {
    const [survey, doubts] = [this.survey.fresh, this.doubts.fresh];
    const fromFile = state.source === "file";
    this.files.draw(fromFile);
    this.picker.draw(fromFile ? this.files.current?.output.labels : undefined);
    this.mapping.draw(this.density, "Solving the cavity equations");
    this.checking.draw(this.doubts, "Checking the eigenvalues");
    const facts =
      survey &&
      `${formatCount(survey.n)} nodes and ${formatCount(survey.entries)} entries. The density is smoothed by η\u00a0=\u00a0${formatNumber(state.blur * survey.scale, 2)}.`;
    setText(
      find("#matrix-facts"),
      this.survey.status === "failed" ? `No matrix: ${this.survey.error}.` : (facts ?? ""),
    );
    const loopy = survey && survey.closure > LOOPY;
    showText(
      find("#loopy"),
      loopy
        ? `This graph has many short cycles (${Math.round(100 * survey.closure)}\u202f% of short paths close into one), so the colours are only a rough guide.`
        : undefined,
    );
    const doubted = doubts?.count
      ? `${doubts.count} of the eigenvalues (ringed) moved by up to ${formatNumber(doubts.farthest, 2)} when only the rounding changed. They are too ill-conditioned to trust.`
      : undefined;
    showText(find("#doubted"), doubted);

    const portrait = ["idle", "failed"].includes(this.portrait.status)
      ? undefined
      : this.portrait.last?.output;
    const { load, stale } = this.picker.load;
    // An eigenvector of an earlier matrix does not belong on this one's graph.
    const fits =
      fingerprint(this.picker.mode.last?.input.source) === fingerprint(this.portrait.last?.input.source);
    if (portrait) {
      const network = { network: portrait.network, load: fits ? load : ("nothing" as const) };
      this.graph.draw(
        { network },
        `The matrix’s graph of ${this.size(state)} nodes, with the picked eigenvector if there is one.`,
        stale || !this.portrait.fresh,
      );
    } else {
      this.graph.say(`The graph is drawn for up to ${MOST_EIGENVALUES} nodes.`);
    }
  }
}

function boundsOf(survey: Survey, { blur }: State): [Point, Point] {
  return planGrid(survey, blur * survey.scale, undefined, undefined).corners;
}
