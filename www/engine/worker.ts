// The script of a worker, which runs one task at a time on its own instance of the module.

import { initSync } from "../../build/core.js";
import { isRefusal } from "./errors.js";
import { memories, type Reply, type Request, tasks } from "./protocol.js";

const memoryBytes = (): number => [...memories].reduce((sum, { buffer }) => sum + buffer.byteLength, 0);
const reply = (message: Reply): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Request>) => {
  if ("module" in data) {
    memories.add(initSync({ module: data.module }).memory);
    const holdUntilEnded = (): Promise<never> => new Promise(() => reply({ kind: "alive" }));
    // Without Web Locks, the page notices only a crash that raises an error.
    navigator.locks?.request(data.lock, holdUntilEnded).catch(() => {});
    return;
  }
  try {
    const output = (tasks[data.task] as (input: unknown) => unknown)(data.input);
    reply({ kind: "done", output, memoryBytes: memoryBytes() });
  } catch (error) {
    if (isRefusal(error)) {
      reply({ kind: "refused", message: error.message, memoryBytes: memoryBytes() });
    } else {
      reply({ kind: "crashed", message: String(error) });
    }
  }
});
