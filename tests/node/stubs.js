// Workers that do nothing until a test tells them how their task came out.

import { pageModule } from "./support.js";

const { Pool } = pageModule("engine/pool.ts");

/** Lets every promise that can settle do so. */
export const flush = () => new Promise(setImmediate);

class StubWorker {
  ended = false;

  perform(_task, input, report) {
    return new Promise((resolve) => Object.assign(this, { input, report, resolve }));
  }

  settle(outcome) {
    this.input = undefined;
    this.resolve?.({ memoryBytes: 0, ...outcome });
    return flush();
  }

  end() {
    this.ended = true;
    return this.settle({ kind: "crashed", message: "ended" });
  }
}

/** A pool of stubs on a clock that only `wait` moves. */
export function stubPool(context, cores = 2) {
  context.mock.timers.enable({ apis: ["setTimeout"] });
  const [workers, notices] = [[], []];
  const spawn = () => workers[workers.push(new StubWorker()) - 1];
  const workerOn = (input) => workers.find((worker) => worker.input === input);
  return {
    pool: new Pool(cores, spawn, (notice) => notices.push(notice)),
    workers,
    notices,
    workerOn,
    running: () => workers.flatMap(({ input }) => input ?? []).sort(),
    finish: (input, more) => workerOn(input).settle({ kind: "done", output: `${input} done`, ...more }),
    wait(milliseconds) {
      context.mock.timers.tick(milliseconds);
      return flush();
    },
  };
}
