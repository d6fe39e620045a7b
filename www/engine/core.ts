// The Rust functions, as the main thread calls them. A trap leaves an instance's memory in any
// state, so the instance is replaced and the call made again. Rust keeps only what it can recompute.

import * as glue from "../../build/core.js";
import { isRefusal, messageOf } from "./errors.js";

type Call = (...values: unknown[]) => unknown;

function guarded(call: Call): Call {
  const attempt = (values: unknown[], isLast: boolean): unknown => {
    try {
      return call(...values);
    } catch (error) {
      if (isRefusal(error)) throw error;
      glue.__wbg_reset_state();
      if (isLast) throw new Error(`the computation failed twice (${messageOf(error)})`);
      return attempt(values, true);
    }
  };
  return (...values) => attempt(values, false);
}

export const core = Object.fromEntries(
  Object.entries(glue).map(([name, call]) => [name, guarded(call as Call)]),
) as typeof glue;
