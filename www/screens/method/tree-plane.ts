// The plane of the screens that shake the endless tree.

import type { Complex64 } from "../../../build/core.js";
import { core } from "../../engine/core.js";
import { densityLayer } from "../../layers/density.js";
import { type Changes, latticeLayers } from "../../layers/lattice.js";
import type { Context, Layer } from "../../layers/layer.js";
import { modelOf, type State } from "../../state/state.js";

/** How far outside the edge λ starts: the long arrow is then so many times as long as on the edge. */
export const OUTSIDE = 1.2;

/** The λ that the reader has chosen, if any. */
export const chosenPoint = ({ at }: State): Complex64 | undefined => (at ? [at.re, at.im] : undefined);

export function treeLayers(context: Context, changes: Changes): Layer[] {
  const { state } = context;
  // Room to drag λ outside the edge.
  const beside = (degrees: number): Complex64 => core.pointOfWave(modelOf(state), degrees, OUTSIDE);
  const room: Layer = { marks: { bounds: { corners: [beside(90), beside(270)] } } };
  // The endless tree has no outlier, and a pin's edge would be a second one to drag across.
  const bulk: State = { ...state, pins: [], hide: [...state.hide, "outlier", "outlier-dot"] };
  // With its own colours the plane raises no curve over a segment, where λ needs the imaginary axis.
  const colours = densityLayer(context);
  return latticeLayers(
    { ...context, state: bulk },
    { ...changes, colours, extra: [...(changes.extra ?? []), room] },
  );
}
