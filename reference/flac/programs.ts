// An atom's value is its program. The first call decodes that graph into arrays, in which the argument of an
// operator such as terml is still a node of the graph.
import { ProgramError } from "../common/errors";
import type { Atom } from "./atoms";
import { type Heap, type Node, NONE, Type } from "./heap";
import { NOT_SMALL, smallValue } from "./numbers";
import { OPERATORS } from "./operators";
import type { Shortcut } from "./shortcuts";
import { verify, type Words } from "./verifier";

export interface Code {
  /** The body of the name of the module that the sentence came from. */
  readonly module: Node;
  readonly matching: readonly number[];
  readonly building: readonly number[];
}

export type Program = readonly Code[];

/** A function's decoded value. It is forgotten whenever the value changes. */
export interface Decoded {
  readonly program: Program;
  calls: number;
  shortcut: Shortcut | undefined;
}

/** FLAC-DATA-PROGRAM */
export function decoded(program: Program): Decoded {
  return { program, calls: 0, shortcut: undefined };
}

/** FLAC-DATA-CALL: the body of the atom that names an applicative term, if it is one and an atom does. */
export function nameOf(heap: Heap, term: Node): Node {
  if (heap.type(term) !== Type.Bracket) return NONE;
  const name = heap.next(heap.inf(term));
  return heap.type(name) === Type.Atom ? heap.inf(name) : NONE;
}

/** FLAC-CFLAC-CODE */
function wordsOf(heap: Heap, nodes: readonly Node[]): Words {
  return nodes.map((node) => smallValue(heap, node)).map((value) => (value === NOT_SMALL ? NaN : value));
}

/** FLAC-CFLAC-CODE */
function decodeHalf(heap: Heap, nodes: readonly Node[]): number[] {
  const code: number[] = [];
  while (code.length < nodes.length) {
    const op = smallValue(heap, nodes[code.length]!);
    code.push(op | 0);
    for (const operand of OPERATORS[op]!.operands) {
      const node = nodes[code.length]!;
      code.push(operand === "term" ? node : smallValue(heap, node) | 0);
    }
  }
  return code;
}

/** FLAC-CFLAC-SHAPE, FLAC-DATA-PROGRAM */
function decodeSentence(heap: Heap, { text }: Atom, module: Node, left: Node, right: Node): Code {
  const matching = heap.floor(heap.inf(left));
  const building = heap.floor(heap.inf(right));
  verify(wordsOf(heap, matching), wordsOf(heap, building), (half, index, message) => {
    throw new ProgramError("static", `in the value of ${text}, at term ${index + 1} of the ${half} code: ${message}`);
  });
  return { module, matching: decodeHalf(heap, matching), building: decodeHalf(heap, building) };
}

/**
 * FLAC-DATA-PROGRAM, FLAC-DELAY-UNDEFINED: a value of any other form than `module(&l1 &r1 … &ln &rn) …` is no program,
 * and has no sentences.
 */
export function decode(heap: Heap, atom: Atom): Program {
  const program: Code[] = [];
  // FLAC-INTERP-ORDER, FLAC-LOAD-APPEND, FLAC-DATA-PROGRAM, FLAC-E8
  for (const part of heap.floor(atom.value)) {
    const module = nameOf(heap, part);
    if (module === NONE) return [];
    const halves = heap.floor(heap.inf(part)).slice(1);
    if (halves.length % 2 !== 0 || halves.some((half) => heap.type(half) !== Type.Bracket)) return [];
    for (let index = 0; index < halves.length; index += 2) {
      program.push(decodeSentence(heap, atom, module, halves[index]!, halves[index + 1]!));
    }
  }
  return program;
}
