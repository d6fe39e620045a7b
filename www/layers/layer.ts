// What a layer of the plane is: a function of the context, with a twin in src/plot/plane/layers/ that draws it.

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

/** What layers, figures and controls are planned from. It is made afresh after every change. */
export interface Context {
  state: State;
  matrix: Subject;
  store: Store;
  jobs: Jobs;
  clock: Clock;
  highlight: Highlight;
  reader: FileReaderJob;
}

/** Makes a part of a plan that several others share, and that is worked out once for each context. */
export function shared<Result>(make: (context: Context) => Result): (context: Context) => Result {
  const made = new WeakMap<Context, Result>();
  return (context) => {
    if (!made.has(context)) made.set(context, make(context));
    return made.get(context) as Result;
  };
}

/** A table, or what computes one when it is asked for. */
export type TableSource = Table | ((pool: Engine["pool"], options: RunOptions) => Promise<Table>);

/**
 * What can be saved as CSV. The keys name the files. A table that is not ready is undefined.
 * `holds` is as for a figure's content.
 */
export type Tables = Record<
  string,
  [title: string, source: TableSource | undefined, holds?: Partial<Linked>]
>;

export interface Layer {
  /** What Rust draws, with its legend key and extent. Absent while there is nothing to show. */
  marks?: AnyLayer;
  /** The jobs that the marks and tables come from. They alone decide whether it is out of date. */
  jobs?: Job[];
  /** For marks that follow the clock's moment, even while no figure in sight does. */
  animation?: Animation;
  /** Whether the marks follow the clock's angle. */
  turns?: boolean;
  /** Says that no colours are coming, so that the plane keeps no room for their bar. */
  colourless?: boolean;
  /** Switched off by the reader. Its tables can still be exported. */
  hidden?: boolean;
  tables?: Tables;
  /** The settings that it shows, for the caption of an export. */
  caption?: string[];
  /** As for a figure's content. */
  holds?: Partial<Linked>;
  /** A sentence for those who cannot see the plane. */
  description?: string;
  /** Something that the reader should know, shown under the plane and in its export. */
  note?: string;
  /** Its value under the pointer. */
  readOut?(at: Point): string | undefined;
  click?(at: Point): void;
  /** `zoom` is in points to a unit. Returns what follows the pointer, if there is a handle here. */
  grab?(at: Point, zoom: number): ((to: Point) => void) | undefined;
  /** Whether a finger takes hold whichever way it moves, so that the plane does not scroll the page. */
  followsFinger?: boolean;
  /** Moves its pick by so many eigenvalues. */
  step?(steps: number): void;
}

/** What Rust paints of these layers. */
export const listed = (layers: Layer[], isFaded: (jobs: Job[]) => boolean = isStale): ListedLayer[] =>
  layers.flatMap(({ marks, jobs = [] }) => (marks ? [{ marks, stale: isFaded(jobs) }] : []));

/** What is said of a figure that is made of these layers. */
export const aboutLayers = (layers: Layer[]): Omit<Content, "figure"> => ({
  description: layers.flatMap(({ description }) => description ?? []).join(" "),
  caption: layers.flatMap(({ caption }) => caption ?? []),
  note: layers.flatMap(({ note }) => note ?? []).join(" "),
  holds: Object.assign({}, ...layers.map(({ holds }) => holds)),
  jobs: layers.flatMap(({ jobs }) => jobs ?? []),
  fadesItself: true,
});
