import type { Budget } from "../common/budget";
import { complete } from "../common/deep";
import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";
import { excerpt } from "../common/source";
import { rest, save } from "./base";
import type { FoliObject } from "./data";
import { type Instruction, Op } from "./instruction";
import { Linker } from "./linker";
import { CAPACITY, type State } from "./state";
import type { Program } from "./syntax";

/** Told of each step when it is done; `depth` counts the calls that it stands in. */
export type Observer = (word: string, depth: number) => void;

/** The base machine. Pending calls are kept in an array, so Foli's recursion does not use JavaScript's. */
export class Machine {
  private readonly superstructure: Linker;

  constructor(readonly state: State) {
    this.superstructure = Linker.superstructure(state.vars);
  }

  /** FOLI-PROGRAM: applies a program to the state. */
  run({ definitions, expressions }: Program, budget: Budget, observe?: Observer): void {
    const linker = new Linker(this.state.vars, definitions, this.superstructure);
    this.apply(linker.program(expressions), budget, observe);
  }

  private apply(first: Instruction, budget: Budget, observe: Observer | undefined): void {
    const { state } = this;
    const { stack } = state;
    const calls: Instruction[] = [];
    let step = first;
    try {
      for (;;) {
        budget.spend();
        let { next } = step;
        switch (step.op) {
          // FOLI-INT, FOLI-QUOTE-ATOM
          case Op.Push:
            stack.push(step.operand);
            break;
          // FOLI-VAR, FOLI-E7
          case Op.Variable:
            stack.push((step.operand as FoliObject).value);
            break;
          // FOLI-ASSIGN, FOLI-UPDATE
          case Op.Assign:
            (step.operand as FoliObject).value = stack.pop();
            break;
          // FOLI-NEW
          case Op.Save:
            save(state, step.operand as FoliObject);
            break;
          // FOLI-OLD
          case Op.Rest:
            rest(state, step.operand as FoliObject);
            break;
          // FOLI-BINARY: the top is the right operand.
          case Op.Binary: {
            const w = stack.pop();
            stack.push(step.operator!(stack.pop(), w, budget));
            break;
          }
          case Op.Base:
            step.base!(state, budget);
            break;
          // FOLI-READ, FOLI-E9: the item is the parameter of a quotation.
          case Op.Read:
            next = complete(this.superstructure.quote(state.input.pop(), step.place, next));
            break;
          // FOLI-COND, FOLI-E10, FOLI-U3: only the integer 0 is false.
          case Op.Test:
            if (stack.pop() === 0) next = step.target;
            break;
          // FOLI-DEF
          case Op.Call:
            if (calls.length === CAPACITY) throw new ProgramError("limit", beyond(CAPACITY, "calls are pending"));
            observe?.(step.word, calls.length);
            calls.push(step);
            step = step.target.next;
            continue;
          // FOLI-DEF
          case Op.Return:
            if (calls.length === 0) return;
            step = calls.pop()!.next;
            continue;
          case Op.Label:
            break;
        }
        observe?.(step.word, calls.length);
        step = next;
      }
    } catch (error) {
      throw error instanceof ProgramError ? blame(error, step, calls) : error;
    }
  }
}

/** Places a fault at the last word of the user's own text that led to it. */
function blame({ kind, message }: ProgramError, step: Instruction, calls: readonly Instruction[]): ProgramError {
  const own = step.place === undefined ? (calls.findLast(({ place }) => place !== undefined) ?? step) : step;
  const words = own === step ? excerpt(step.word) : `${step.word} inside ${excerpt(own.word)}`;
  return new ProgramError(kind, kind === "limit" ? message : `${words}: ${message}`, own.place);
}
