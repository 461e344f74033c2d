import type { Machine } from "../machine";
import { type Instruction, type Meaning, pushing } from "../program";
import { show } from "../show";
import { fetch } from "./memory";
import type { Table } from "./words";

/** gforth's `.s` shows no more items than this. */
const SHOWN = 9;

/** FORTH-STD-OUTPUT */
function printing(textOf: (machine: Machine) => string): Instruction {
  return (machine) => {
    machine.write(textOf(machine));
  };
}

/** FORTH-STD-OUTPUT */
const numeral = (n: bigint): string => `${n.toString()} `;

/** FORTH-STD-OUTPUT */
function spaces(machine: Machine): void {
  for (let left = machine.pop(); left > 0n; left--) {
    machine.budget.spend();
    machine.write(" ");
  }
}

export function printString(text: string): Meaning {
  // FORTH-STD-OUTPUT: output is bytes, and a string is written in UTF-8.
  const bytes = Buffer.from(text).toString("latin1");
  return { haskell: `type' ${show(bytes)}`, act: printing(() => bytes) };
}

export const OUTPUT: Table = {
  // FORTH-STD-OUTPUT
  ".": ["dot", printing((machine) => numeral(machine.pop()))],
  // FORTH-STD-OUTPUT
  "u.": ["dotUnsigned", printing((machine) => numeral(BigInt.asUintN(64, machine.pop())))],
  // FORTH-STD-OUTPUT
  "?": ["question", printing((machine) => numeral(fetch(machine, machine.pop())))],
  // FORTH-STD-OUTPUT
  ".s": ["dotS", printing(({ stack }) => `<${stack.length}> ${stack.slice(-SHOWN).map(numeral).join("")}`)],
  // FORTH-STD-OUTPUT
  emit: ["emit", printing((machine) => String.fromCharCode(Number(machine.pop() & 255n)))],
  // FORTH-STD-OUTPUT
  cr: ["cr", printing(() => "\n")],
  // FORTH-STD-OUTPUT
  space: ["space", printing(() => " ")],
  spaces: ["spaces", spaces],
  bl: ["bl", pushing(32n)],
  bye: [
    "bye",
    // FORTH-STD-BYE
    (machine) => {
      machine.halt();
    },
  ],
};
