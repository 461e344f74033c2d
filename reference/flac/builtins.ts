// Section 8: the built-in functions, and the atoms that the system itself knows.
import { KILL, LOAD } from "./administrator";
import { ADD, DIV, MULT, SUB } from "./arithmetic";
import { type Atom, type Atoms, MAX_TEXT } from "./atoms";
import { collectAtoms } from "./collector";
import { FPRINT, READ } from "./files";
import { type Node, Type } from "./heap";
import type { Machine } from "./machine";
import { drawSmall } from "./numbers";
import { decoded } from "./programs";
import { QUOTE_PROGRAM } from "./quote";
import { RUNEND, SYNTAX } from "./runend";

/** Draws its value for the arguments from `first` to `last`; outside its domain it draws nothing and says false. */
export type Builtin = (machine: Machine, first: Node, last: Node) => boolean;

/** FLAC-STORE */
const STORE: Builtin = ({ heap, atoms, names }, first, last) => {
  const atom = heap.type(first) === Type.Atom ? atoms.of(first) : undefined;
  if (atom === undefined || atom.isClosed) return false;
  heap.clear(atom.value);
  if (first !== last) heap.splice(heap.next(first), last, atom.value);
  atom.decoded = undefined;
  // FLAC-LOAD-TABLE: the value of LISTAT is the current table.
  if (atom === names.LISTAT) {
    const listed = heap.floor(atom.value).filter((node) => heap.type(node) === Type.Atom);
    atoms.table = new Map(listed.map((node) => [atoms.of(node).text, atoms.of(node)]));
  }
  return true;
};

/** FLAC-RETRIEVE, FLAC-U16 */
const RETRIEVE: Builtin = ({ heap, atoms, builder, names }, first, last) => {
  if (first !== last || heap.type(first) !== Type.Atom) return false;
  const atom = atoms.of(first);
  if (atom === names.LISTAT) for (const listed of atoms.table.values()) builder.atom(listed);
  else builder.rcopy(heap.next(atom.value), heap.prev(atom.value));
  return true;
};

/** FLAC-RECLAIM */
const RECLAIM: Builtin = (machine, first, last) => {
  const { heap, atoms, work } = machine;
  if (!heap.isEmpty(first, last)) return false;
  work.spend(4 * heap.size);
  // FLAC-U19
  collectAtoms(machine);
  drawSmall(heap, Math.max(0, heap.limit - heap.settle()));
  drawSmall(heap, MAX_TEXT - atoms.textBytes);
  return true;
};

/**
 * FLAC-DATA-PROGRAM: `KIND(atom)` is 1, 2 or 3 for an atom that READ made of a variable with `&`, `#` or `_`, and 0
 * for any other. A compiler in FLAC needs it; the paper does not say what its own used.
 */
const KIND: Builtin = ({ heap, atoms }, first, last) => {
  if (first !== last || heap.type(first) !== Type.Atom) return false;
  heap.draw(Type.Digit, "&#_".indexOf(atoms.of(first).text.charAt(0)) + 1);
  return true;
};

/** FLAC-LOAD-TABLE, FLAC-U7 */
const PUBLIC = {
  ADD,
  SUB,
  MULT,
  DIV,
  QUOTE: undefined,
  RUNEND,
  SYNTAX,
  RECLAIM,
  LOAD,
  KILL,
  N: undefined,
  ERR: undefined,
};
/** FLAC-LOAD-HIDDEN */
const HIDDEN = { STORE, RETRIEVE, READ, FPRINT, KIND, LISTAT: undefined, MOD: undefined };

export type Names = Readonly<Record<keyof typeof PUBLIC | keyof typeof HIDDEN | "Begin", Atom>>;

/**
 * FLAC-LOAD-HIDDEN, FLAC-BUILTIN-CLOSED, FLAC-OP-QUOTE: makes the system's atoms, and enters the public ones in the
 * current table.
 */
export function defineNames(atoms: Atoms, isSystem: boolean): Names {
  const names: Record<string, Atom> = { Begin: atoms.create("Begin") };
  for (const [text, builtin] of [...Object.entries(PUBLIC), ...Object.entries(HIDDEN)]) {
    // FLAC-LOAD-HIDDEN
    const atom = isSystem || text in PUBLIC ? atoms.intern(text) : atoms.create(text);
    atom.builtin = builtin;
    // FLAC-BUILTIN-CLOSED
    atom.isClosed = builtin !== undefined || text === "QUOTE";
    names[text] = atom;
  }
  names.QUOTE!.decoded = decoded(QUOTE_PROGRAM);
  return names as Names;
}
