import { type Instruction, Label, type Meaning, pushing, type Structure } from "../program";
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

/**
 * FORTH-STD-FURTHER-WHILE: a `while` that a `then` ends, with the rest of its loop's test as its body. It leaves a flag
 * for the loop, which goes on at `goOn`. If the loop is to end, the flag for this `while`'s own `if` lies under that.
 */
function furtherWhile(goOn: bigint): Structure["layout"] {
  const afterTest: Instruction = (machine) => {
    if ((machine.pop() === 0n) === (goOn === 0n)) machine.push(goOn);
    else for (const n of [-1n, ~goOn]) machine.push(n);
  };
  return ({ body, after }) => {
    const failed = new Label();
    return [ifZero(failed), body, afterTest, jump(after), failed, pushing(0n), pushing(~goOn)];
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
  BeginWhileUntil: LECTURE.BeginUntil,
  WhileBeforeWhile: { haskell: "whileBeforeWhile (", layout: furtherWhile(-1n) },
  WhileBeforeUntil: { haskell: "whileBeforeUntil (", layout: furtherWhile(0n) },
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
