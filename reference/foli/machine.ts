import type { Budget } from "../common/budget";
import { complete } from "../common/deep";
import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";
import { excerpt } from "../common/source";
import { rest, save } from "./base";
import type { Data, FoliObject } from "./data";
import { HALT, type Instruction, Op } from "./instruction";
import { Linker } from "./linker";
import { shortcut } from "./shortcuts";
import type { State } from "./state";
import type { Program } from "./syntax";

/** Told of each step when it is done; `depth` counts the calls that it stands in. */
export type Observer = (word: string, depth: number) => void;

/** Steps are made in batches, which keeps the budget and the observer out of the machine's loop. */
const BATCH = 1024;

const STEPS_PER_SCATTERED_CELL = 50;

/** The most that STACK, BACK, HEAP or the pending calls may each hold. */
const CAPACITY = 10_000_000;

function checkCapacity(size: number, what: string): void {
  if (size > CAPACITY) throw new ProgramError("limit", beyond(CAPACITY, what));
}

/** FOLI-COND, FOLI-U3: only the integer 0 is false. */
function isFalse(guard: Data): boolean {
  return typeof guard === "number" && guard === 0;
}

/** FOLI-BINARY */
function onHolders({ operator, operand, second }: Instruction, budget: Budget): Data {
  return operator!((operand as FoliObject).value, second!.value, budget);
}

/** The base machine. Pending calls are kept in an array, so Foli's recursion does not use JavaScript's. */
export class Machine {
  private readonly superstructure: Linker;
  private calls: Instruction[] = [];
  private scatteredCells = 0;

  constructor(
    readonly state: State,
    private readonly observe?: Observer,
  ) {
    this.superstructure = Linker.superstructure(state.vars, observe === undefined ? shortcut : (step) => step);
  }

  /** Applies a program to the state. */
  run({ definitions, expressions }: Program, budget: Budget): void {
    const { observe } = this;
    let step = this.superstructure.extended(definitions).program(expressions);
    this.calls = [];
    while (step !== HALT) {
      const { word } = step;
      const depth = this.calls.length;
      const count = observe !== undefined || budget.maxSteps - budget.steps < BATCH ? 1 : BATCH;
      this.checkLimits(step, count, budget);
      step = this.advance(step, count, budget);
      if (word !== "") observe?.(word, depth);
    }
  }

  /** Makes `count` steps from `step` on, and returns the one that comes next. */
  private advance(step: Instruction, count: number, budget: Budget): Instruction {
    const { state, calls } = this;
    const { stack } = state;
    try {
      for (let left = count | 0; left > 0; left--) {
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
          case Op.BinaryOnHolders:
            stack.push(onHolders(step, budget));
            break;
          case Op.TestOnHolders:
            if (isFalse(onHolders(step, budget))) next = step.target;
            break;
          case Op.Base:
            step.base!(state, budget);
            break;
          // FOLI-READ, FOLI-E9: the item is the parameter of a quotation.
          case Op.Read:
            next = complete(this.superstructure.quote(state.input.pop(), step.place, next));
            break;
          // FOLI-COND, FOLI-E10
          case Op.Test:
            if (isFalse(stack.pop())) next = step.target;
            break;
          // FOLI-DEF
          case Op.Call:
            calls.push(step);
            next = step.target.next;
            break;
          // FOLI-DEF
          case Op.Return:
            next = calls.pop()!.next;
            break;
          case Op.Label:
            break;
          case Op.Halt:
            return step;
        }
        step = next;
      }
      return step;
    } catch (error) {
      throw this.blame(error, step);
    }
  }

  private checkLimits(step: Instruction, count: number, budget: Budget): void {
    const { stack, back, heap } = this.state;
    try {
      budget.spend(count + (heap.scattered - this.scatteredCells) * STEPS_PER_SCATTERED_CELL);
      this.scatteredCells = heap.scattered;
      checkCapacity(stack.size, "items on STACK");
      checkCapacity(back.size, "items on BACK");
      checkCapacity(heap.size, "cells in HEAP");
      checkCapacity(this.calls.length, "pending calls");
    } catch (error) {
      throw this.blame(error, step);
    }
  }

  /** Places a fault at the last word of the user's own text that led to it. */
  private blame(error: unknown, step: Instruction): unknown {
    if (!(error instanceof ProgramError)) return error;
    const { kind, message } = error;
    const own = step.place === undefined ? (this.calls.findLast(({ place }) => place !== undefined) ?? step) : step;
    const words = own === step ? excerpt(step.word) : `${step.word} inside ${excerpt(own.word)}`;
    return new ProgramError(kind, kind === "limit" ? message : `${words}: ${message}`, own.place);
  }
}
