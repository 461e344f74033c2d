import { FoliObject } from "./data";
import { Instruction, Op, RETURN } from "./instruction";

// For speed only: each rewrite gives fewer instructions with the same effect on the state. A trace does without them.

/** A call of a function that only pushes a constant becomes that push. */
function inlineConstant(call: Instruction): Instruction {
  const body = call.target.next;
  if (call.op !== Op.Call || body.op !== Op.Push || body.next !== RETURN) return call;
  return Object.assign(new Instruction(Op.Push, call.word, call.place, call.next), { operand: body.operand });
}

/** A constant guard is decided at once. */
function decideGuard(push: Instruction): Instruction {
  const test = push.next;
  if (push.op !== Op.Push || test.op !== Op.Test) return push;
  return push.operand === 0 ? test.target : test.next;
}

/** Where a step's datum is kept, if all that the step does is push it. */
function holderOf({ op, operand }: Instruction): FoliObject | undefined {
  if (op === Op.Push) return new FoliObject("", operand);
  return op === Op.Variable ? (operand as FoliObject) : undefined;
}

/** An operator on two constants or variables takes them without their passing through STACK. */
function takeOperands(first: Instruction): Instruction {
  const { op, word, place, next, operator } = first.next.next;
  if (op !== Op.Binary) return first;
  const [operand, second] = [holderOf(first), holderOf(first.next)];
  if (operand === undefined || second === undefined) return first;
  const fields = { operator, operand, second, target: next.target };
  return next.op === Op.Test
    ? Object.assign(new Instruction(Op.TestOnHolders, word, place, next.next), fields)
    : Object.assign(new Instruction(Op.BinaryOnHolders, word, place, next), fields);
}

/** An instruction that does what `first` and its successors do. Others may lead to those, so they stay as they are. */
export function shortcut(first: Instruction): Instruction {
  return takeOperands(decideGuard(inlineConstant(first)));
}
