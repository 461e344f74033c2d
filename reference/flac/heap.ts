import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";

/** A node is the index of the first of its four fields. */
export type Node = number;

/** Two nodes that are never taken. They are an enum so that the compiler writes them into the code. */
export const enum Fixed {
  None = 0,
  /** The marked node of the free list. A result is built from here up to `endptr`. */
  Marked = 4,
}

export const NONE: Node = Fixed.None;
export const MARKED: Node = Fixed.Marked;

/** The fields of a node, as in section 13.1: `nodes[node | At.NEXT]`. */
export const enum At {
  TYPE,
  INF,
  PREV,
  NEXT,
}

const FIELDS = 4;

const RESERVED = 2;

/** What a node is, and so what its INF holds. */
export const enum Type {
  /** A number of one digit, or a digit of a long one: its value. */
  Digit,
  /** Its body. */
  Atom,
  /** An applicative term: the service node of its floor. */
  Bracket,
  /** A number of two or more digits: the service node of their floor. */
  Number,
  /** The count of the nodes that point here; while the term waits on the stack, the call below it. */
  Service,
  /** The index of the atom's text. PREV is the service node of its value, and NEXT the next body in the ring. */
  Body,
}

export const MAX_NODES = 2 ** 25;

/** Unused memory joins the free list in growing portions, so that a new machine costs little. */
const FIRST_PORTION = 256;
const LARGEST_PORTION = 1 << 14;

export class OutOfNodes extends ProgramError {
  constructor(limit: number) {
    super("limit", `the run needs ${beyond(limit, "nodes")}`);
  }
}

/** FLAC-DATA-GRAPH, FLAC-NUM-DIGITS: Bracket and Number, and no other types, have the bit of Bracket. */
export function hasFloor(type: Type): boolean {
  return (type & Type.Bracket) !== 0;
}

/** The nodes and their free list. */
export class Heap {
  /** Taking a node may replace this array. The hottest code indexes it; all else uses the methods below. */
  nodes = new Int32Array(2 * FIRST_PORTION * FIELDS);
  /** The last node of the free list that is in use for the result being built. */
  endptr = MARKED;
  /** How many nodes have joined the free list so far. */
  size = 0;
  /** Counts the nodes taken; its reader resets it. */
  taken = 0;

  /** FLAC-DATA-GRAPH */
  constructor(public limit = MAX_NODES) {
    this.link(MARKED, MARKED);
  }

  /** FLAC-DATA-GRAPH */
  type(node: Node): Type {
    return this.nodes[node | At.TYPE]!;
  }

  /** FLAC-DATA-GRAPH */
  inf(node: Node): number {
    return this.nodes[node | At.INF]!;
  }

  /** FLAC-DATA-GRAPH */
  prev(node: Node): Node {
    return this.nodes[node | At.PREV]!;
  }

  /** FLAC-DATA-GRAPH */
  next(node: Node): Node {
    return this.nodes[node | At.NEXT]!;
  }

  /** FLAC-DATA-GRAPH */
  setType(node: Node, type: Type): void {
    this.nodes[node | At.TYPE] = type;
  }

  /** FLAC-DATA-GRAPH */
  setInf(node: Node, inf: number): void {
    this.nodes[node | At.INF] = inf;
  }

  /** FLAC-DATA-GRAPH */
  setPrev(node: Node, prev: Node): void {
    this.nodes[node | At.PREV] = prev;
  }

  /** FLAC-DATA-GRAPH */
  setNext(node: Node, next: Node): void {
    this.nodes[node | At.NEXT] = next;
  }

  /** FLAC-DATA-GRAPH */
  link(left: Node, right: Node): void {
    const { nodes } = this;
    nodes[left | At.NEXT] = right;
    nodes[right | At.PREV] = left;
  }

  /** FLAC-DATA-GRAPH: the list from `left` to `right` is empty when the arrows have crossed. */
  isEmpty(left: Node, right: Node): boolean {
    return this.nodes[right | At.NEXT] === left;
  }

  /** FLAC-MOVE-SUBST, FLAC-END-REPLACE: takes a list that is not empty out of its ring, closes the gap, and puts it after `anchor`. */
  splice(first: Node, last: Node, anchor: Node): void {
    const { nodes } = this;
    const before = nodes[first | At.PREV]!;
    const after = nodes[last | At.NEXT]!;
    nodes[before | At.NEXT] = after;
    nodes[after | At.PREV] = before;
    const follower = nodes[anchor | At.NEXT]!;
    nodes[anchor | At.NEXT] = first;
    nodes[first | At.PREV] = anchor;
    nodes[last | At.NEXT] = follower;
    nodes[follower | At.PREV] = last;
  }

