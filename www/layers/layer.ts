// What a layer of the plane is. A function of the context makes it, and its counterpart in
// src/plot/plane/layers/ draws it. `lattice.ts` and `other.ts` list the standard layers.

import type { AnyLayer, ListedLayer, Table } from "../../build/core.js";
import { type Engine, isStale, type Job } from "../engine/job.js";
import type { Jobs } from "../engine/jobs.js";
import type { RunOptions } from "../engine/pool.js";
import type { Content, Point } from "../figures/canvas.js";
import type { Clock } from "../figures/clock.js";
import type { Highlight } from "../figures/highlight.js";
import type { Animation } from "../figures/player.js";
import type { FileReaderJob } from "../matrix/reader.js";
import type { Subject } from "../matrix/subject.js";
import type { Linked, State } from "../state/state.js";
import type { Store } from "../state/store.js";

/** The input from which layers, figures and controls are planned. A new one is made for every plan. */
export interface Context {
  state: State;
  matrix: Subject;
  store: Store;
  jobs: Jobs;
  clock: Clock;
  highlight: Highlight;
  reader: FileReaderJob;
}

/** Memoises `make` for each context, so that a part of the plan which several others need is made once. */
export function shared<Result>(make: (context: Context) => Result): (context: Context) => Result {
  const cache = new WeakMap<Context, Result>();
  return (context) => {
    if (!cache.has(context)) cache.set(context, make(context));
    return cache.get(context) as Result;
  };
}

/** A table, or a function that computes one on demand. */
export type TableSource = Table | ((pool: Engine["pool"], options: RunOptions) => Promise<Table>);

/**
 * The tables that can be saved as CSV. The keys name the files, and a source that is not ready is undefined.
 * `holds` means the same as in `Content`.
 */
export type Tables = Record<
  string,
  [title: string, source: TableSource | undefined, holds?: Partial<Linked>]
>;

export interface Layer {
  /** The marks that Rust draws, with their legend key and extent, if there is anything to show yet. */
  marks?: AnyLayer;
  /** The jobs that the marks and tables come from. They alone decide whether the layer is stale. */
  jobs?: Job[];
  /** The animation that the marks follow. It is played if no visible figure has one of its own. */
  animation?: Animation;
  /** Whether the marks follow the clock's angle. */
  turns?: boolean;
  /** Whether no colours are coming, so that the plane keeps no room for a colour bar. */
  colourless?: boolean;
  /** Whether the reader has switched the layer off. Its tables can still be exported. */
  hidden?: boolean;
  tables?: Tables;
  /** The settings that the layer shows, for the caption of an export. */
  caption?: string[];
  /** The link values that an export of the layer depends on, as in `Content`. */
  holds?: Partial<Linked>;
  /** A sentence for those who cannot see the plane. */
  description?: string;
  /** Something that the reader should know, shown under the plane and in its export. */
  note?: string;
  /** Returns the layer's value at the pointer, as text. */
  readOut?(at: Point): string | undefined;
  click?(at: Point): void;
  /** Returns a drag handler, if the layer has a handle at this point. */
  grab?(at: Point, pointsPerUnit: number): ((to: Point) => void) | undefined;
  /** Whether a touch drags the layer in any direction, so that the plane does not scroll the page. */
  followsFinger?: boolean;
  /** Moves the pick by this many eigenvalues. */
  step?(steps: number): void;
}

/** Returns the layers' marks in the form that Rust paints. */
export const listed = (layers: Layer[], isFaded: (jobs: Job[]) => boolean = isStale): ListedLayer[] =>
  layers.flatMap(({ marks, jobs = [] }) => (marks ? [{ marks, stale: isFaded(jobs) }] : []));

/** Merges the layers' descriptions, captions, notes and jobs into those of one figure. */
export const aboutLayers = (layers: Layer[]): Omit<Content, "figure"> => ({
  description: layers.flatMap(({ description }) => description ?? []).join(" "),
  caption: layers.flatMap(({ caption }) => caption ?? []),
  note: layers.flatMap(({ note }) => note ?? []).join(" "),
  holds: Object.assign({}, ...layers.map(({ holds }) => holds)),
  jobs: layers.flatMap(({ jobs }) => jobs ?? []),
  fadesItself: true,
});
