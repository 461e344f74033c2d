import type { Budget } from "../common/budget";
import { ProgramError } from "../common/errors";
import { beyond, LIMITS } from "../common/limits";
import type { Source } from "../common/source";
import type { Dialect } from "./dialect";
import { withHint } from "./hint";
import { LECTURE_LIBRARY } from "./library";
import { parse } from "./parser";
import { scan } from "./scanner";
import { link } from "./scope";
import { pass1 } from "./translation";

const STEPS_PER_WORD = 4;

/** A long integer costs steps by its length, so that a budget bounds time and memory. */
function charge(n: bigint, budget: Budget): void {
  let bits = 128;
  for (; BigInt.asIntN(bits, n) !== n; bits *= 2) {
    if (bits >= LIMITS.integerBits)
      throw new ProgramError("limit", `an integer has ${beyond(LIMITS.integerBits, "bits")}`);
  }
  budget.spend((bits / 64) * STEPS_PER_WORD);
}

const treeOf = (source: Source) => parse(source, scan(source), "Block");

/** The dialect of the slides. */
export const lecture: Dialect = {
  parse: (source) => withHint(source, () => treeOf(source)),
  load: (source) => withHint(source, () => link(source, treeOf(source))),
  translate: ({ routines }) => pass1(routines),
  library: LECTURE_LIBRARY,
  // FORTH-SYN-CASE
  keyOf: (name) => name,
  // FORTH-E18: integers are exact.
  overflow: (n, budget) => {
    charge(n, budget);
    return n;
  },
};
