import { returning } from "../code";
import type { Meaning } from "../program";
import { pushIndex } from "../words";
import { unloop } from "./structures";
import { meaningsOf, type Table } from "./words";

// FORTH-STD-RETURN-STACK
const TRANSFERS = {
  toR: (machine) => {
    machine.pushReturn(machine.pop());
  },
  fromR: (machine) => {
    machine.push(machine.popReturn());
  },
  dropR: (machine) => {
    machine.popReturn();
  },
  toR2: (machine) => {
    const top = machine.pop();
    machine.pushReturn(machine.pop());
    machine.pushReturn(top);
  },
  fromR2: (machine) => {
    const top = machine.popReturn();
    machine.push(machine.popReturn());
    machine.push(top);
  },
  fetchR2: (machine) => {
    machine.push(machine.peekReturn(1));
    machine.push(machine.peekReturn(0));
  },
} satisfies Record<string, Meaning["act"]>;

const RETURN_STACK: Table = {
  ">r": ["toR", TRANSFERS.toR],
  "r>": ["fromR", TRANSFERS.fromR],
  "r@": ["fetchR", pushIndex],
  rdrop: ["dropR", TRANSFERS.dropR],
  "2>r": ["toR2", TRANSFERS.toR2],
  "2r>": ["fromR2", TRANSFERS.fromR2],
  "2r@": ["fetchR2", TRANSFERS.fetchR2],
  i: ["i", pushIndex],
  j: [
    "j",
    // FORTH-STD-INDEX: the inner loop's index and limit lie above it.
    (machine) => {
      machine.push(machine.peekReturn(2));
    },
  ],
  unloop: ["unloop", unloop],
  exit: ["exit", returning],
};

/** The words that use the return stack, and so may stand only in a definition. */
export const RETURN_WORDS: ReadonlyMap<string, Meaning> = new Map(meaningsOf(RETURN_STACK));
