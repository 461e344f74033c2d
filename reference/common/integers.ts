import type { Budget } from "./budget";
import { ProgramError } from "./errors";
import { beyond, LIMITS } from "./limits";
import type { Place } from "./source";

/** The longest decimal numeral that is within the limit on integers. */
export const MAX_DIGITS = Math.floor(LIMITS.integerBits * Math.log10(2));

export function tooLarge(place?: Place): ProgramError {
  return new ProgramError("limit", `an integer has ${beyond(LIMITS.integerBits, "bits")}`, place);
}

/** A long integer costs steps by its length, so that a budget bounds time and memory. */
export function chargeLong(n: bigint, budget: Budget, stepsPerWord: number): void {
  let bits = 128;
  while (BigInt.asIntN(bits, n) !== n) {
    if (bits >= LIMITS.integerBits) throw tooLarge();
    bits *= 2;
  }
  budget.spend((bits / 64) * stepsPerWord);
}
