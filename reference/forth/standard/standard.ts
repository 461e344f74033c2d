import type { Source } from "../../common/source";
import type { Dialect } from "../dialect";
import { STANDARD_LIBRARY } from "../library";
import { parse } from "../parser";
import type { Program, Term } from "../program";
import { transComposition, transDefinition } from "../translation";
import { lowerCase, scan, type WordCheck } from "./scanner";
import { checkKnown, link } from "./scope";

const treeOf = (source: Source, check?: WordCheck) => parse(source, scan(source, check), "StandardBlock");

/** FORTH-STD-TRANSLATION: `colon` marks how far `exit` reaches. */
function translate({ routines, topLevel }: Program): string {
  const transColon = (body: readonly Term[]) => `colon ( ${transComposition(body)} )`;
  const definitions = routines.map((routine) => transDefinition(routine, transColon));
  return `${definitions.join("")}${transDefinition(topLevel!)}main = start topLevel\n\n`;
}

/** Integer Forth-2012, with the results of gforth on a 64-bit machine. */
export const standard: Dialect = {
  parse: treeOf,
  load: (source) => link(source, treeOf(source, checkKnown)),
  translate,
  library: STANDARD_LIBRARY,
  keyOf: lowerCase,
  // FORTH-STD-CELL
  overflow: (n) => BigInt.asIntN(64, n),
};
