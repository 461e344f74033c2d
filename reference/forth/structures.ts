import type { Machine } from "./machine";
import { type BlockTerm, type Instruction, Label, type Layout, type Structure } from "./program";
import type { LectureBlock } from "./tree";

/** FORTH-LIB-IF, FORTH-LIB-UNTIL: pops a flag, and goes to the label if it is 0. */
export function ifZero(label: Label): Instruction {
  return (machine) => {
    if (machine.pop() === 0n) machine.jump(label);
  };
}

/** What tells one kind of `do` loop from another. */
export interface Counting {
  readonly isEntered: (start: bigint, limit: bigint) => boolean;
  readonly goesOn: (index: bigint, step: bigint, limit: bigint) => boolean;
}

/** FORTH-LIB-DO */
export const byOne = (): bigint => 1n;

/** FORTH-LIB-PLUS-LOOP */
export const byPoppedStep = (machine: Machine): bigint => machine.pop();

/** FORTH-LIB-DO, FORTH-LIB-PLUS-LOOP: `limit start` move to the return stack, and stay there while the loop runs. */
export function countedLoop({ isEntered, goesOn }: Counting, stepOf: (machine: Machine) => bigint) {
  return ({ body, after }: BlockTerm): Layout => {
    const top = new Label();
    const enter: Instruction = (machine) => {
      const start = machine.pop();
      const limit = machine.pop();
      if (isEntered(start, limit)) {
        machine.pushReturn(limit);
        machine.pushReturn(start);
      } else machine.jump(after);
    };
    const repeat: Instruction = (machine) => {
      const step = stepOf(machine);
      const index = machine.popReturn();
      if (goesOn(index, step, machine.peekReturn(0))) {
        machine.pushReturn(machine.cell(index + step));
        machine.jump(top);
      } else machine.popReturn();
    };
    return [enter, top, body, repeat];
  };
}

/** FORTH-LIB-DO, FORTH-LIB-PLUS-LOOP: whatever the sign of the step. */
const belowLimit = (index: bigint, step: bigint, limit: bigint): boolean => index + step < limit;

export const STRUCTURES: Readonly<Record<LectureBlock, Structure>> = {
  IfThen: {
    // FORTH-TRANS-IF
    haskell: "ifThen (",
    // FORTH-LIB-IF, FORTH-E14
    layout: ({ body, after }) => [ifZero(after), body],
  },
  BeginUntil: {
    // FORTH-TRANS-UNTIL, FORTH-E21, FORTH-EX-SQRTI
    haskell: "until' (",
    // FORTH-LIB-UNTIL, FORTH-EX-SQRTI, FORTH-E22
    layout: ({ body }) => {
      const top = new Label();
      return [top, body, ifZero(top)];
    },
  },
  DoLoop: {
    // FORTH-TRANS-DO, FORTH-EX-FACTORIAL
    haskell: "doLoop (\\ i ->",
    // FORTH-LIB-DO, FORTH-EX-FACTORIAL
    layout: countedLoop({ isEntered: (start, limit) => start < limit, goesOn: belowLimit }, byOne),
  },
  DoLoopPlus: {
    // FORTH-TRANS-PLUS-LOOP
    haskell: "doLoopPlus (\\ i ->",
    // FORTH-LIB-PLUS-LOOP
    layout: countedLoop({ isEntered: () => true, goesOn: belowLimit }, byPoppedStep),
  },
};
