// The line that names the picked eigenvalue, with buttons to step through them.

import type { Mode, NodeValues, Source } from "../../build/core.js";
import type { Job } from "../engine/job.js";
import type { PickLayer } from "../layers/marker.js";
import { formatComplex, formatNumber, formatPower } from "../state/numbers.js";
import type { Store } from "../state/store.js";
import { find, instantiate, setProperty, show } from "../ui/dom.js";
import { term } from "../ui/glossary.js";

const MAX_NAME_LENGTH = 40;

/** The nodes that carry most of the vector, unless it is spread so widely that none stands out. */
function carriers({ heaviest }: Mode, labels: string[] | undefined): string {
  const named = heaviest
    .filter(([, share]) => share >= 0.005)
    .map(([node, share]) => {
      const name = labels ? `“${labels[node]?.slice(0, MAX_NAME_LENGTH)}”` : `node\u00a0${node + 1}`;
      return `${name}\u00a0(${Math.round(100 * share)}\u202f%)`;
    });
  return named.length > 0 ? ` · largest on ${named.join(", ")}` : "";
}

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

  /** With `nodes`, it names those that carry the vector: by their labels, where they have any. */
  draw(hasEigenvalues: boolean, nodes?: { labels?: string[] }): void {
    const { element } = this;
    const [eigenvalue, mode] = [this.layer?.shown, this.layer?.mode.fresh];
    show(element, hasEigenvalues);
    const parts: (string | Node)[] = [
      eigenvalue ? `λ = ${formatComplex(eigenvalue, 5)}` : "Click an eigenvalue for its vector.",
    ];
    if (mode) {
      const nodeCount = formatNumber(mode.participation, 3);
      const prefix = mode.mayBeDefective ? "above " : "";
      parts.push(" · ", this.terms.condition, ` ${prefix}${formatPower(mode.logCondition)}`);
      parts.push(" · ", this.terms.participation, ` ${nodeCount} ${nodeCount === "1" ? "node" : "nodes"}`);
      if (nodes) parts.push(carriers(mode, nodes.labels));
    }
    const line = find("output", element);
    const text = parts.map((part) => (typeof part === "string" ? part : part.textContent)).join("");
    if (line.textContent !== text) line.replaceChildren(...parts);
    setProperty(line, "title", mode ? `Residual ‖Ax − λx‖ = ${formatNumber(mode.residual, 2)}` : "");
    show(find(".clear", element), eigenvalue !== undefined);
  }
}
