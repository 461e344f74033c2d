// Numbers as graphs. A long number's digits hang on a floor, the lowest first, and the upper bits of the TYPE of its
// service node hold their number, negated for a negative number.
import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";
import { type Digits, trim } from "./digits";
import { At, type Heap, type Node, Type } from "./heap";

export const BASE = 256;

/** The length of a number takes one word, as in the paper. */
const MAX_DIGITS = 65_535;
const MAX_DECIMAL_DIGITS = Math.ceil(MAX_DIGITS * Math.log10(BASE));
const LENGTH_SHIFT = 3;

export interface Integer {
  readonly isNegative: boolean;
  readonly digits: Digits;
}

/** FLAC-MATCH-NUMBER */
export function isNumber(type: Type): boolean {
  return type === Type.Digit || type === Type.Number;
}

/** FLAC-NUM-SHARE, FLAC-NUM-EQUAL */
export function signedLength(heap: Heap, service: Node): number {
  return heap.type(service) >> LENGTH_SHIFT;
}

export function checkLength(digits: number): void {
  if (digits > MAX_DIGITS) throw new ProgramError("limit", `a number has ${beyond(MAX_DIGITS, "digits of base 256")}`);
}

/** FLAC-DIV-INTACT: the built-ins work on a copy of the digits. */
export function readInteger(heap: Heap, node: Node): Integer {
  const inf = heap.inf(node);
  if (heap.type(node) === Type.Digit) return { isNegative: inf < 0, digits: trim([Math.abs(inf)]) };
  return { isNegative: signedLength(heap, inf) < 0, digits: heap.floor(inf).map((digit) => heap.inf(digit)) };
}

/** FLAC-NUM-DIGITS, FLAC-E12: the paper's NEW_NUMB. */
export function drawInteger(heap: Heap, { isNegative, digits }: Integer): void {
  const sign = isNegative ? -1 : 1;
  checkLength(digits.length);
  if (digits.length < 2) {
    heap.draw(Type.Digit, sign * (digits[0] ?? 0));
    return;
  }
  const root = heap.draw(Type.Digit, 0);
  heap.draw(Type.Service, 1);
  for (const digit of digits) heap.draw(Type.Digit, digit);
  hang(heap, root, sign * digits.length);
}

/** FLAC-NUM-OPAQUE, FLAC-NUM-SHARE: the root is no bracket, so no predicate goes down to the digits. */
function hang(heap: Heap, root: Node, length: number): void {
  heap.lower(root);
  heap.setType(root, Type.Number);
  heap.setType(heap.inf(root), Type.Service | (length << LENGTH_SHIFT));
}

/** Stands for any term but a number of at most three digits. */
export const NOT_SMALL = 1 << 24;

/**
 * FLAC-NUM-DIGITS: the value of a number of at most three digits, whose sums and products the host computes exactly.
 */
export function smallValue(heap: Heap, node: Node): number {
  const { nodes } = heap;
  const type = nodes[node | At.TYPE]!;
  if (type === Type.Digit) return nodes[node | At.INF]!;
  if (type !== Type.Number) return NOT_SMALL;
  const service = nodes[node | At.INF]!;
  const length = signedLength(heap, service);
  if (length > 3 || length < -3) return NOT_SMALL;
  let value = 0;
  for (let digit = nodes[service | At.PREV]!; digit !== service; digit = nodes[digit | At.PREV]!)
    value = value * BASE + nodes[digit | At.INF]!;
  return length < 0 ? -value : value;
}

/** FLAC-NUM-DIGITS: `drawInteger` for a safe integer. */
export function drawSmall(heap: Heap, value: number): void {
  const root = heap.draw(Type.Digit, value | 0);
  if (value < BASE && value > -BASE) return;
  heap.draw(Type.Service, 1);
  let length = 0;
  for (let rest = Math.abs(value); rest > 0; rest = (rest - (rest & 255)) / BASE, length++)
    heap.draw(Type.Digit, rest & 255);
  hang(heap, root, value < 0 ? -length : length);
}

/** FLAC-NUM-DIGITS, FLAC-U4: the paper's Calc, from decimal text. */
export function drawDecimal(heap: Heap, text: string): void {
  if (text.length < 8) {
    drawSmall(heap, Number(text));
    return;
  }
  const isNegative = text.startsWith("-");
  if (text.length > MAX_DECIMAL_DIGITS + 1) checkLength(Infinity);
  const hex = BigInt(text.slice(isNegative ? 1 : 0)).toString(16);
  drawInteger(heap, { isNegative, digits: [...Buffer.from(hex.length % 2 === 0 ? hex : `0${hex}`, "hex").reverse()] });
}

/** FLAC-NUM-DIGITS */
export function decimalOf(heap: Heap, node: Node): string {
  const value = smallValue(heap, node);
  if (value !== NOT_SMALL) return String(value);
  const { isNegative, digits } = readInteger(heap, node);
  return `${isNegative ? "-" : ""}${BigInt(`0x${Buffer.from(digits).reverse().toString("hex")}`)}`;
}
