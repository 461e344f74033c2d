import { Equality } from "./equality";
import { At, type Heap, type Node, Type } from "./heap";
import { isNumber } from "./numbers";
import { Op } from "./operators";
import type { Work } from "./work";

/** The matching predicates of sections 6.1 and 6.7, with the two tables that they fill. */
export class Matcher {
  /** The variable table: each pair of cells holds the first and the last node of a list. */
  table = new Int32Array(16);
  endtab = 0;
  /** The cut table: 1 where a floor can be reached by no other path than the one that matching took. */
  cuts = new Uint8Array(16);
  endcut = 0;
  private cut = 1;
  readonly equality: Equality;

  constructor(
    private readonly heap: Heap,
    work: Work,
    private readonly counts: Float64Array,
    private readonly quote: () => void,
  ) {
    this.equality = new Equality(heap, work);
  }

  /** Runs verified code on the arguments of a call whose name is an atom. */
  match(code: readonly number[], call: Node): boolean {
    if (this.table.length < 4 * code.length) {
      this.table = new Int32Array(8 * code.length);
      this.cuts = new Uint8Array(8 * code.length);
    }
    const { table, counts, equality } = this;
    const { nodes } = this.heap;
    // FLAC-DATA-GRAPH: the name lies to the right of the service node, and the last term to its left.
    let left = nodes[nodes[nodes[call | At.INF]! | At.NEXT]! | At.NEXT]!;
    // FLAC-DATA-GRAPH
    let right = nodes[nodes[call | At.INF]! | At.PREV]!;
    this.endtab = this.endcut = 0;
    // FLAC-MOVE-CUT
    this.cut = 1;
    // FLAC-CFLAC-CODE
    for (let pc = 0; pc < code.length;) {
      const op: Op = code[pc++]!;
      counts[op]!++;
      // FLAC-MATCH-LENGTH
      const isExhausted = nodes[right | At.NEXT]! === left;
      switch (op) {
        // FLAC-OP-TERML
        case Op.terml:
          if (isExhausted || !equality.terms(code[pc++]!, left)) return false;
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-TERMR
        case Op.termr:
          if (isExhausted || !equality.terms(code[pc++]!, right)) return false;
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-VTERML
        case Op.vterml:
          if (isExhausted) return false;
          this.note(left, left);
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-VTERMR
        case Op.vtermr:
          if (isExhausted) return false;
          this.note(right, right);
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-VNUMBL
        case Op.vnumbl:
          if (isExhausted || !isNumber(nodes[left | At.TYPE]!)) return false;
          this.note(left, left);
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-VNUMBR
        case Op.vnumbr:
          if (isExhausted || !isNumber(nodes[right | At.TYPE]!)) return false;
          this.note(right, right);
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-EQUAL
        case Op.equal: {
          const a = code[pc++]!;
          const b = code[pc++]!;
          if (!equality.lists(table[a]!, table[a + 1]!, table[b]!, table[b + 1]!)) return false;
          break;
        }
        // FLAC-OP-LIST, FLAC-MATCH-LIST
        case Op.list:
          this.note(left, right);
          break;
        // FLAC-OP-EMPTY
        case Op.empty:
          if (!isExhausted) return false;
          break;
        // FLAC-OP-BRACKL
        case Op.brackl:
          if (isExhausted || !this.bracket(left)) return false;
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-BRACKR
        case Op.brackr:
          if (isExhausted || !this.bracket(right)) return false;
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-SET, FLAC-MOVE-CUT
        case Op.set:
          left = table[code[pc]!]!;
          right = table[code[pc++]! + 1]!;
          this.cut = this.cuts[code[pc++]!]!;
          break;
        // FLAC-OP-ATERML
        case Op.aterml:
          if (isExhausted || !this.bracketNamed(left, code[pc++]!)) return false;
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-ATERMR
        case Op.atermr:
          if (isExhausted || !this.bracketNamed(right, code[pc++]!)) return false;
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-VATL
        case Op.vatl:
          if (isExhausted || !this.bracketWithName(left)) return false;
          left = nodes[left | At.NEXT]!;
          break;
        // FLAC-OP-VATR
        case Op.vatr:
          if (isExhausted || !this.bracketWithName(right)) return false;
          right = nodes[right | At.PREV]!;
          break;
        // FLAC-OP-QUOTE: the verifier lets no other code through.
        default:
          this.quote();
          return false;
      }
    }
    // FLAC-STEP
    return true;
  }

  /** FLAC-OP-VTERML, FLAC-OP-LIST */
  private note(first: Node, last: Node): void {
    this.table[this.endtab++] = first;
    this.table[this.endtab++] = last;
  }

  /** FLAC-OP-BRACKL: notes the part of a floor that lies after `start`, and its cut cell. */
  private noteFloor(service: Node, start: Node): boolean {
    const { nodes } = this.heap;
    this.note(nodes[start | At.NEXT]!, nodes[service | At.PREV]!);
    // FLAC-MOVE-CUT, FLAC-MOVE-SHARED, FLAC-MOVE-PATH
    this.cuts[this.endcut++] = nodes[service | At.INF]! === 1 ? this.cut : 0;
    return true;
  }

  /** FLAC-OP-BRACKL, FLAC-OP-BRACKR, FLAC-NUM-OPAQUE */
  private bracket(node: Node): boolean {
    const { nodes } = this.heap;
    return nodes[node | At.TYPE]! === Type.Bracket && this.noteFloor(nodes[node | At.INF]!, nodes[node | At.INF]!);
  }

  /** FLAC-OP-ATERML, FLAC-OP-ATERMR: an empty floor's service node equals no term. */
  private bracketNamed(node: Node, name: Node): boolean {
    const { nodes } = this.heap;
    const service = nodes[node | At.INF]!;
    return (
      nodes[node | At.TYPE]! === Type.Bracket &&
      this.equality.terms(name, nodes[service | At.NEXT]!) &&
      this.noteFloor(service, nodes[service | At.NEXT]!)
    );
  }

  /** FLAC-OP-VATL, FLAC-OP-VATR */
  private bracketWithName(node: Node): boolean {
    const { nodes } = this.heap;
    const service = nodes[node | At.INF]!;
    if (nodes[node | At.TYPE]! !== Type.Bracket || nodes[service | At.NEXT]! === service) return false;
    const name = nodes[service | At.NEXT]!;
    this.note(name, name);
    return this.noteFloor(service, name);
  }
}
