// The line that names the picked eigenvalue, with buttons to step through them.

import type { NodeValues, Source } from "../../build/core.js";
import type { Job } from "../engine/job.js";
import type { PickLayer } from "../layers/marker.js";
import { formatComplex, formatNumber } from "../state/numbers.js";
import type { Store } from "../state/store.js";
import { find, instantiate, show } from "../ui/dom.js";
import { term } from "../ui/glossary.js";

/** Past this, a condition number is itself only rounding. */
const LARGEST_CONDITION = 1e13;

/** The picked eigenvector, for a graph's nodes, and the jobs that it comes from. */
export function eigenvectorOf(
  { mode }: PickLayer,
  belongs: (source: Source) => boolean,
): { values: NodeValues; jobs: Job[] } {
  const vector = mode.last && belongs(mode.last.input.source) ? mode.last.output.vector : undefined;
  return { values: vector ? { eigenvector: vector } : "nothing", jobs: vector ? [mode] : [] };
}

export class Picker {
  private readonly element = instantiate("#picker-template");
  private readonly terms = {
    condition: term("condition", "condition number"),
    participation: term("participation", "participation ratio"),
  };
  private layer: PickLayer | undefined;

  constructor(store: Store, host: Element) {
    host.replaceWith(this.element);
    find(".previous", this.element).addEventListener("click", () => this.layer?.step(-1));
    find(".next", this.element).addEventListener("click", () => this.layer?.step(1));
    find(".clear", this.element).addEventListener("click", () => {
      find(".next", this.element).focus();
      store.set({ pick: null });
    });
  }

  /** The buttons act on the newest layer, even before a frame has shown it. */
  follow(layer: PickLayer): void {
    this.layer = layer;
  }

  /** `labels` names the nodes, where they have names. */
  draw(hasEigenvalues: boolean, labels?: string[]): void {
    const { element } = this;
    const [eigenvalue, mode] = [this.layer?.eigenvalue, this.layer?.mode.fresh];
    show(element, hasEigenvalues);
    const parts: (string | Node)[] = [
      eigenvalue
        ? `λ = ${formatComplex(mode?.eigenvalue ?? eigenvalue, 5)}`
        : "Click an eigenvalue in the plane to see its eigenvector.",
    ];
    if (mode) {
      const prefix = mode.condition > LARGEST_CONDITION ? "above " : "";
      const condition = formatNumber(Math.min(mode.condition, LARGEST_CONDITION), 3);
      parts.push(" · ", this.terms.condition, ` ${prefix}${condition}`);
      parts.push(" · ", this.terms.participation, ` ${formatNumber(mode.participation, 3)} nodes`);
      if (labels) parts.push(` · largest on “${labels[mode.peak]?.slice(0, 60)}”`);
    }
    const line = find("output", element);
    const text = parts.map((part) => (typeof part === "string" ? part : part.textContent)).join("");
    if (line.textContent !== text) line.replaceChildren(...parts);
    line.title = mode ? `Residual ‖Av − λv‖ = ${formatNumber(mode.residual, 2)}` : "";
    show(find(".clear", element), eigenvalue !== undefined);
  }
}
