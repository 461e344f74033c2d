import { abs, binary, comparison, effect, flag, floorDiv, unary } from "../effects";
import { type Machine, undefinedBecause } from "../machine";
import { type Instruction, type Meaning, pushing } from "../program";
import { WORDS as LECTURE } from "../words";
import { MEMORY } from "./memory";
import { OUTPUT } from "./output";

/** Words by their Forth names, each with its name in library/standard.hs and what it does. */
export type Table = Readonly<Record<string, readonly [haskell: string, act: Instruction]>>;

const SHARED = "+ - * < > <= >= = <> dup drop swap over rot 2dup 2over".split(" ");

const unsigned = (n: bigint): bigint => BigInt.asUintN(64, n);

function quotientTooLarge(): never {
  throw undefinedBecause("the quotient does not fit in a cell");
}

/** FORTH-STD-DIVISION: the remainder and the floored quotient. */
function divide(a: bigint, b: bigint): [remainder: bigint, quotient: bigint] {
  const quotient = floorDiv(a, b);
  if (BigInt.asIntN(64, quotient) !== quotient) quotientTooLarge();
  return [a - quotient * b, quotient];
}

/** FORTH-STD-STACK: pops the operand of `pick` or `roll`, which must name an item of the stack. */
function popDepth(machine: Machine): number {
  const depth = Number(machine.pop());
  machine.peek(depth);
  return depth;
}

function roll(machine: Machine): void {
  const depth = popDepth(machine);
  machine.budget.spend(depth >> 4);
  // FORTH-STD-STACK
  machine.push(machine.stack.splice(-1 - depth, 1)[0]!);
}

/** An instruction that pushes what it reads from the machine. */
function reading(read: (machine: Machine) => bigint): Instruction {
  return (machine) => {
    machine.push(read(machine));
  };
}

const STACK: Table = {
  // FORTH-STD-STACK
  "-rot": ["unrot", effect((a, b, c) => [c, a, b])],
  // FORTH-STD-STACK
  nip: ["nip", binary((_, b) => b)],
  // FORTH-STD-STACK
  tuck: ["tuck", effect((a, b) => [b, a, b])],
  // FORTH-STD-STACK
  "?dup": ["queryDup", effect((a) => (a === 0n ? [a] : [a, a]))],
  "2drop": [
    "drop2",
    // FORTH-STD-STACK
    (machine) => {
      machine.pop();
      machine.pop();
    },
  ],
  // FORTH-STD-STACK
  "2swap": ["swap2", effect((a, b, c, d) => [c, d, a, b])],
  // FORTH-STD-STACK
  "2rot": ["rot2", effect((a, b, c, d, e, f) => [c, d, e, f, a, b])],
  // FORTH-STD-STACK
  depth: ["depth", reading(({ stack }) => BigInt(stack.length))],
  // FORTH-STD-STACK
  pick: ["pick", reading((machine) => machine.peek(popDepth(machine)))],
  roll: ["roll", roll],
};

// FORTH-STD-ARITHMETIC
const ARITHMETIC: Table = {
  negate: ["negate", unary((a) => -a)],
  abs: ["abs", unary(abs)],
  min: ["min", binary((a, b) => (a < b ? a : b))],
  max: ["max", binary((a, b) => (a < b ? b : a))],
  "1+": ["increment", unary((a) => a + 1n)],
  "1-": ["decrement", unary((a) => a - 1n)],
  "2*": ["twice", unary((a) => a * 2n)],
  "2/": ["halve", unary((a) => a >> 1n)],
};

// FORTH-STD-DIVISION
const DIVISION: Table = {
  "/": ["div'", binary((a, b) => divide(a, b)[1])],
  mod: ["mod", binary((a, b) => divide(a, b)[0])],
  "/mod": ["divMod", effect(divide)],
  "*/": ["scale", effect((a, b, c) => [divide(a * b, c)[1]])],
  "*/mod": ["scaleMod", effect((a, b, c) => divide(a * b, c))],
};

// FORTH-STD-COMPARISON
const COMPARISON: Table = {
  true: ["true", pushing(-1n)],
  false: ["false", pushing(0n)],
  "0=": ["eq0", unary((a) => flag(a === 0n))],
  "0<>": ["ne0", unary((a) => flag(a !== 0n))],
  "0<": ["lt0", unary((a) => flag(a < 0n))],
  "0>": ["gt0", unary((a) => flag(a > 0n))],
  "0<=": ["le0", unary((a) => flag(a <= 0n))],
  "0>=": ["ge0", unary((a) => flag(a >= 0n))],
  "u<": ["ltUnsigned", comparison((a, b) => unsigned(a) < unsigned(b))],
  "u>": ["gtUnsigned", comparison((a, b) => unsigned(a) > unsigned(b))],
  within: ["within", effect((a, low, high) => [flag(unsigned(a - low) < unsigned(high - low))])],
};

// FORTH-STD-BITWISE
const BITWISE: Table = {
  and: ["and'", binary((a, b) => a & b)],
  or: ["or'", binary((a, b) => a | b)],
  xor: ["xor", binary((a, b) => a ^ b)],
  invert: ["invert", unary((a) => ~a)],
  lshift: ["lshift", binary((a, n) => a << (n & 63n))],
  rshift: ["rshift", binary((a, n) => unsigned(a) >> (n & 63n))],
};

export function meaningsOf(table: Table): [string, Meaning][] {
  return Object.entries(table).map(([word, [haskell, act]]) => [word, { haskell, act }]);
}

/** The words that may stand anywhere, at the top level too. */
export const WORDS: ReadonlyMap<string, Meaning> = new Map([
  ...[...LECTURE].filter(([word]) => SHARED.includes(word)),
  ...[STACK, ARITHMETIC, DIVISION, COMPARISON, BITWISE, MEMORY, OUTPUT].flatMap(meaningsOf),
]);
