import type { Budget } from "../common/budget";
import { ProgramError } from "../common/errors";
import { beyond, LIMITS } from "../common/limits";
import type { Place } from "../common/source";

/** A natural is a `number` exactly when it is at most 2^53 - 1, so `===` compares naturals and none is rounded. */
export type Natural = number | bigint;

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
/** About how many bits of arithmetic take the time of one step. */
const BITS_PER_STEP = 16;

/** GAMMA-MODEL */
export function isNatural(value: unknown): value is Natural {
  return typeof value === "number" || typeof value === "bigint";
}

function tooLarge(place?: Place): ProgramError {
  return new ProgramError("limit", `a number has ${beyond(LIMITS.integerBits, "bits")}`, place);
}

/** GAMMA-EXACT */
const normal = (n: bigint): Natural => (n > MAX_SAFE ? n : Number(n));
const bitsOf = (n: bigint): number => n.toString(16).length * 4;

/** Pays for a result of long arithmetic. */
function counted(n: bigint, budget: Budget): Natural {
  const bits = bitsOf(n);
  if (bits > LIMITS.integerBits) throw tooLarge();
  budget.spend(Math.ceil(bits / BITS_PER_STEP));
  return normal(n);
}

export function parseNatural(digits: string, place: Place): Natural {
  if (digits.replace(/^0+/, "").length > LIMITS.integerBits * Math.log10(2)) throw tooLarge(place);
  return normal(BigInt(digits));
}

/** GAMMA-MODEL, GAMMA-EXACT */
export function plus(a: Natural, b: Natural, budget: Budget): Natural {
  if (typeof a === "number" && typeof b === "number" && a + b <= MAX_SAFE) return a + b;
  // GAMMA-EXACT
  return counted(BigInt(a) + BigInt(b), budget);
}

/** GAMMA-MODEL, GAMMA-EXACT */
export function times(a: Natural, b: Natural, budget: Budget): Natural {
  if (typeof a === "number" && typeof b === "number" && a * b <= MAX_SAFE) return a * b;
  // GAMMA-EXACT
  return counted(BigInt(a) * BigInt(b), budget);
}

/** GAMMA-MODEL, GAMMA-EXACT */
export function divides(a: Natural, b: Natural, budget: Budget): boolean {
  // GAMMA-MODEL: 0 divides only 0.
  if (a === 0) return b === 0;
  if (typeof a === "number" && typeof b === "number") return b % a === 0;
  return BigInt(counted(BigInt(b), budget)) % BigInt(a) === 0n;
}

/** GAMMA-MODES: the divisors of a positive number, built up from its prime factors. */
export function divisorsOf(n: Natural, budget: Budget): Natural[] {
  const divisors: Natural[] = [1];
  let rest = n;
  for (let trial = 2; rest > 1; trial += trial === 2 ? 1 : 2) {
    budget.spend();
    const prime = times(trial, trial, budget) > rest ? rest : trial;
    const withoutPrime = divisors.length;
    while (divides(prime, rest, budget)) {
      rest = typeof rest === "number" ? rest / Number(prime) : normal(rest / BigInt(prime));
      budget.spend(withoutPrime);
      for (const divisor of divisors.slice(-withoutPrime)) divisors.push(times(divisor, prime, budget));
    }
  }
  return divisors;
}
