import assert from "node:assert/strict";
import { test } from "node:test";
import { flush, stubPool } from "./stubs.js";

const background = { priority: "background" };

test("five pins leave a worker free for the live sample, and there are never more than cores + 1", async (t) => {
  const { pool, workers, running, finish } = stubPool(t);
  for (const pin of ["a", "b", "c", "d", "e"]) pool.run("solve", pin, background);
  assert.deepEqual(running(), ["a", "b"]);
  pool.run("solve", "live", { priority: "live" });
  pool.run("solve", "view");
  assert.deepEqual(running(), ["a", "b", "live"]);
  await finish("a");
  assert.deepEqual(running(), ["b", "live", "view"]);
  for (const input of ["b", "live", "view"]) await finish(input);
  assert.deepEqual(running(), ["c", "d"]);
  assert.equal(workers.length, 3);
});

test("large tasks take turns, and one over the whole budget runs alone", async (t) => {
  const { pool, running, finish } = stubPool(t, 8);
  for (const input of ["a", "b", "c"]) pool.run("solve", input, { bytes: 256e6 });
  pool.run("solve", "huge", { bytes: 2e9 });
  assert.deepEqual(running(), ["a", "b"]);
  await finish("a");
  assert.deepEqual(running(), ["b", "c"]);
  await finish("b");
  await finish("c");
  assert.deepEqual(running(), ["huge"]);
});

test("a live sample that has to wait pushes the newest pin aside, which runs again later", async (t) => {
  const { pool, running, finish, wait, notices } = stubPool(t);
  const pins = ["a", "b"].map((pin) => pool.run("solve", pin, { ...background, bytes: 256e6 }));
  pool.run("solve", "live", { priority: "live", bytes: 256e6 });
  assert.deepEqual(running(), ["a", "b"]);
  await wait(400);
  assert.deepEqual(running(), ["a", "live"]);
  for (const input of ["live", "a", "b"]) await finish(input);
  assert.deepEqual(await Promise.all(pins), ["a done", "b done"]);
  assert.deepEqual(notices, []);
});

test("cancelling ends running tasks, and starts none of those cancelled with them", async (t) => {
  const { pool, workers } = stubPool(t);
  const cancels = [1, 2, 3, 4].map(() => new AbortController());
  const results = cancels.map(({ signal }, index) => pool.run("solve", index, { ...background, signal }));
  for (const cancel of cancels) cancel.abort();
  for (const { reason } of await Promise.allSettled(results)) assert.equal(reason.name, "AbortError");
  await flush();
  assert.deepEqual(
    workers.map(({ ended }) => ended),
    [true, true],
  );
});

test("a task whose worker dies is tried once more, and a refusal is not", async (t) => {
  const { pool, workerOn, finish, notices } = stubPool(t);
  const once = pool.run("solve", "once");
  await workerOn("once").end();
  await finish("once");
  assert.equal(await once, "once done");
  assert.match(notices[0], /replaced/);

  const twice = assert.rejects(pool.run("solve", "twice"), /failed twice/);
  await workerOn("twice").end();
  await workerOn("twice").end();
  await twice;

  const refused = assert.rejects(pool.run("solve", "bad"), /too large/);
  const worker = workerOn("bad");
  await worker.settle({ kind: "refused", message: "too large" });
  await refused;
  assert.equal(worker.ended, false);
});

test("a worker whose memory has grown is ended", async (t) => {
  const { pool, workers, finish } = stubPool(t);
  pool.run("solve", "large");
  await finish("large", { memoryBytes: 1e8 });
  assert.equal(workers[0].ended, true);
});
