// Section 12's division, for any base. A window is m + 2 digits of the running remainder, where the divisor has m + 1.
import { type Digits, isLess, multiply, subtract, trim } from "./digits";

export interface Guess {
  /** δ */
  readonly trial: number;
  /** d */
  readonly digit: number;
  /** The window less d times the divisor. */
  readonly rest: Digits;
}

export interface Division {
  readonly quotient: Digits;
  readonly remainder: Digits;
}

/** FLAC-DIV-TRIAL, FLAC-DIV-THEOREM-1, FLAC-DIV-ONE-DIGIT-GUESS, FLAC-E9, FLAC-E10 */
function trialDigit(u: Digits, b: Digits, base: number): number {
  const m = b.length - 1;
  return Math.min(Math.floor(((u[m + 1] ?? 0) * base + (u[m] ?? 0)) / b[m]!), base - 1);
}

/** FLAC-DIV-THEOREM-1, FLAC-DIV-THEOREM-2, FLAC-E11: δ is never too small, so it is lowered until it fits. */
export function guess(u: Digits, b: Digits, base: number): Guess {
  const trial = trialDigit(u, b, base);
  let digit = trial;
  let product = multiply([trial], b, base);
  for (; isLess(u, product); digit--) product = subtract(product, b, base);
  return { trial, digit, rest: subtract(u, product, base) };
}

/** FLAC-DIV-NORMALISE, FLAC-DIV-THEOREM-3, FLAC-E9 */
export function normalise(b: Digits, base: number): { factor: number; divisor: Digits } {
  const factor = Math.floor(base / (b.at(-1)! + 1));
  return { factor, divisor: multiply([factor], b, base) };
}

/** FLAC-DIV-SHORT */
function divideByDigit(a: Digits, b: number, base: number): Division {
  const quotient = [...a];
  let rest = 0;
  for (let place = a.length - 1; place >= 0; place--) {
    const part = rest * base + a[place]!;
    quotient[place] = Math.floor(part / b);
    rest = part % b;
  }
  return { quotient: trim(quotient), remainder: trim([rest]) };
}

/** FLAC-DIV-VALUE: `b` is not zero. `observe` is told of each window of a long division. */
export function divide(a: Digits, b: Digits, base: number, observe?: (guess: Guess) => void): Division {
  // FLAC-DIV-SHORT
  if (b.length === 1) return divideByDigit(a, b[0]!, base);
  // FLAC-DIV-NORMALISE
  const { factor, divisor } = normalise(b, base);
  const dividend = multiply([factor], a, base);
  // FLAC-DIV-FIRST-DIGIT, FLAC-E13, FLAC-E15, FLAC-U17: the first window has the digit, zero or not, that the factor
  // carries out of the dividend, so it needs no rule of its own.
  const windows = Math.max(a.length - b.length + 1, 0);
  let rest: Digits = dividend.slice(windows);
  const quotient: number[] = [];
  // FLAC-DIV-LONG
  for (const next of dividend.slice(0, windows).reverse()) {
    const step = guess(trim([next].concat(rest)), divisor, base);
    observe?.(step);
    quotient.push(step.digit);
    rest = step.rest;
  }
  // FLAC-DIV-REMAINDER
  return { quotient: trim(quotient.reverse()), remainder: divideByDigit(rest, factor, base).quotient };
}
