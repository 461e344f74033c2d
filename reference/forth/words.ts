import { abs, binary, comparison, effect, flag, floorDiv, unary } from "./effects";
import type { Instruction, Meaning } from "./program";

/** The slides' `transWord`: the Haskell name of each built-in word that has another than its own. */
const TRANSLATIONS = new Map([
  // FORTH-TRANS-ADD
  ["+", "add"],
  // FORTH-TRANS-SUB
  ["-", "sub"],
  // FORTH-TRANS-MUL
  ["*", "mul"],
  // FORTH-TRANS-DIV
  ["/", "div'"],
  // FORTH-TRANS-LT
  ["<", "lt"],
  // FORTH-TRANS-GT
  [">", "gt"],
  // FORTH-TRANS-LE
  ["<=", "le"],
  // FORTH-TRANS-GE
  [">=", "ge"],
  // FORTH-TRANS-EQ
  ["=", "eq"],
  // FORTH-TRANS-NE
  ["<>", "ne"],
  // FORTH-TRANS-OR
  ["or", "or'"],
  // FORTH-TRANS-AND
  ["and", "and'"],
  // FORTH-TRANS-NOT
  ["not", "not'"],
  // FORTH-TRANS-DROP
  ["drop", "drop'"],
  // FORTH-TRANS-2DUP
  ["2dup", "dup2"],
  // FORTH-TRANS-2OVER
  ["2over", "over2"],
]);

/** What the functions of library/shared.hs and library/lecture.hs do. */
const LIBRARY: Readonly<Record<string, Instruction>> = {
  // FORTH-LIB-ADD
  "+": binary((a, b) => a + b),
  // FORTH-LIB-SUB
  "-": binary((a, b) => a - b),
  // FORTH-LIB-MUL
  "*": binary((a, b) => a * b),
  // FORTH-LIB-DIV
  "/": binary((a, b) => floorDiv(a, b)),
  // FORTH-LIB-LT
  "<": comparison((a, b) => a < b),
  // FORTH-LIB-GT
  ">": comparison((a, b) => a > b),
  // FORTH-LIB-LE
  "<=": comparison((a, b) => a <= b),
  // FORTH-LIB-GE
  ">=": comparison((a, b) => a >= b),
  // FORTH-LIB-EQ
  "=": comparison((a, b) => a === b),
  // FORTH-LIB-NE
  "<>": comparison((a, b) => a !== b),
  // FORTH-LIB-OR
  or: binary((a, b) => abs(a) + abs(b)),
  // FORTH-LIB-AND
  and: binary((a, b) => a * b),
  // FORTH-LIB-NOT
  not: unary((a) => flag(a === 0n)),
  // FORTH-LIB-DUP
  dup: (machine) => {
    machine.push(machine.peek(0));
  },
  // FORTH-LIB-DROP
  drop: (machine) => {
    machine.pop();
  },
  // FORTH-LIB-SWAP
  swap: effect((a, b) => [b, a]),
  // FORTH-LIB-OVER
  over: (machine) => {
    machine.push(machine.peek(1));
  },
  // FORTH-LIB-ROT
  rot: effect((a, b, c) => [b, c, a]),
  // FORTH-LIB-2DUP
  "2dup": effect((a, b) => [a, b, a, b]),
  // FORTH-LIB-2OVER, FORTH-E19
  "2over": effect((a, b, c, d) => [a, b, c, d, a, b]),
};

/** FORTH-TRANS-WORD: a word with no mapping keeps its spelling. */
function transWord(word: string): string {
  return TRANSLATIONS.get(word) ?? word;
}

/** The built-in words of the lecture dialect, but for the loop index. */
export const WORDS: ReadonlyMap<string, Meaning> = new Map(
  Object.entries(LIBRARY).map(([word, act]) => [word, { haskell: transWord(word), act }]),
);

/** FORTH-RUN-INDEX */
export const pushIndex: Instruction = (machine) => {
  machine.push(machine.peekReturn(0));
};
