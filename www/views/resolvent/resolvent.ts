// Resolvent: the equations behind the law, solved numerically beside their closed form.

import { type Plane, probe, type Section, summarise } from "../../../build/core.js";
import { type Job, Latest } from "../../engine/latest.js";
import { formatComplex, formatNumber } from "../../state/numbers.js";
import { latticeOf, modelOf, type State, whyNoSample } from "../../state/state.js";
import { Activity } from "../../ui/activity.js";
import { FigureCanvas, type Point } from "../../ui/canvas.js";
import { find, findAll, setText, show } from "../../ui/dom.js";
import type { Context, View } from "../view.js";

const MOST_OVERLAPS = 1000;
const USUAL_OVERLAPS = 250;

const probeOf = (state: State): ReturnType<typeof probe> =>
  probe(modelOf(state), state.at ? [state.at.re, state.at.im] : undefined, state.eta);

export class ResolventView implements View {
  readonly jobs: Job[];
  private readonly smoothed: Latest<"smooth">;
  private readonly overlaps: Latest<"findOverlaps">;
  private readonly activity = new Activity(find("#resolvent .tools"));
  private readonly section: FigureCanvas;
  private readonly convergence: FigureCanvas;

  constructor(private readonly context: Context) {
    const { pool, changed } = context;
    this.smoothed = new Latest(pool, "smooth", changed);
    this.overlaps = new Latest(pool, "findOverlaps", changed);
    this.jobs = [this.smoothed, this.overlaps];
    this.section = new FigureCanvas(find("#section"), changed);
    this.convergence = new FigureCanvas(find("#convergence"), changed);
  }

  request(state: State): void {
    this.smoothed.want(state.layer === "smoothed" ? { model: modelOf(state), eta: state.eta } : undefined);
    this.overlaps.want(
      state.layer === "sensitivity" && state.n <= MOST_OVERLAPS ? latticeOf(state) : undefined,
      state.n > USUAL_OVERLAPS ? "slow" : "usual",
    );
  }

  leave(): void {
    this.smoothed.want(undefined);
    this.overlaps.want(undefined);
  }

  /** The sample's overlaps, which may trail the controls during a drag. */
  private get sampled(): NonNullable<Latest<"findOverlaps">["last"]>["output"] | undefined {
    return this.overlaps.status === "idle" ? undefined : this.overlaps.last?.output;
  }

  decorate(state: State, plane: Plane): Partial<Plane> {
    const { sampled } = this;
    const table = this.smoothed.last?.output;
    const layers = {
      smoothed: table ? { smoothed: table } : "law",
      stability: "stability",
      sensitivity: { sensitivity: state.n },
    } as const;
    const eigenvalues =
      plane.eigenvalues && sampled
        ? { ...sampled, stale: !this.overlaps.fresh || plane.eigenvalues.stale }
        : plane.eigenvalues;
    return {
      layer: state.hide.includes("density") ? "nothing" : layers[state.layer],
      eigenvalues,
      picked: probeOf(state).at,
    };
  }

  click([re, im]: Point): void {
    this.context.store.set({ at: { re: Number(re.toPrecision(8)), im: Number(im.toPrecision(8)) } });
  }

  draw(state: State): void {
    for (const part of findAll("#resolvent [data-layer]")) show(part, part.dataset.layer === state.layer);
    if (state.layer === "sensitivity") this.activity.draw(this.overlaps, "Finding all condition numbers");
    else this.activity.draw(this.smoothed, "Solving the equations");
    this.drawSection(state);

    const { at, inside, closed, misses } = probeOf(state);
    const where = `λ = ${formatComplex(at, 3)} (${inside ? "inside" : "outside"})`;
    if (!closed.flat().every(Number.isFinite)) {
      setText(find("#probe"), "");
      this.convergence.say("With no weights the resolvent is infinite at 0. Click another point.");
      return;
    }
    setText(
      find("#probe"),
      `${where}: G₁₁ = ${formatComplex(closed[0], 3)}, G₂₁ = ${formatComplex(closed[1], 3)}`,
    );
    this.convergence.draw(
      { convergence: misses },
      `At ${where}, the iteration’s distance from the closed form falls with each step, until it levels off near η.`,
    );
  }

  private drawSection(state: State): void {
    const [model, { sampled }, last] = [modelOf(state), this, this.smoothed.last];
    const { semiMajor, semiMinor } = summarise(model);
    const [long, short] = [formatNumber(semiMajor, 3), formatNumber(semiMinor, 3)];
    const draw = (section: Section, description: string, stale = false): void =>
      this.section.draw({ section }, description, stale);
    if (state.layer === "stability") {
      draw(
        { stability: model },
        `The growth factor falls through 1 exactly at the edge of the ellipse: at ${long} along the major axis, and ${short} along the minor.`,
      );
    } else if (state.layer === "smoothed") {
      if (!last) this.section.say("Solving…");
      else
        draw(
          { smoothed: [last.input.model, last.output] },
          `The density along the major axis, smoothed by η = ${formatNumber(last.input.eta)}, beside the law, which ends at ±${long}.`,
          !this.smoothed.fresh,
        );
    } else if (sampled) {
      const description = `The overlaps of the ${state.n} sampled eigenvalues against their distance from the centre, beside the predicted mean, which falls toward the edge.`;
      draw(
        { sensitivity: [model, state.n, sampled.values, sampled.overlaps] },
        description,
        !this.overlaps.fresh,
      );
    } else {
      this.section.say(
        whyNoSample(state) ??
          (state.n > MOST_OVERLAPS
            ? `The sample’s condition numbers are found up to N = ${MOST_OVERLAPS}.`
            : "Solving…"),
      );
    }
  }
}
