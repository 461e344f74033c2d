import { ProgramError } from "../common/errors";
import { type Data, FoliObject, Pointer } from "./data";
import type { Integer } from "./integers";
import type { Datum } from "./syntax";

/** SEQ(DATA), with the paper's front at the end of the array. */
export class Sequence {
  /** Begun with an object, so that the array need never change its kind of elements. */
  private readonly items: Data[] = [new Pointer(0)];
  size = 0;

  constructor(private readonly name: string) {}

  /** FOLI-SEQ, FOLI-E3 */
  push(v: Data): void {
    this.items[this.size++] = v;
  }

  /** FOLI-SEQ: TOP and POP in one, undefined on an empty sequence. */
  pop(): Data {
    if (this.size === 0) throw new ProgramError("undefined", `${this.name} is empty`);
    return this.items[--this.size]!;
  }

  /** The first `count` items, top first. */
  top(count = this.size): Data[] {
    return this.items.slice(Math.max(0, this.size - count), this.size).reverse();
  }
}

/** The objects, each with its value in VARS. */
export class Vars {
  readonly NIL = new FoliObject("NIL");
  private readonly objects = new Map([["NIL", this.NIL]]);

  /** FOLI-INIT: every variable starts as NIL. */
  object(name: string): FoliObject {
    let object = this.objects.get(name);
    if (object === undefined) this.objects.set(name, (object = new FoliObject(name, this.NIL)));
    return object;
  }

  /** The variables that hold something other than NIL. */
  assigned(): FoliObject[] {
    return [...this.objects.values()].filter(({ value }) => value !== this.NIL);
  }
}

/** HEAP: an array for the cells that were filled in order from 0, and a map for any others (FOLI-U6). */
export class Heap {
  private readonly near: Data[] = [];
  private readonly far = new Map<Integer, Data>();

  constructor(private readonly NIL: FoliObject) {}

  /** FOLI-CAR, FOLI-INIT: every cell starts as NIL. */
  read({ address }: Pointer): Data {
    if (typeof address === "number" && address >= 0 && address < this.near.length) return this.near[address]!;
    return this.far.get(address) ?? this.NIL;
  }

  /** FOLI-STORE, FOLI-UPDATE */
  write({ address }: Pointer, v: Data): void {
    if (typeof address === "number" && address >= 0 && address <= this.near.length) this.near[address] = v;
    else this.far.set(address, v);
  }

  get size(): number {
    return this.near.length + this.scattered;
  }

  /** How many cells are in the map, which is far slower to fill. */
  get scattered(): number {
    return this.far.size;
  }

  /** The cells that hold something other than NIL, by rising address. */
  filled(): [Pointer, Data][] {
    return [...new Set([...this.near.keys(), ...this.far.keys()])]
      .sort((a, b) => (a < b ? -1 : 1))
      .map((address): [Pointer, Data] => [new Pointer(address), this.read(new Pointer(address))])
      .filter(([, v]) => v !== this.NIL);
  }
}

export class Input {
  private next = 0;

  constructor(private readonly items: readonly Datum[]) {}

  /** FOLI-READ, FOLI-SEQ */
  pop(): Datum {
    const item = this.items[this.next];
    if (item === undefined) throw new ProgramError("undefined", "INPUT is empty");
    this.next++;
    return item;
  }

  unread(count = Infinity): Datum[] {
    return this.items.slice(this.next, this.next + count);
  }
}

/** OUTPUT only grows and no function reads it, so it is handed on as it is written. */
export interface Output {
  append(text: string): void;
}

/** FOLI-STATE, FOLI-INIT: the seven parts of a state, as a program finds them. */
export class State {
  readonly stack = new Sequence("STACK");
  readonly back = new Sequence("BACK");
  readonly vars = new Vars();
  readonly heap = new Heap(this.vars.NIL);
  free = new Pointer(0);
  readonly input: Input;

  constructor(
    input: readonly Datum[],
    readonly output: Output,
  ) {
    this.input = new Input(input);
  }
}
