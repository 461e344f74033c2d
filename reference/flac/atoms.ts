import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";
import type { Builtin } from "./builtins";
import { At, type Heap, type Node, NONE, Type } from "./heap";
import type { Decoded } from "./programs";

/** The bytes that the texts of all atoms may take. */
export const MAX_TEXT = 2 ** 26;

/** What the machine knows of an atom besides the fields of its body. */
export interface Atom {
  readonly body: Node;
  /** Its spelling. */
  readonly text: string;
  /** The service node of the floor that holds its value. */
  readonly value: Node;
  builtin: Builtin | undefined;
  decoded: Decoded | undefined;
  /** Set for the built-ins and for QUOTE, which STORE and LOAD leave alone. */
  isClosed: boolean;
}

/** An atom table: the atoms that READ finds by their spelling. */
export type Table = Map<string, Atom>;

/** FLAC-RECLAIM: a text ends with a zero byte. */
const bytesOf = (text: string): number => Buffer.byteLength(text) + 1;

/** The atoms' bodies, and the current table. */
export class Atoms {
  table: Table = new Map();
  textBytes = 0;
  private readonly byIndex: (Atom | undefined)[] = [];
  private readonly freeIndices: number[] = [];
  /** The body at which the ring starts and ends. It is never freed. */
  private ring = NONE;

  constructor(private readonly heap: Heap) {}

  /** FLAC-ATOM-EQUAL: the atom that a node of the type Atom stands for. */
  of(node: Node): Atom {
    const { nodes } = this.heap;
    return this.byIndex[nodes[nodes[node | At.INF]! | At.INF]!]!;
  }

  /** FLAC-ATOM-UNIQUE, FLAC-LOAD-PRIVATE: the paper's NEW_ATOM. */
  intern(text: string): Atom {
    let atom = this.table.get(text);
    if (atom === undefined) this.table.set(text, (atom = this.create(text)));
    return atom;
  }

  /** An atom that no table holds. */
  create(text: string): Atom {
    const { heap } = this;
    if (this.textBytes + bytesOf(text) > MAX_TEXT)
      throw new ProgramError("limit", beyond(MAX_TEXT, "bytes of atom text"));
    // Both nodes are drawn before either leaves the free list, so none is lost if the second cannot be had.
    const { endptr } = heap;
    heap.draw(Type.Digit, 0);
    heap.draw(Type.Digit, 0);
    heap.endptr = endptr;
    // FLAC-ATOM-UNIQUE
    const value = heap.detach(Type.Service, 1);
    // FLAC-ATOM-UNIQUE, FLAC-ATOM-COLLECT
    const index = this.freeIndices.pop() ?? this.byIndex.length;
    const body = heap.detach(Type.Body, index);
    // FLAC-STORE
    heap.setPrev(body, value);
    // FLAC-ATOM-RING
    this.join(body);
    // FLAC-RECLAIM
    this.textBytes += bytesOf(text);
    // FLAC-ATOM-UNIQUE, FLAC-BUILTIN-CLOSED
    return (this.byIndex[index] = { body, text, value, builtin: undefined, decoded: undefined, isClosed: false });
  }

  /** FLAC-ATOM-RING */
  *all(): Generator<Atom> {
    let body = this.ring;
    do yield this.byIndex[this.heap.inf(body)]!;
    while ((body = this.heap.next(body)) !== this.ring);
  }

  /** FLAC-ATOM-COLLECT, FLAC-ATOM-RING: walks the ring, and frees the bodies and texts that are not marked. */
  sweep(marks: ReadonlySet<Node>): void {
    const { heap } = this;
    let before = this.ring;
    for (const { body } of [...this.all()]) {
      if (marks.has(body)) before = body;
      else {
        heap.setNext(before, heap.next(body));
        this.free(body);
      }
    }
  }

  /** FLAC-ATOM-RING */
  private join(body: Node): void {
    const { heap } = this;
    if (this.ring === NONE) this.ring = body;
    heap.setNext(body, heap.next(this.ring));
    heap.setNext(this.ring, body);
  }

  /** FLAC-ATOM-COLLECT: the body goes to the free list as an applicative term, and so takes its value along. */
  private free(body: Node): void {
    const { heap } = this;
    const index = heap.inf(body);
    const { text, value } = this.byIndex[index]!;
    this.byIndex[index] = undefined;
    this.freeIndices.push(index);
    // FLAC-ATOM-COLLECT
    this.textBytes -= bytesOf(text);
    heap.setType(body, Type.Bracket);
    heap.setInf(body, value);
    heap.link(body, body);
    heap.discard(body, body);
  }
}