  /** FLAC-FREE-CALL: only the top floor goes to the free list. */
  discard(first: Node, last: Node): void {
    this.splice(first, last, this.endptr);
  }

  /** FLAC-STORE: empties the floor of a service node. */
  clear(service: Node): void {
    if (this.next(service) !== service) this.discard(this.next(service), this.prev(service));
  }

  /** FLAC-FREE-CALL, FLAC-FREE-LAZY: fills the first free node, which becomes `endptr`. */
  draw(type: Type, inf: number): Node {
    let node = this.nodes[this.endptr | At.NEXT]!;
    if (node === Fixed.Marked) node = this.grow();
    const { nodes } = this;
    // FLAC-FREE-LAZY
    if (nodes[node | At.TYPE]! & Type.Bracket) this.release(node);
    nodes[node | At.TYPE] = type;
    nodes[node | At.INF] = inf;
    this.taken++;
    return (this.endptr = node);
  }

  /**
   * FLAC-ATOM-UNIQUE: a node out of the free list, as a ring of its own. A result that is being built is not disturbed.
   */
  detach(type: Type, inf: number): Node {
    const node = this.draw(type, inf);
    this.endptr = this.prev(node);
    this.link(this.endptr, this.next(node));
    this.link(node, node);
    return node;
  }

  /** FLAC-OP-RBR: lets the nodes after `root`, up to `endptr`, down to a floor. The first is its service node. */
  lower(root: Node): void {
    const { nodes, endptr } = this;
    const service = nodes[root | At.NEXT]!;
    const free = nodes[endptr | At.NEXT]!;
    nodes[root | At.NEXT] = free;
    nodes[free | At.PREV] = root;
    nodes[endptr | At.NEXT] = service;
    nodes[service | At.PREV] = endptr;
    nodes[root | At.INF] = service;
    this.endptr = root;
  }

  /** FLAC-DATA-GRAPH: the terms on the floor of a service node, from the left. */
  floor(service: Node): Node[] {
    const nodes: Node[] = [];
    for (let node = this.next(service); node !== service; node = this.next(node)) nodes.push(node);
    return nodes;
  }

  /** FLAC-RECLAIM: releases what the free list still holds, and tells how many nodes are in use. */
  settle(): number {
    let free = 0;
    for (let node = this.next(this.endptr); node !== MARKED; node = this.next(node), free++) {
      if (!hasFloor(this.type(node))) continue;
      this.release(node);
      this.setType(node, Type.Digit);
    }
    return this.size - free;
  }

  /** FLAC-FREE-LAZY, FLAC-DATA-COUNT: the last reference raises its floor into the free list. */
  private release(node: Node): void {
    const { nodes } = this;
    const service = nodes[node | At.INF]!;
    if (--nodes[service | At.INF]! > 0) return;
    const last = nodes[service | At.PREV]!;
    const follower = nodes[node | At.NEXT]!;
    nodes[last | At.NEXT] = follower;
    nodes[follower | At.PREV] = last;
    nodes[node | At.NEXT] = service;
    nodes[service | At.PREV] = node;
  }

  /** Adds unused nodes to a free list that has run out, and returns the first. */
  private grow(): Node {
    // FLAC-ERROR-SOURCES
    if (this.size >= this.limit) throw new OutOfNodes(this.limit);
    const first = (RESERVED + this.size) * FIELDS;
    this.size = Math.min(this.limit, this.size + Math.max(FIRST_PORTION, Math.min(this.size, LARGEST_PORTION)));
    const end = (RESERVED + this.size) * FIELDS;
    if (end > this.nodes.length) {
      const larger = new Int32Array(Math.min(2 * end, (RESERVED + this.limit + LARGEST_PORTION) * FIELDS));
      larger.set(this.nodes);
      this.nodes = larger;
    }
    // FLAC-DATA-GRAPH
    this.link(this.endptr, first);
    // FLAC-DATA-GRAPH
    for (let node = first + FIELDS; node < end; node += FIELDS) this.link(node - FIELDS, node);
    // FLAC-DATA-GRAPH
    this.link(end - FIELDS, MARKED);
    return first;
  }
}
