import { reserveMemory } from "../common/budget";
import { complete, type Deep, descend } from "../common/deep";
import type { BlockTerm, Routine, Term } from "./program";

function* transBlock({ structure, body, second }: BlockTerm): Deep<string> {
  // FORTH-TRANS-IF, FORTH-TRANS-UNTIL, FORTH-TRANS-DO, FORTH-TRANS-PLUS-LOOP
  const block = `${structure.haskell} ${yield* descend(composition(body))} )`;
  // FORTH-STD-TRANSLATION
  return second === undefined ? block : `${block} ( ${yield* descend(composition(second))} )`;
}

/** Strings are added, not joined, since a join would copy a block's text once for each block around it. */
function* composition(terms: readonly Term[]): Deep<string> {
  let text: string | undefined;
  for (const term of terms) {
    reserveMemory(200);
    const item = "meaning" in term ? term.meaning.haskell : yield* transBlock(term);
    // FORTH-TRANS-ORDER, FORTH-EX-NEG
    text = text === undefined ? item : `${item} . ${text}`;
  }
  // FORTH-E15
  return text ?? "id";
}

export function transComposition(terms: readonly Term[]): string {
  return complete(composition(terms));
}

/** FORTH-TRANS-DEFINITION */
export function transDefinition({ entry, body }: Routine, trans = transComposition): string {
  return `${entry.haskell} = ${trans(body)}\n`;
}

/** FORTH-PASS1 */
export function pass1(routines: readonly Routine[]): string {
  return `${routines.map((routine) => transDefinition(routine)).join("")}\n`;
}
