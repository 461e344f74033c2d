import type { Budget } from "../common/budget";
import { ProgramError } from "../common/errors";
import { excerpt } from "../common/source";
import { asAtom, asInteger, asObject, asPointer, type Data, equal, type FoliObject } from "./data";
import { isAtom, isInteger, Pointer, show, truth } from "./data";
import { add, charge, divide, multiply, remainder, SLOW, subtract } from "./integers";
import type { State } from "./state";

/** The base functions that take no parameter and call no other function. The paper's X is `state`. */
export type BaseFunction = (state: State, budget: Budget) => void;

/** F(v, w) of a binary operator; the machine takes v and w from STACK. */
export type BinaryOperator = (v: Data, w: Data, budget: Budget) => Data;

/** FOLI-OFFSET */
function offset(p: Data, n: Data, budget: Budget): Pointer {
  return new Pointer(subtract(asPointer(p).address, asInteger(n), budget));
}

/** FOLI-BOOL, FOLI-U2 */
function isTrue(v: Data): boolean {
  return asInteger(v) !== 0;
}

const binaryOperators: Record<string, BinaryOperator> = {
  // FOLI-ADD, FOLI-U4
  "+": (v, w, budget) =>
    isAtom(v) ? add(asInteger(v), asInteger(w), budget) : new Pointer(add(v.address, asInteger(w), budget)),
  // FOLI-SUB, FOLI-U4
  "-": (v, w, budget) => (isAtom(v) ? subtract(asInteger(v), asInteger(w), budget) : offset(v, w, budget)),
  // FOLI-MUL
  "*": (v, w, budget) => multiply(asInteger(v), asInteger(w), budget),
  // FOLI-DIV
  "/": (v, w, budget) => divide(asInteger(v), asInteger(w), budget),
  // FOLI-MOD
  "%": (v, w, budget) => remainder(asInteger(v), asInteger(w), budget),
  // FOLI-ORDER
  "<": (v, w) => truth(asInteger(v) < asInteger(w)),
  // FOLI-ORDER
  ">": (v, w) => truth(asInteger(v) > asInteger(w)),
  // FOLI-ORDER
  "<=": (v, w) => truth(asInteger(v) <= asInteger(w)),
  // FOLI-ORDER
  ">=": (v, w) => truth(asInteger(v) >= asInteger(w)),
  // FOLI-EQ
  "=": (v, w) => truth(equal(v, w)),
  // FOLI-NE, FOLI-E4
  "<>": (v, w) => truth(!equal(v, w)),
  // FOLI-AND
  "^": (v, w) => truth([v, w].map(isTrue).every(Boolean)),
  // FOLI-OR
  "!": (v, w) => truth([v, w].map(isTrue).some(Boolean)),
  "]": offset,
};

/** FOLI-OUT-CHAR, FOLI-U7: the paper's CHAR. */
function char(v: Data): string {
  const code = asInteger(v);
  if (code < 0 || code > 127) throw new ProgramError("undefined", `${excerpt(show(code))} is not an ASCII code`);
  return String.fromCharCode(Number(code));
}

const baseFunctions: Record<string, BaseFunction> = {
  // FOLI-NOT
  "#"({ stack }) {
    stack.push(truth(!isTrue(stack.pop())));
  },
  // FOLI-NIL
  NIL({ stack, vars }) {
    stack.push(vars.NIL);
  },
  // FOLI-CAR, FOLI-E7
  CAR({ stack, heap }) {
    stack.push(heap.read(asPointer(stack.pop())));
  },
  // FOLI-STORE
  "<+"({ stack, heap }) {
    heap.write(asPointer(stack.pop()), stack.pop());
  },
  // FOLI-NUMBER
  NUMBER({ stack }) {
    stack.push(truth(isInteger(stack.pop())));
  },
  // FOLI-ATOM
  ATOM({ stack }) {
    stack.push(truth(isAtom(stack.pop())));
  },
  // FOLI-GET
  ">-"({ stack }) {
    stack.push(asObject(stack.pop()).value);
  },
  // FOLI-SET, FOLI-UPDATE
  "<-"({ stack }) {
    const variable = asObject(stack.pop());
    variable.value = stack.pop();
  },
  // FOLI-FREE
  "&"({ stack, free }) {
    stack.push(free);
  },
  // FOLI-SET-FREE
  "->&"(state) {
    state.free = asPointer(state.stack.pop());
  },
  // FOLI-SPACE, FOLI-U15
  SPACE({ stack, vars }) {
    stack.push(vars.object("SP"));
  },
  // FOLI-OUT-ATOM, FOLI-SPACE
  "<<A"({ stack, output }, budget) {
    const atom = asAtom(stack.pop());
    if (isInteger(atom)) charge(atom, budget, SLOW);
    const text = show(atom);
    output.append(text === "SP" ? " " : text);
  },
  // FOLI-OUT-CHAR
  "<<C"({ stack, output }) {
    output.append(char(stack.pop()));
  },
  // FOLI-NEWLINE
  ";"({ output }) {
    output.append(char(13));
  },
  // FOLI-STOP
  STOP() {
    throw new ProgramError("undefined", "the program stopped, and so has no value");
  },
};

export const BINARY_OPERATORS: ReadonlyMap<string, BinaryOperator> = new Map(Object.entries(binaryOperators));
export const BASE_FUNCTIONS: ReadonlyMap<string, BaseFunction> = new Map(Object.entries(baseFunctions));

/** FOLI-U11 */
export function isBaseName(name: string): boolean {
  return BINARY_OPERATORS.has(name) || BASE_FUNCTIONS.has(name) || name === ">>";
}

/** FOLI-U8: auxiliary in the paper, so a program may define this name for itself. */
export function drop({ stack }: State): void {
  stack.pop();
}

/** FOLI-SAVE */
export function save({ stack, back }: State, variable: FoliObject): void {
  back.push(variable.value);
  variable.value = stack.pop();
}

/** FOLI-REST, FOLI-E8 */
export function rest({ back }: State, variable: FoliObject): void {
  variable.value = back.pop();
}
