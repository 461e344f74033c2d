import { reserveMemory } from "../common/budget";
import { type Deep, descend } from "../common/deep";
import type { Source } from "../common/source";
import type { Machine } from "./machine";
import { argument, type Block, type BlockKind, type Text, type W } from "./tree";

/** One step of the machine. */
export type Instruction = (machine: Machine) => void;

/** A place in the machine's code, known once the code is laid out. */
export class Label {
  address = 0;
}

/** What a word means, twice over: as Haskell, and to the machine that runs it without GHC. */
export interface Meaning {
  readonly haskell: string;
  readonly act: Instruction;
}

/** What a kind of block means: the Haskell that stands before its body, and its code for the machine. */
export interface Structure {
  readonly haskell: string;
  readonly layout: (block: BlockTerm) => Layout;
}

/** Instructions that come before the block's first body belong to its opening keyword, the others to its closing one. */
export type Layout = readonly (Instruction | Label | readonly Term[])[];

export interface WordTerm {
  readonly meaning: Meaning;
  readonly offset: number;
}

export interface BlockTerm {
  readonly structure: Structure;
  readonly block: Block;
  readonly body: readonly Term[];
  readonly second: readonly Term[] | undefined;
  /** The place just after this block, and just after the block around it. */
  readonly after: Label;
  readonly afterOuter: Label | undefined;
}

/** A node of the tree with its names resolved. */
export type Term = WordTerm | BlockTerm;

/** A word that the program defines. */
export interface Entry extends Meaning {
  readonly start: Label;
}

export interface Routine {
  readonly entry: Entry;
  readonly body: readonly Term[];
  /** The offset at which it returns. */
  readonly end: number;
}

/** A source that has passed every static check. */
export interface Program {
  readonly source: Source;
  readonly routines: readonly Routine[];
  /** The code outside definitions, in a dialect that runs it. */
  readonly topLevel?: Routine;
  /** The words that the source defines, as they stand at its end. */
  readonly dictionary: ReadonlyMap<string, Entry>;
}

/** Where a word stands: the `do` loops around it in its definition, and the innermost block. */
export interface Context {
  readonly loops: number;
  readonly afterLoop?: Label;
  readonly afterBlock?: Label;
}

/** What differs between the dialects when names are resolved. */
export interface Scope {
  readonly structures: Readonly<Partial<Record<BlockKind, Structure>>>;
  /** Equal literals share one meaning. */
  readonly literals: Map<bigint, Meaning>;
  /** Nothing, for an item that is deleted. */
  meaningOf(leaf: Text, context: Context): Meaning | undefined;
}

/** FORTH-RUN-CALL */
export function entryNamed(haskell: string): Entry {
  const start = new Label();
  return {
    haskell,
    start,
    act: (machine) => {
      machine.call(start);
    },
  };
}

/** FORTH-LIB-PUSH */
export function pushing(n: bigint): Instruction {
  return (machine) => {
    machine.push(n);
  };
}

/** FORTH-TRANS-INT, FORTH-E20 */
function literal(n: bigint): Meaning {
  return { haskell: `push ${argument(n)}`, act: pushing(n) };
}

function sharedLiteral(n: bigint, { literals }: Scope): Meaning {
  if (!literals.has(n)) literals.set(n, literal(n));
  return literals.get(n)!;
}

/** FORTH-RUN-INDEX */
function inside({ kind }: Block, outer: Context, after: Label): Context {
  return kind.includes("DoLoop")
    ? { loops: outer.loops + 1, afterLoop: after, afterBlock: after }
    : { loops: outer.loops, afterLoop: outer.afterLoop, afterBlock: after };
}

export function* resolve(ws: readonly W[], scope: Scope, context: Context = { loops: 0 }): Deep<Term[]> {
  const terms: Term[] = [];
  for (const w of ws) {
    reserveMemory(200);
    if ("body" in w) {
      const block = w as Block;
      const after = new Label();
      const inner = inside(block, context, after);
      const body = yield* descend(resolve(block.body, scope, inner));
      const second = block.second && (yield* descend(resolve(block.second, scope, inner)));
      const structure = scope.structures[block.kind]!;
      terms.push({ structure, block, body, second, after, afterOuter: context.afterBlock });
    } else {
      const meaning = w.kind === "IntNum" ? sharedLiteral(w.value, scope) : scope.meaningOf(w, context);
      if (meaning !== undefined) terms.push({ meaning, offset: w.offset });
    }
  }
  return terms;
}
