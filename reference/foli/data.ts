import { ProgramError } from "../common/errors";
import { excerpt } from "../common/source";
import type { Integer } from "./integers";

/** An element of the paper's set O. A state holds one instance for each name, so `===` compares objects. */
export class FoliObject {
  /** VARS at this object. */
  value: Data;

  constructor(
    readonly name: string,
    value?: Data,
  ) {
    this.value = value ?? this;
  }
}

/** FOLI-E2: an element of the set P. It is written like an integer but is not one. */
export class Pointer {
  constructor(readonly address: Integer) {}
}

export type Atom = Integer | FoliObject;
export type Data = Atom | Pointer;

/** FOLI-SORTS */
export function isInteger(v: Data): v is Integer {
  return typeof v === "number" || typeof v === "bigint";
}

/** FOLI-SORTS, FOLI-E2 */
export function isAtom(v: Data): v is Atom {
  return !(v instanceof Pointer);
}

/** FOLI-BOOL, FOLI-E1 */
export function truth(holds: boolean): Integer {
  return holds ? -1 : 0;
}

/** FOLI-EQ, FOLI-E5, FOLI-U3: data of different sorts are unequal. */
export function equal(v: Data, w: Data): boolean {
  return v === w || (v instanceof Pointer && w instanceof Pointer && v.address === w.address);
}

/** A datum as the protocol and the trace write it: `5`, `NIL`, `@3`. */
export function show(v: Data): string {
  if (isInteger(v)) return String(v);
  return v instanceof Pointer ? `@${v.address}` : v.name;
}

function wrongSort(needed: string, v: Data): ProgramError {
  const sort = isInteger(v) ? "integer" : v instanceof Pointer ? "pointer" : "object";
  return new ProgramError("undefined", `needs ${needed}, but found the ${sort} ${excerpt(show(v))}`);
}

/** FOLI-SORTS, FOLI-U2 */
export function asInteger(v: Data): Integer {
  if (isInteger(v)) return v;
  throw wrongSort("an integer", v);
}

/** FOLI-SORTS, FOLI-STATE, FOLI-U5 */
export function asPointer(v: Data): Pointer {
  if (v instanceof Pointer) return v;
  throw wrongSort("a pointer", v);
}

/** FOLI-SORTS, FOLI-STATE */
export function asObject(v: Data): FoliObject {
  if (v instanceof FoliObject) return v;
  throw wrongSort("an object", v);
}

/** FOLI-STATE */
export function asAtom(v: Data): Atom {
  if (isAtom(v)) return v;
  throw wrongSort("an atom", v);
}
