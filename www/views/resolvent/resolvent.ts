// Resolvent: a small graph that is shaken, then the tree, and then the density that follows.

import type { Scene } from "../../layers/layer.js";
import { moveProbe } from "../../layers/marker.js";
import { formatComplex, parseComplex } from "../../state/numbers.js";
import { topicOf } from "../../state/topics.js";
import { find, setFieldValue } from "../../ui/dom.js";
import type { Context, Plan, View } from "../view.js";
import type { WaveFigures } from "../wave.js";
import { DensityTopic } from "./density.js";
import { ShakeTopic } from "./shake.js";
import { TreeTopic } from "./tree.js";

export class ResolventView implements View {
  private readonly shake: ShakeTopic;
  private readonly tree: TreeTopic;
  private readonly density: DensityTopic;
  private readonly field = find<HTMLInputElement>("#at-field");

  constructor(context: Context, wave: WaveFigures) {
    this.shake = new ShakeTopic(context);
    this.tree = new TreeTopic(context, wave);
    this.density = new DensityTopic(context);
    const { field } = this;
    field.addEventListener("change", () => {
      const at = parseComplex(field.value);
      field.setCustomValidity(at ? "" : "Must be a number such as 2 or 1 + 0.5i.");
      if (at) moveProbe(context.store, at);
      else field.reportValidity();
    });
  }

  plan(scene: Scene): Plan {
    const name = topicOf(scene.state);
    const topic = name === "shake" ? this.shake : name === "tree" ? this.tree : undefined;
    if (topic) setFieldValue(this.field, formatComplex(topic.pointOf(scene.state)));
    const plan = (topic ?? this.density).plan(scene);
    const charts = [this.density.section, this.density.convergence];
    return { ...plan, further: charts.filter((chart) => !plan.figures.includes(chart)) };
  }
}
