// Works out from a state all that is to be drawn. Only the jobs of what is visible are asked for.

import { maxEigenSize } from "../build/constants.js";
import { formsOfLaw } from "./controls/formula.js";
import type { Content } from "./figures/canvas.js";
import type { Animation } from "./figures/player.js";
import type { Context, Layer } from "./layers/layer.js";
import { subjectOf } from "./matrix/subject.js";
import { type Sight, type ViewportClass, whatIsInSight } from "./navigation/sight.js";
import { type Control, type ControlPlan, type Figure, PLANE } from "./screens/screen.js";
import { viewOf } from "./screens/screens.js";

export interface Plan {
  context: Context;
  sight: Sight;
  layers: Layer[];
  /** The visible figures, other than the plane. */
  figures: Figure[];
  contents: Map<Figure, () => Content | string>;
  controls: Map<Control, ControlPlan>;
  /** The one figure that is animated, if any. */
  moving: { figure: Figure; animation: Animation } | undefined;
  /** The values of `data-for` that apply. */
  conditions: string[];
}

/** While the Export dialog is open, all the screen's figures are planned, visible or not. */
export function makePlan(
  given: Omit<Context, "matrix">,
  viewport: ViewportClass,
  isExporting: boolean,
): Plan {
  const { state, jobs, reader } = given;
  jobs.use("file", () => reader);
  const matrix = viewOf(state)?.fixedGraph?.(state) ?? subjectOf(state, reader.file);
  const context = { ...given, matrix };
  const sight = whatIsInSight(state, viewport, matrix.source !== undefined);
  const shown = [...sight.large, ...sight.small];
  const wanted = isExporting ? [...new Set([...shown, ...sight.offered])] : shown;

  const layers = wanted.includes(PLANE) ? [...sight.view.layers(context), { note: matrix.problem }] : [];
  const contents = new Map(wanted.map((figure) => [figure, figure.plan(context)]));
  const controls = Object.values(sight.controls).flat();
  const animated = shown.find(({ animation }) => animation) ?? (shown.includes(PLANE) ? PLANE : undefined);
  const animation = animated?.animation?.(context) ?? layers.find((layer) => layer.animation)?.animation;
  const kinds = [matrix.kind, ...(state.source === "lattice" ? [] : ["other"]), `on-${state.screen}`];
  return {
    context,
    sight,
    layers,
    figures: shown.filter((figure) => figure !== PLANE),
    contents,
    controls: new Map(controls.map((control) => [control, control.plan?.(context) ?? {}])),
    moving: animated && animation && { figure: animated, animation },
    conditions: [
      ...kinds,
      ...(matrix.n <= maxEigenSize ? ["solved"] : []),
      ...formsOfLaw(state),
      ...((sight.words && sight.view.conditions?.(context)) || []),
    ],
  };
}
