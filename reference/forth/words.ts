import { abs, binary, comparison, effect, flag, floorDiv, unary } from "./effects";
import type { Instruction, Meaning } from "./program";

/** The slides' `transWord`, on the built-in words. */
function transWord(word: string): string {
  switch (word) {
    // FORTH-TRANS-ADD
    case "+":
      return "add";
    // FORTH-TRANS-SUB
    case "-":
      return "sub";
    // FORTH-TRANS-MUL
    case "*":
      return "mul";
    // FORTH-TRANS-DIV
    case "/":
      return "div'";
    // FORTH-TRANS-LT
    case "<":
      return "lt";
    // FORTH-TRANS-GT
    case ">":
      return "gt";
    // FORTH-TRANS-LE
    case "<=":
      return "le";
    // FORTH-TRANS-GE
    case ">=":
      return "ge";
    // FORTH-TRANS-EQ
    case "=":
      return "eq";
    // FORTH-TRANS-NE
    case "<>":
      return "ne";
    // FORTH-TRANS-OR
    case "or":
      return "or'";
    // FORTH-TRANS-AND
    case "and":
      return "and'";
    // FORTH-TRANS-NOT
    case "not":
      return "not'";
    // FORTH-TRANS-DROP
    case "drop":
      return "drop'";
    // FORTH-TRANS-2DUP
    case "2dup":
      return "dup2";
    // FORTH-TRANS-2OVER
    case "2over":
      return "over2";
    // FORTH-TRANS-WORD
    default:
      return word;
  }
}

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

function builtIn(word: string, act: Instruction): Meaning {
  return {
    act,
    get haskell() {
      return transWord(word);
    },
  };
}

/** The built-in words of the lecture dialect, but for the loop index. */
export const WORDS: ReadonlyMap<string, Meaning> = new Map(
  Object.entries(LIBRARY).map(([word, act]) => [word, builtIn(word, act)]),
);

/** FORTH-RUN-INDEX */
export const pushIndex: Instruction = (machine) => {
  machine.push(machine.peekReturn(0));
};
