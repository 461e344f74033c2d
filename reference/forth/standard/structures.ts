import { type Instruction, Label, type Meaning, type Structure } from "../program";
import { byOne, byPoppedStep, countedLoop, type Counting, ifZero, STRUCTURES as LECTURE } from "../structures";
import type { BlockKind } from "../tree";
import { WORDS } from "../words";

function jump(label: Label): Instruction {
  return (machine) => {
    machine.jump(label);
  };
}

/** FORTH-STD-DO, FORTH-STD-PLUS-LOOP: a loop ends when the step crosses the line between limit - 1 and limit. */
function staysOnItsSide(index: bigint, step: bigint, limit: bigint): boolean {
  const distance = BigInt.asIntN(64, index - limit);
  return distance < 0n === distance + step < 0n;
}

/** FORTH-STD-DO */
const DO: Counting = { isEntered: () => true, goesOn: staysOnItsSide };

/** FORTH-STD-QUERY-DO */
const QUERY_DO: Counting = { isEntered: (start, limit) => start !== limit, goesOn: staysOnItsSide };

/** FORTH-STD-LEAVE, FORTH-STD-EXIT */
export const unloop: Instruction = (machine) => {
  machine.popReturn();
  machine.popReturn();
};

export function leave(afterLoop: Label): Meaning {
  return {
    haskell: "leave",
    // FORTH-STD-LEAVE
    act: (machine) => {
      unloop(machine);
      machine.jump(afterLoop);
    },
  };
}

export const STRUCTURES: Readonly<Record<BlockKind, Structure>> = {
  IfThen: LECTURE.IfThen,
  BeginUntil: LECTURE.BeginUntil,
  IfElse: {
    haskell: "ifElse (",
    // FORTH-STD-ELSE
    layout: ({ body, second, after }) => {
      const otherwise = new Label();
      return [ifZero(otherwise), body, jump(after), otherwise, second!];
    },
  },
  BeginAgain: {
    haskell: "again (",
    // FORTH-STD-AGAIN
    layout: ({ body }) => {
      const top = new Label();
      return [top, body, jump(top)];
    },
  },
  BeginRepeat: {
    haskell: "while (",
    // FORTH-STD-WHILE
    layout: ({ body, second, after }) => {
      const top = new Label();
      return [top, body, ifZero(after), second!, jump(top)];
    },
  },
  DoLoop: { haskell: "doLoop (", layout: countedLoop(DO, byOne) },
  DoLoopPlus: { haskell: "doLoopPlus (", layout: countedLoop(DO, byPoppedStep) },
  QueryDoLoop: { haskell: "queryDoLoop (", layout: countedLoop(QUERY_DO, byOne) },
  QueryDoLoopPlus: { haskell: "queryDoLoopPlus (", layout: countedLoop(QUERY_DO, byPoppedStep) },
  Case: {
    haskell: "case' (",
    // FORTH-STD-CASE: when no clause has matched, the selector is dropped.
    layout: ({ body }) => [body, WORDS.get("drop")!.act],
  },
  Of: {
    haskell: "of' (",
    // FORTH-STD-CASE
    layout: ({ body, after, afterOuter }) => {
      const test: Instruction = (machine) => {
        if (machine.pop() === machine.peek(0)) machine.pop();
        else machine.jump(after);
      };
      return [test, body, jump(afterOuter!)];
    },
  },
};
