// Tells errors that are caused by bad input from those that are caused by a crash.

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** A worker died. Unlike a refusal, this may not happen on another try. */
export class WorkerCrash extends Error {}

/** Rust refuses bad input with a plain Error. Any other, such as a trap, leaves its instance unusable. */
export const isRefusal = (error: unknown): error is Error =>
  error instanceof Error && error.constructor === Error;
