import assert from "node:assert/strict";
import { test } from "node:test";
import { flush, stubPool } from "./stubs.js";
import { pageModule } from "./support.js";

const { Latest } = pageModule("engine/latest.ts");
const { Jobs } = pageModule("engine/jobs.ts");
const { isBusy, isStale } = pageModule("engine/job.ts");
const { BatchJob } = pageModule("engine/batch-job.ts");
const { runInOrder } = pageModule("engine/batches.ts");

function stubJob(context) {
  const stubs = stubPool(context);
  const job = new Latest({ pool: stubs.pool, changed() {} }, "solve");
  return { ...stubs, job, want: (input, cost) => job.want(input, { doing: "solving", cost }) };
}

test("the latest request wins, and an earlier result is shown as stale on the way", async (t) => {
  const { job, want, running, finish } = stubJob(t);
  for (const input of ["a", "b", "c"]) want(input);
  assert.deepEqual(running(), ["a"]);
  await finish("a");
  assert.deepEqual([job.last.output, job.fresh, isStale([job])], ["a done", undefined, true]);
  assert.deepEqual(running(), ["c"]);
  await finish("c");
  assert.deepEqual([job.fresh, isStale([job]), isBusy([job])], ["c done", false, false]);
});

test("an outdated task is ended once patience runs out, and slow work waits for rest", async (t) => {
  const { want, running, wait } = stubJob(t);
  want("a");
  want("b");
  await wait(400);
  assert.deepEqual(running(), ["b"]);
  want(undefined);
  await wait(400);
  want("c", "slow");
  await wait(150);
  want("d", "slow");
  await wait(150);
  assert.deepEqual(running(), []);
  await wait(100);
  assert.deepEqual(running(), ["d"]);
});

test("a quick run that was overtaken does not replace the later result", async (t) => {
  const { job, want, finish } = stubJob(t);
  for (const input of ["a", "b", "c"]) want(input, "quick");
  await finish("b");
  await finish("a");
  assert.equal(job.last.output, "b done");
});

test("a stopped job stays stale until it is resumed, and a failed one shows nothing", async (t) => {
  const { job, want, running, finish, workerOn } = stubJob(t);
  want("a");
  await finish("a");
  want("b");
  workerOn("b").report(0.5);
  assert.equal(job.progress, 0.5);
  job.stop();
  await flush();
  assert.deepEqual([running(), job.last.output, isStale([job]), isBusy([job])], [[], "a done", true, true]);
  job.resume();
  await workerOn("b").settle({ kind: "refused", message: "too large" });
  assert.deepEqual(
    [job.status, job.error, job.last, isBusy([job])],
    ["failed", "too large", undefined, false],
  );
});

test("a job that is not asked for again is released, and a sibling's result is not computed twice", async (t) => {
  const { pool, running, finish, wait } = stubPool(t);
  const jobs = new Jobs({ pool, changed() {} });
  const ask = (inputs) =>
    jobs.round(() => Object.entries(inputs).map(([name, input]) => jobs.latest("solve", input, { name })));
  ask({ live: "a", other: "b" });
  await finish("a");
  const [, pin] = ask({ live: "c", pin: "a" });
  await wait(400);
  assert.deepEqual([pin.fresh, running(), jobs.active.length], ["a done", ["c"], 2]);
});

async function stubBatches(context, end) {
  const stubs = stubPool(context);
  const [accepted, failures] = [[], []];
  const halt = runInOrder({
    first: 0,
    end,
    size: 2,
    workers: 2,
    delay: 0,
    compute: (first, count, signal) => stubs.pool.run("tally", `${first}+${count}`, { signal }),
    accept: (part, done) => accepted.push([part, done]),
    fail: (error) => failures.push(error.message),
  });
  await stubs.wait(1);
  return { ...stubs, accepted, failures, halt };
}

test("batches are handed over in order, whichever ends first", async (t) => {
  const { finish, accepted } = await stubBatches(t, 5);
  await finish("2+2");
  await finish("4+1");
  assert.deepEqual(accepted, []);
  await finish("0+2");
  assert.deepEqual(accepted, [
    ["0+2 done", 2],
    ["2+2 done", 4],
    ["4+1 done", 5],
  ]);
});

test("only a few batches wait behind a slow one", async (t) => {
  const { finish, running } = await stubBatches(t, 1000);
  for (let first = 2; first <= 16; first += 2) await finish(`${first}+2`);
  assert.deepEqual(running(), ["0+2"]);
});

test("halted batches deliver nothing more, and their workers are ended", async (t) => {
  const { finish, running, wait, halt, accepted, failures } = await stubBatches(t, 100);
  halt();
  await finish("0+2");
  await wait(400);
  assert.deepEqual([accepted, failures, running()], [[], [], []]);
});

test("the first failure halts the batches, and is reported once", async (t) => {
  const { workerOn, running, failures } = await stubBatches(t, 100);
  for (const input of running()) await workerOn(input).settle({ kind: "refused", message: input });
  assert.deepEqual([failures, running()], [["0+2"], []]);
});

test("a long job that is left and wanted again goes on, and new input starts afresh", async (t) => {
  const { pool, running, finish, wait } = stubPool(t, 1);
  class Counting extends BatchJob {
    batches(input) {
      const compute = (first, _, signal) => pool.run("tally", `${input}${first}`, { signal });
      return { end: 4, size: 1, compute };
    }
  }
  const job = new Counting({ pool, changed() {} });
  job.want("a");
  await wait(400);
  await finish("a0");
  job.release();
  await wait(400);
  assert.deepEqual([job.current, running()], [false, []]);
  job.want("a");
  await wait(400);
  assert.deepEqual([job.parts, job.progress, running()], [["a0 done"], 0.25, ["a1"]]);
  job.want("b");
  await wait(400);
  await wait(400);
  assert.deepEqual([job.parts, running()], [[], ["b0"]]);
});
