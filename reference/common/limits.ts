import { ProgramError } from "./errors";
import type { Source } from "./source";

/** The limits that all engines share. docs/limits.md explains them. */
export const LIMITS = {
  /** Characters in one source text. */
  sourceLength: 16_000_000,
  /** Tokens in one source text. */
  tokens: 4_000_000,
  /** Tokens that one grammar match may hold: those directly inside one pair of brackets, or in one top-level item. */
  itemTokens: 250_000,
  /** Brackets or blocks inside one another in a source text. */
  nesting: 200_000,
  /** Bits in an integer. */
  integerBits: 1 << 22,
  /** Characters that a run may return through the protocol. */
  outputLength: 8_000_000,
} as const;

/** `what` completes "more than 1,000 …", as in "nested brackets". */
export function beyond(limit: number, what: string): string {
  return `more than ${String(limit).replace(/\B(?=(\d{3})+$)/g, ",")} ${what}`;
}

export function checkSourceLength(source: Source): void {
  if (source.text.length > LIMITS.sourceLength) {
    const message = `the text has ${beyond(LIMITS.sourceLength, "characters")}`;
    throw new ProgramError("limit", message, { source, offset: 0 });
  }
}

/** `length` is that of all the text in one protocol answer so far. */
export function checkAnswerLength(length: number): void {
  if (length > LIMITS.outputLength) {
    throw new ProgramError("limit", `the answer has ${beyond(LIMITS.outputLength, "characters")}`);
  }
}
