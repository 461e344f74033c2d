// The built-ins READ and FPRINT. The engine has no files of its own: whoever makes a machine supplies them.
import { ProgramError } from "../common/errors";
import type { Source } from "../common/source";
import type { Builtin } from "./builtins";
import { drawTerms, show } from "./graphs";
import { type Node, Type } from "./heap";
import type { Machine } from "./machine";
import { Parser } from "./parser";
import { ERROR_CODES, MachineError } from "./runend";
import { unspell } from "./scanner";

export interface Files {
  /** The text of a file, if there is one. */
  open(name: string): Source | undefined;
  /** Adds text to a file. The first text of a session replaces what the file held. */
  write(name: string, text: string): void;
}

/** FLAC-READ, FLAC-BUILTIN-DELAY */
export function fileName({ heap, atoms }: Machine, node: Node): string | undefined {
  return heap.type(node) === Type.Atom ? unspell(atoms.of(node).text) : undefined;
}

/** FLAC-ERROR-SOURCES: text that is not data is an error of the machine. */
export function asReadError<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof ProgramError) || error.kind !== "syntax") throw error;
    throw new MachineError(ERROR_CODES.read, error.message, error.place);
  }
}

/** FLAC-READ: a file is opened once, so each call goes on where the last stopped. */
function readerOf({ files, readers }: Machine, name: string): Parser | undefined {
  const source = readers.has(name) ? undefined : files.open(name);
  if (source !== undefined) readers.set(name, new Parser(source));
  return readers.get(name);
}

/** FLAC-READ: `READ(file)` is the next datum. It is delayed at the end of the file, and if there is no file. */
export const READ: Builtin = (machine, first, last) => {
  const name = first === last ? fileName(machine, first) : undefined;
  const reader = name === undefined ? undefined : readerOf(machine, name);
  let datum;
  try {
    datum = asReadError(() => reader?.datum());
  } catch (error) {
    reader!.skipPhrase();
    throw error;
  }
  drawTerms(machine, datum ?? []);
  return datum !== undefined;
};

/** FLAC-READ: `FPRINT(file #x)` writes `#x;` as a line. */
export const FPRINT: Builtin = (machine, first, last) => {
  const name = fileName(machine, first);
  if (name === undefined) return false;
  const text = `${show(machine, machine.heap.next(first), last)};\n`;
  machine.work.spend(8 * text.length);
  machine.files.write(name, text);
  return true;
};
