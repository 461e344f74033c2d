import { reserveMemory } from "../common/budget";
import type { Place } from "../common/source";
import type { BaseFunction, BinaryOperator } from "./base";
import type { Data, FoliObject } from "./data";

export const enum Op {
  Push,
  Variable,
  Assign,
  Save,
  Rest,
  Binary,
  /** Binary, on the values of `operand` and `second`. */
  BinaryOnHolders,
  /** BinaryOnHolders, then Test. */
  TestOnHolders,
  Base,
  Read,
  Test,
  Call,
  Return,
  /** Does nothing: a point that can be jumped to before the code behind it exists. */
  Label,
  Halt,
}

const BYTES = 150;

/** One step of the base machine. Instructions form a graph: composition is `next`, and a loop is a cycle. */
export class Instruction {
  /** For Push, the datum; for the instructions on variables, the variable. */
  operand: Data = 0;
  second: FoliObject | undefined = undefined;
  operator: BinaryOperator | undefined = undefined;
  base: BaseFunction | undefined = undefined;
  /** For Test, where 0 leads; for Call, the function's body. */
  target: Instruction = this;
  next: Instruction;

  constructor(
    readonly op: Op,
    /** The step as a trace or a message names it. */
    readonly word: string,
    /** Absent in the superstructure, whose faults are shown at the user's call. */
    readonly place: Place | undefined,
    next?: Instruction,
  ) {
    reserveMemory(BYTES);
    this.next = next ?? this;
  }
}

export const RETURN = new Instruction(Op.Return, "", undefined);
export const HALT = new Instruction(Op.Halt, "", undefined);
