import type { Builtin } from "./builtins";
import { add, isLess, multiply, subtract } from "./digits";
import { divide } from "./division";
import type { Node } from "./heap";
import type { Machine } from "./machine";
import {
  BASE,
  checkLength,
  drawInteger,
  drawSmall,
  type Integer,
  isNumber,
  NOT_SMALL,
  readInteger,
  smallValue,
} from "./numbers";
import type { Work } from "./work";

/** The numbers that make up the value, or nothing outside the domain. */
type Operation = (a: Integer, b: Integer, work: Work) => Integer[] | undefined;

/** FLAC-ADD, FLAC-SUB */
function sum(a: Integer, b: Integer): Integer[] {
  if (a.isNegative === b.isNegative) return [{ isNegative: a.isNegative, digits: add(a.digits, b.digits, BASE) }];
  const [lesser, greater] = isLess(a.digits, b.digits) ? [a, b] : [b, a];
  return [{ isNegative: greater.isNegative, digits: subtract(greater.digits, lesser.digits, BASE) }];
}

/** FLAC-SUB */
const difference: Operation = (a, b) => sum(a, { isNegative: !b.isNegative, digits: b.digits });

const product: Operation = (a, b, work) => {
  checkLength(a.digits.length + b.digits.length - 1);
  work.spend((a.digits.length * b.digits.length) / 8);
  // FLAC-MULT
  return [{ isNegative: a.isNegative !== b.isNegative, digits: multiply(a.digits, b.digits, BASE) }];
};

const division: Operation = (a, b, work) => {
  // FLAC-DIV-ZERO
  if (b.digits.length === 0) return undefined;
  work.spend(
    Math.max(0, a.digits.length - b.digits.length + 1) * (b.digits.length === 1 ? 1 : 64 + 3 * b.digits.length),
  );
  const { quotient, remainder } = divide(a.digits, b.digits, BASE);
  // FLAC-DIV-VALUE, FLAC-DIV-SIGNS
  return [
    { isNegative: a.isNegative !== b.isNegative, digits: quotient },
    { isNegative: a.isNegative, digits: remainder },
  ];
};

/** FLAC-BUILTIN-STEP, FLAC-BUILTIN-DELAY */
function apply(operation: Operation, { heap, work }: Machine, first: Node, last: Node): boolean {
  // FLAC-BUILTIN-DELAY: the domain is two numbers.
  if (heap.next(first) !== last || !isNumber(heap.type(first)) || !isNumber(heap.type(last))) return false;
  const [a, b] = [readInteger(heap, first), readInteger(heap, last)];
  work.spend(64 + 2 * (a.digits.length + b.digits.length));
  const value = operation(a, b, work);
  for (const integer of value ?? []) drawInteger(heap, integer);
  return value !== undefined;
}

/** FLAC-ADD, FLAC-SUB, FLAC-MULT: leaves operands of up to three digits to the host's arithmetic, for speed alone. */
function quick(operation: Operation, onSmall: (a: number, b: number) => number): Builtin {
  return (machine, first, last) => {
    const { heap } = machine;
    const a = smallValue(heap, first);
    const b = smallValue(heap, last);
    if (a === NOT_SMALL || b === NOT_SMALL || heap.next(first) !== last) return apply(operation, machine, first, last);
    drawSmall(heap, onSmall(a, b));
    return true;
  };
}

/** FLAC-ADD */
export const ADD = quick(sum, (a, b) => a + b);
/** FLAC-SUB */
export const SUB = quick(difference, (a, b) => a - b);
/** FLAC-MULT */
export const MULT = quick(product, (a, b) => a * b);
/** FLAC-DIV-VALUE */
export const DIV: Builtin = (machine, first, last) => apply(division, machine, first, last);
