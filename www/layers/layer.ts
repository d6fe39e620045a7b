// What a layer of the plane is. Each kind is a function of the scene in a file of this folder,
// and has a twin in src/plot/plane/layers/ that draws it.

import type { AnyLayer, Table } from "../../build/core.js";
import type { Engine, Job } from "../engine/job.js";
import type { Jobs } from "../engine/jobs.js";
import type { RunOptions } from "../engine/pool.js";
import type { State } from "../state/state.js";
import type { Store } from "../state/store.js";
import type { Point } from "../ui/canvas.js";

/** What layers and views are made from, afresh after every change. */
export interface Scene {
  state: State;
  store: Store;
  jobs: Jobs;
}

/** A table, or what computes one when it is asked for. */
export type TableSource = Table | ((pool: Engine["pool"], options: RunOptions) => Promise<Table>);

/** What can be saved as CSV. The keys name the files. */
export type Tables = Partial<
  Record<
    | "eigenvalues"
    | "density"
    | "pseudospectrum"
    | "cuts"
    | "eigenvector"
    | "gaps"
    | "profile"
    | "wave"
    | "motion"
    | "scatter"
    | "spacings"
    | "ratios"
    | "rightmost"
    | "localisation"
    | "footprint",
    TableSource
  >
>;

export interface Layer {
  /** What Rust draws, with its legend key and extent. Absent while there is nothing to show. */
  marks?: AnyLayer;
  /** The jobs that the marks and tables come from. They alone decide whether it is out of date. */
  jobs?: Job[];
  /** Whether the marks change with time, so that every frame needs drawing. */
  moving?: boolean;
  /** Says that no colours are coming, so that the plane keeps no room for their bar. */
  colourless?: boolean;
  /** Switched off by the reader. Its tables can still be exported. */
  hidden?: boolean;
  tables?: Tables;
  /** The settings that it shows, for the caption of an export. */
  caption?: string[];
  /** A sentence for those who cannot see the plane. */
  description?: string;
  /** Something that the reader should know, shown in a corner of the plane. */
  note?: string;
  /** Its value under the pointer. */
  readOut?(at: Point): string | undefined;
  click?(at: Point): void;
  /** `zoom` is in points to a unit. Returns what follows the pointer, if there is a handle here. */
  grab?(at: Point, zoom: number): ((to: Point) => void) | undefined;
  /** Moves its pick by so many eigenvalues. */
  step?(steps: number): void;
}
