// A ring on the plane: around a picked eigenvalue, or at the point where the resolvent is probed.

import type { Complex64 } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import type { Point } from "../figures/canvas.js";
import { roundTo } from "../state/numbers.js";
import type { Store } from "../state/store.js";
import { spectrumOf } from "./eigenvalues.js";
import { type Context, type Layer, shared } from "./layer.js";

const rounded = ([re, im]: Point, digits: number): { re: number; im: number } => ({
  re: Number(re.toPrecision(digits)),
  im: Number(im.toPrecision(digits)),
});

interface PickLayer extends Layer {
  /** The eigenvalue nearest to the state's pick, among those on the plane. */
  eigenvalue: Complex64 | undefined;
  /** The same eigenvalue for display, with rounding noise removed. */
  shown: Complex64 | undefined;
  /** The job that finds its eigenvector. */
  mode: Latest<"findMode">;
  step(steps: number): void;
}

/** Picks the eigenvalue nearest to a point (or else the rightmost), or one `steps` further on. */
export function pickNear(context: Context, near?: Point, steps = 0): void {
  const values = spectrumOf(context).last?.output;
  const picked = values && core.pickEigenvalue(values, near, steps);
  if (picked) context.store.set({ pick: rounded(picked, 10) });
}

export const pickOf = shared((context): PickLayer => {
  const { state, jobs } = context;
  const [{ n, labels = [] }, spectrum] = [context.matrix, spectrumOf(context)];
  const { last } = spectrum;
  const eigenvalue =
    state.pick && last ? core.pickEigenvalue(last.output, [state.pick.re, state.pick.im], 0) : undefined;
  const task = eigenvalue && last && spectrum.current ? { source: last.input, eigenvalue } : undefined;
  const bytes = core.solveBytes(n);
  const mode = jobs.latest("findMode", task, { doing: "finding the eigenvector", bytes });
  return {
    eigenvalue,
    shown: mode.fresh?.eigenvalue ?? (eigenvalue && last && core.withoutNoise(last.output, eigenvalue)),
    mode,
    marks: eigenvalue && { marker: { at: eigenvalue } },
    jobs: eigenvalue && [spectrum],
    tables: state.pick
      ? { eigenvector: ["Eigenvector", mode.fresh && { eigenvector: [mode.fresh.vector, labels] }] }
      : {},
    click: (at) => pickNear(context, at),
    step: (steps) => pickNear(context, eigenvalue, eigenvalue ? steps : 0),
  };
});

export function moveProbe(store: Store, to: Point): void {
  store.set({ at: rounded(to, 8), circling: false });
}

/** Rounds a point to about a pixel, since further digits would only lengthen the link. */
export const toPixel = (point: Point, pointsPerUnit: number): Point =>
  point.map((part) => roundTo(part, 1 / pointsPerUnit)) as Point;

export function dragProbe(store: Store, to: Point): void {
  store.setDragging("at");
  moveProbe(store, to);
}

/** Returns the probe's marker, which a drag anywhere moves. `snap` may pull it to a special point. */
export function probeLayer(
  { store }: Context,
  at: Complex64,
  snap: (point: Point, pointsPerUnit: number) => Point | undefined = () => undefined,
): Layer {
  return {
    marks: { marker: { at, label: "𝜆: drag it" } },
    click: (point) => moveProbe(store, point),
    followsFinger: true,
    grab: (_, pointsPerUnit) => (point) =>
      dragProbe(store, snap(point, pointsPerUnit) ?? toPixel(point, pointsPerUnit)),
  };
}
