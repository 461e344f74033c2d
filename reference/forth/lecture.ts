import type { Budget } from "../common/budget";
import { chargeLong } from "../common/integers";
import type { Source } from "../common/source";
import type { Dialect } from "./dialect";
import { withHint } from "./hint";
import { LECTURE_LIBRARY } from "./library";
import { parse } from "./parser";
import { scan } from "./scanner";
import { link } from "./scope";
import { pass1 } from "./translation";

const STEPS_PER_WORD = 4;

function charge(n: bigint, budget: Budget): void {
  chargeLong(n, budget, STEPS_PER_WORD);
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
