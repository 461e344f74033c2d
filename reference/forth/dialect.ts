import type { Source } from "../common/source";
import type { Overflow } from "./machine";
import type { Program } from "./program";
import type { W } from "./tree";

/** The stages in which the two dialects differ. The tree, the composition of Haskell and the machine are common. */
export interface Dialect {
  parse(source: Source): W[];
  /** Parses a source and makes every static check. */
  load(source: Source): Program;
  /** The Haskell definitions of a program, and the module that they go into. */
  translate(program: Program): string;
  readonly library: string;
  /** The form in which a name is looked up. */
  keyOf(name: string): string;
  readonly overflow: Overflow;
}
