// The Rust functions, as the main thread calls them. A trap may corrupt an instance's memory, so the instance
// is replaced and the call is tried once more. That is safe, since Rust keeps only what it can recompute.

import * as glue from "../../build/core.js";
import { isRefusal, messageOf } from "./errors.js";

type Call = (...args: unknown[]) => unknown;

function withRetry(call: Call): Call {
  const attempt = (args: unknown[], isLast: boolean): unknown => {
    try {
      return call(...args);
    } catch (error) {
      if (isRefusal(error)) throw error;
      glue.__wbg_reset_state();
      if (isLast) throw new Error(`the computation failed twice (${messageOf(error)})`);
      return attempt(args, true);
    }
  };
  return (...args) => attempt(args, false);
}

export const core = Object.fromEntries(
  Object.entries(glue).map(([name, call]) => [name, withRetry(call as Call)]),
) as typeof glue;
