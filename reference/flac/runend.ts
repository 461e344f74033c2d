// Section 15: errors, and the calls that catch them.
import { ProgramError } from "../common/errors";
import type { Place } from "../common/source";
import type { Builtin } from "./builtins";
import { type Node, NONE, Type } from "./heap";
import type { Machine } from "./machine";
import { nameOf } from "./programs";

/** FLAC-RUNEND-ERROR, FLAC-U11: the first term of what RUNEND gives after an error. */
export const ERROR_CODES = { syntax: 1, read: 2, nodes: 3, interrupt: 4 } as const;

/** The nodes that `code ERR(…)` takes. They are granted even when no node is free. */
const REPORT_NODES = 5;

/** An error that RUNEND can catch. */
export class MachineError extends ProgramError {
  /** FLAC-RUNEND-ERROR, FLAC-U11 */
  constructor(
    readonly code: number,
    message: string,
    place?: Place,
  ) {
    super("undefined", message, place);
  }
}

/** FLAC-SYNTAX */
export const SYNTAX: Builtin = () => {
  throw new MachineError(ERROR_CODES.syntax, "an error was raised");
};

/** FLAC-RUNEND-NORMAL */
export const RUNEND: Builtin = ({ heap, builder, names }, first, last) => {
  heap.draw(Type.Digit, 0);
  builder.lbr();
  builder.atom(names.N);
  builder.rmoveh(first, last);
  builder.rbr();
  return true;
};

/** FLAC-RUNEND-UNWIND, FLAC-U11: the first RUNEND below the top of the stack, whether or not it encloses that call. */
function catcherOf({ heap, stack, names }: Machine): Node {
  let call = stack.below(stack.callfunc);
  while (call !== NONE && nameOf(heap, call) !== names.RUNEND.body) call = stack.below(call);
  return call;
}

/** FLAC-RUNEND-ERROR: hands an error in the top call to a RUNEND. Tells whether there was one. */
export function unwind(machine: Machine, code: number): boolean {
  const { heap, stack, builder, names } = machine;
  const catcher = catcherOf(machine);
  if (catcher === NONE) return false;
  const { limit } = heap;
  heap.limit = Math.max(limit, heap.size) + REPORT_NODES;
  const failed = stack.pop();
  heap.draw(Type.Digit, code);
  builder.lbr();
  builder.atom(names.ERR);
  builder.rterm(failed);
  heap.limit = limit;
  heap.discard(failed, failed);
  // FLAC-RUNEND-UNWIND
  while (stack.callfunc !== catcher) {
    const skipped = stack.pop();
    heap.discard(skipped, skipped);
  }
  const service = heap.inf(catcher);
  builder.rmoveh(heap.next(heap.next(service)), heap.prev(service));
  builder.rbr();
  builder.endop();
  return true;
}
