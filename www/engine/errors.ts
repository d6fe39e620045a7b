export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A worker that died, which may not happen again. */
export class Crash extends Error {}

/** Rust refuses input with a plain Error. Anything else, such as a trap, leaves its instance unusable. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && error.constructor === Error;
