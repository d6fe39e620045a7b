// The tasks that a worker can run, and the messages between the page and its workers.

import * as core from "../../build/core.js";
import * as reader from "../../build/reader.js";

/** The memories of the modules that this worker has started. */
export const memories = new Set<WebAssembly.Memory>();

function openFile({ module, ...task }: reader.ReadTask & { module: WebAssembly.Module }): reader.FileReading {
  memories.add(reader.initSync({ module }).memory);
  return reader.openFile(task);
}

export const tasks = {
  assess: core.assess,
  doubleMatrix: core.doubleMatrix,
  findFieldOfValues: core.findFieldOfValues,
  findGrowths: core.findGrowths,
  findLocal: core.findLocal,
  findMode: core.findMode,
  findOutliers: core.findOutliers,
  findOverlaps: core.findOverlaps,
  kick: core.kick,
  layOutByStress: core.layOutByStress,
  layOutGraph: core.layOutGraph,
  localise: core.localise,
  mapDensity: core.mapDensity,
  mapSingularValues: core.mapSingularValues,
  measureGap: core.measureGap,
  openFile,
  reduce: core.reduce,
  removeNode: core.removeNode,
  smooth: core.smooth,
  solve: core.solve,
  solveExactly: core.solveExactly,
  spread: core.spread,
  survey: core.survey,
  tally: core.tally,
  traceEdge: core.traceEdge,
  writeMatrix: core.writeMatrix,
};

export type TaskName = keyof typeof tasks;
export type Input<Name extends TaskName> = Parameters<(typeof tasks)[Name]>[0];
export type Output<Name extends TaskName> = ReturnType<(typeof tasks)[Name]>;

export type Request = { module: WebAssembly.Module; lock: string } | { task: TaskName; input: unknown };

/** The fraction of a task that is done. Rust posts this message directly. */
export type Progress = number;

export type Outcome =
  | { kind: "done"; output: unknown; memoryBytes: number }
  /** The task rejected its input, and the worker can be used again. */
  | { kind: "refused"; message: string; memoryBytes: number }
  | { kind: "crashed"; message: string };

/** "Alive" says that the worker holds its lock, and will until it ends. */
export type Reply = Outcome | { kind: "alive" };
