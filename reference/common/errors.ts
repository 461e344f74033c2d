import type { Place } from "./source";

/**
 * Why a program has no answer: it is not in the grammar (`syntax`), breaks a context rule (`static`), runs into a
 * state that the paper gives no value (`undefined`), or exhausts a budget (`limit`).
 */
export type ErrorKind = "syntax" | "static" | "undefined" | "limit";

/** The program is at fault. Any other exception from an engine is the engine's own bug. */
export class ProgramError extends Error {
  constructor(
    readonly kind: ErrorKind,
    message: string,
    readonly place?: Place,
  ) {
    super(message);
  }
}

/** A request's params are malformed in a way that their schema cannot express. */
export class InvalidParams extends Error {}

/** The host's own refusals (call stack, string, array, Map and BigInt sizes) are limits, not bugs. */
export function asLimit(error: unknown): unknown {
  const isHostLimit =
    error instanceof RangeError &&
    /call stack|string length|array length|maximum size|BigInt size|allocation failed/i.test(error.message);
  return isHostLimit ? new ProgramError("limit", `too large or too deeply nested (${error.message})`) : error;
}
