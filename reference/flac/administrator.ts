// Section 9: LOAD and KILL.
import { ProgramError } from "../common/errors";
import type { Source } from "../common/source";
import type { Atom } from "./atoms";
import type { Builtin } from "./builtins";
import { codeOfFile } from "./cod";
import { collectAtoms } from "./collector";
import { asReadError, fileName } from "./files";
import { drawTerms } from "./graphs";
import { MARKED, type Node, Type } from "./heap";
import type { Machine } from "./machine";
import { nameOf } from "./programs";
import { spell } from "./scanner";
import { applicative, type FalSentence, type Simple, type Unit } from "./syntax";

/**
 * FLAC-LOAD-MOD, FLAC-U14: bare sentences are loaded with all their atoms open, as a module that is named after their
 * file, or else `main`.
 */
function bareName({ name }: Source): Simple {
  return { kind: "atom", text: spell(/([^/\\]{1,80})\.(?:fl|cod)$/iu.exec(name)?.[1] ?? "main"), offset: 0 };
}

/** FLAC-LOAD-MOD: the term of MOD that a module has while it is loaded. */
function entryOf({ heap, names }: Machine, module: Atom): Node | undefined {
  return heap.floor(names.MOD.value).find((entry) => nameOf(heap, entry) === module.body);
}

/** FLAC-LOAD-TABLE, FLAC-LOAD-PORT: the open atoms are looked up in the table that is still current. */
function tableFor(machine: Machine, open: readonly Simple[]): Map<string, Atom> {
  const { heap, atoms, names } = machine;
  const entries = heap.floor(names.MOD.value).filter((entry) => nameOf(heap, entry));
  const modules = entries.map((entry) => atoms.of(heap.next(heap.inf(entry))));
  const known = [...machine.publicAtoms, ...modules, ...open.map(({ text }) => atoms.intern(text))];
  return new Map(known.map((atom) => [atom.text, atom]));
}

/**
 * FLAC-LOAD-APPEND, FLAC-LOAD-MOD: draws `module(&l1 &r1 … &ln &rn)` for each function, then `module(functions)`.
 * Returns whom each term is for.
 */
function drawModule(machine: Machine, module: Atom, sentences: readonly FalSentence[]): Atom[] {
  const { atoms, builder, names } = machine;
  const functions = new Map<Atom, FalSentence[]>();
  for (const sentence of sentences) {
    const f = atoms.intern(sentence.name.text);
    // FLAC-BUILTIN-CLOSED, FLAC-U13
    if (f.isClosed) continue;
    // FLAC-LOAD-APPEND
    if (functions.has(f)) functions.get(f)!.push(sentence);
    else functions.set(f, [sentence]);
  }
  // FLAC-LOAD-APPEND, FLAC-E8
  for (const own of functions.values()) {
    builder.lbr();
    builder.atom(module);
    for (const { matching, building } of own) drawTerms(machine, [applicative(matching), applicative(building)]);
    builder.rbr();
  }
  builder.lbr();
  // FLAC-LOAD-MOD
  for (const atom of [module, ...functions.keys()]) builder.atom(atom);
  builder.rbr();
  return [...functions.keys(), names.MOD];
}

/**
 * FLAC-LOAD-TABLE, FLAC-LOAD-APPEND: adds verified code to the machine. Everything is drawn before anything is stored,
 * so a failure changes no program.
 */
export function load(machine: Machine, { source, frame, sentences }: Unit<FalSentence>): void {
  const { heap, atoms } = machine;
  const name = frame?.name ?? bareName(source);
  const module = atoms.intern(name.text);
  // FLAC-U14
  if (entryOf(machine, module) !== undefined) {
    throw new ProgramError("static", `the module ${name.text} is already loaded`, { source, offset: name.offset });
  }
  const { table } = atoms;
  let owners: Atom[];
  // FLAC-LOAD-TABLE, FLAC-LOAD-PRIVATE, FLAC-LOAD-PRIVATE-FUNCTION
  try {
    if (frame !== undefined) atoms.table = tableFor(machine, [name, ...frame.port]);
    owners = drawModule(machine, module, sentences);
  } finally {
    atoms.table = table;
  }
  heap.endptr = MARKED;
  // FLAC-LOAD-APPEND, FLAC-INTERP-ORDER
  for (const owner of owners) {
    const term = heap.next(MARKED);
    heap.splice(term, term, heap.prev(owner.value));
    owner.decoded = undefined;
  }
}

/**
 * FLAC-LOAD-APPEND, FLAC-BUILTIN-DELAY, FLAC-U14: `LOAD(name)` reads name.cod or else name.fl, unless the name has one
 * of those endings itself.
 */
export const LOAD: Builtin = (machine, first, last) => {
  const name = first === last ? fileName(machine, first) : undefined;
  if (name === undefined) return false;
  for (const file of /\.(cod|fl)$/.test(name) ? [name] : [`${name}.cod`, `${name}.fl`]) {
    const source = machine.files.open(file);
    if (source === undefined) continue;
    machine.work.spend(10_000 + 100 * source.text.length);
    if (machine.atoms.textBytes > machine.collectAt) {
      collectAtoms(machine);
      machine.collectAt = 2 * Math.max(machine.atoms.textBytes, machine.heap.size);
    }
    const code = asReadError(() => codeOfFile(source));
    load(machine, code);
    return true;
  }
  return false;
};

/** FLAC-KILL, FLAC-U14 */
export const KILL: Builtin = (machine, first, last) => {
  const { heap, atoms } = machine;
  const entry = first === last && heap.type(first) === Type.Atom ? entryOf(machine, atoms.of(first)) : undefined;
  if (entry === undefined) return false;
  const functions = heap.floor(heap.inf(entry)).slice(1);
  heap.discard(entry, entry);
  machine.names.MOD.decoded = undefined;
  for (const name of functions.filter((node) => heap.type(node) === Type.Atom)) {
    const f = atoms.of(name);
    for (const part of heap.floor(f.value)) if (nameOf(heap, part) === heap.inf(first)) heap.discard(part, part);
    if (!f.isClosed) f.decoded = undefined;
  }
  return true;
};
