// Picking an eigenvalue, and finding its eigenvector.

import { type Complex64, type Load, pickEigenvalue, type Table } from "../../build/core.js";
import { Latest } from "../engine/latest.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import type { State } from "../state/state.js";
import { Activity } from "../ui/activity.js";
import type { Point } from "../ui/canvas.js";
import { find, instantiate, setText, show } from "../ui/dom.js";
import type { Context } from "./view.js";

export class Picker {
  readonly mode: Latest<"findMode">;
  /** The eigenvalue nearest to the state's pick, among those on the plane. */
  eigenvalue: Complex64 | undefined;
  private readonly element = instantiate("#picker-template");
  private readonly activity = new Activity(this.element);

  constructor(
    private readonly context: Context,
    host: Element,
  ) {
    this.mode = new Latest(context.pool, "findMode", context.changed);
    host.replaceWith(this.element);
    find(".previous", this.element).addEventListener("click", () => this.step(-1));
    find(".next", this.element).addEventListener("click", () => this.step(1));
    find(".clear", this.element).addEventListener("click", () => {
      find(".next", this.element).focus();
      context.store.set({ pick: null });
    });
  }

  /** What the graph should carry, and whether that belongs to an earlier pick. */
  get load(): { load: Load; stale: boolean } {
    const vector = this.eigenvalue && this.mode.last?.output.vector;
    return { load: vector ? { eigenvector: vector } : "nothing", stale: Boolean(vector) && !this.mode.fresh };
  }

  table(labels: string[] = []): Table | undefined {
    const vector = this.mode.fresh?.vector;
    return vector && { eigenvector: [vector, labels] };
  }

  request({ pick }: State): void {
    const { last, status } = this.context.spectrum;
    this.eigenvalue =
      pick && last && status !== "idle" ? pickEigenvalue(last.output, [pick.re, pick.im], 0) : undefined;
    this.mode.want(
      this.eigenvalue && last && status === "done"
        ? { source: last.input, eigenvalue: this.eigenvalue }
        : undefined,
    );
  }

  pick(near: Point, steps = 0): void {
    const { spectrum, store } = this.context;
    const picked = spectrum.last && pickEigenvalue(spectrum.last.output, near, steps);
    if (picked)
      store.set({ pick: { re: Number(picked[0].toPrecision(10)), im: Number(picked[1].toPrecision(10)) } });
  }

  step(steps: number): void {
    this.pick(this.eigenvalue ?? [0, 0], this.eigenvalue ? steps : 0);
  }

  /** `labels` names the nodes, where they have names. */
  draw(labels?: string[]): void {
    const { eigenvalue, element } = this;
    show(element, this.context.spectrum.status !== "idle");
    const mode = this.mode.fresh;
    const details = mode
      ? ` · condition number ${mode.condition > 1e13 ? "above 1e13" : formatNumber(mode.condition, 3)} · participation ratio ${formatNumber(mode.participation, 3)} nodes`
      : "";
    const peak = mode && labels ? ` · largest on “${labels[mode.peak]?.slice(0, 60)}”` : "";
    const line = find("output", element);
    setText(
      line,
      eigenvalue
        ? `λ = ${formatComplex(eigenvalue, 5)}${details}${peak}`
        : "Click an eigenvalue in the plane to see its eigenvector.",
    );
    line.title = mode ? `Residual ‖Aψ − λψ‖ = ${formatNumber(mode.residual, 2)}` : "";
    show(find(".clear", element), eigenvalue !== undefined);
    this.activity.draw(this.mode, "Finding the eigenvector");
  }
}
