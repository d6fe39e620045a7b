// A ring on the plane: around a picked eigenvalue, or at the point where the resolvent is probed.

import type { Complex64, Probe } from "../../build/core.js";
import { core } from "../engine/core.js";
import type { Latest } from "../engine/latest.js";
import type { Point } from "../ui/canvas.js";
import type { Spectrum } from "./eigenvalues.js";
import type { Layer, Scene } from "./layer.js";

const rounded = ([re, im]: Point, digits: number): { re: number; im: number } => ({
  re: Number(re.toPrecision(digits)),
  im: Number(im.toPrecision(digits)),
});

export interface PickLayer extends Layer {
  /** The eigenvalue nearest to the state's pick, among those on the plane. */
  eigenvalue: Complex64 | undefined;
  /** The same for the reader, with no rounding noise. */
  shown: Complex64 | undefined;
  /** Its eigenvector. */
  mode: Latest<"findMode">;
  step(steps: number): void;
}

/** `labels` names the nodes, where they have names. */
export function pickLayer(scene: Scene, spectrum: Spectrum, n: number, labels: string[] = []): PickLayer {
  const { state, store, jobs } = scene;
  const { last } = spectrum;
  const nearest = (near: Point, steps: number): Complex64 | undefined =>
    last && core.pickEigenvalue(last.output, near, steps);
  const pick = (near: Point, steps = 0): void => {
    const picked = nearest(near, steps);
    if (picked) store.set({ pick: rounded(picked, 10) });
  };
  const eigenvalue = state.pick ? nearest([state.pick.re, state.pick.im], 0) : undefined;
  const task = eigenvalue && last && spectrum.current ? { source: last.input, eigenvalue } : undefined;
  const bytes = core.solveBytes(n);
  const mode = jobs.latest("findMode", task, { doing: "finding the eigenvector", bytes });
  return {
    eigenvalue,
    shown: mode.fresh?.eigenvalue ?? (eigenvalue && last && core.withoutNoise(last.output, eigenvalue)),
    mode,
    marks: eigenvalue && { marker: { at: eigenvalue } },
    jobs: eigenvalue && [spectrum],
    tables: { eigenvector: mode.fresh && { eigenvector: [mode.fresh.vector, labels] } },
    click: pick,
    step: (steps) => (eigenvalue ? pick(eigenvalue, steps) : pick([0, 0])),
  };
}

export function probeLayer({ store }: Scene, { at }: Probe): Layer {
  return {
    marks: { marker: { at, label: "probed point" } },
    click: (point) => store.set({ at: rounded(point, 8) }),
  };
}
