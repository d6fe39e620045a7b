// What a companion view is, and what it is given.

import type { Plane, Source, Table } from "../../build/core.js";
import type { Job, Latest } from "../engine/latest.js";
import type { Pool } from "../engine/pool.js";
import { latticeOf, type State, whyNoSample } from "../state/state.js";
import type { Store } from "../state/store.js";
import type { Point } from "../ui/canvas.js";

export interface Context {
  store: Store;
  pool: Pool;
  /** The eigenvalues on the plane. */
  spectrum: Latest<"solve">;
  /** To be called when a result has come: further work may depend on it, and it must be drawn. */
  changed(): void;
}

export interface Subject {
  source: Source | undefined;
  n: number;
  /** Why there is no source. */
  absence: string | undefined;
}

export const subjectOf = (view: View, state: State): Subject =>
  view.subject?.(state) ?? { source: latticeOf(state), n: state.n, absence: whyNoSample(state) };

/** What can be saved. The keys of the tables name their files. */
export interface Exports {
  eigenvalues?: Table;
  density?: Table;
  cuts?: Table;
  eigenvector?: Table;
  matrix?: Source;
  /** Of the user's file, where the matrix comes from one. */
  fileName?: string;
  /** How many samples a measurement rests on. */
  samples?: number;
}

export interface View {
  /** The work that the view is waiting for. */
  readonly jobs: Job[];
  /** Asks for what the state needs. Only the visible view is asked. */
  request(state: State): void;
  /** Stops all work. */
  leave(): void;
  draw(state: State): void;

  /** The matrix whose eigenvalues the plane shows, where that is not the sampled lattice. */
  subject?(state: State): Subject;
  /** The plane in words, where the law's description does not fit. */
  describe?(state: State): string;
  /** What the view adds to the plane, or changes in it. */
  decorate?(state: State, plane: Plane): Partial<Plane>;
  /** What the view adds to the exports, or changes in them. */
  exports?(state: State): Exports;
  click?(at: Point): void;
  /** `zoom` is in points to a unit. Returns what follows the pointer, if there is a handle here. */
  grab?(at: Point, zoom: number): ((to: Point) => void) | undefined;
  /** Moves the pick by so many eigenvalues. */
  step?(steps: number): void;
}
