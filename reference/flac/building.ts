import type { Atom } from "./atoms";
import { At, Fixed, type Heap, MARKED, type Node, NONE, Type } from "./heap";
import type { Matcher } from "./matching";
import { Op, opensBracket } from "./operators";
import type { Stack } from "./stack";

/** The building operators of sections 6.2 to 6.7. They draw the result in the free list. */
export class Builder {
  /** The innermost open bracket. Until it is closed, its INF points to the one around it. */
  private endlbr = NONE;
  /** The paper's frommove and tomove: for each noted list its first node, its last, and the node it goes after. */
  private readonly moves: Node[] = [];
  private endmove = 0;

  constructor(
    private readonly heap: Heap,
    private readonly stack: Stack,
    private readonly counts: Float64Array,
  ) {}

  /** FLAC-CFLAC-CODE: runs verified code with the tables that matching has filled. */
  build(code: readonly number[], { table, cuts }: Matcher): void {
    const { counts } = this;
    for (let pc = 0; ;) {
      const op: Op = code[pc++]!;
      counts[op]!++;
      // FLAC-OP-LBR, FLAC-OP-RATERM, FLAC-OP-RVATERM, FLAC-OP-RVAMVH, FLAC-OP-RVAMOVE
      if (opensBracket(op)) this.lbr();
      switch (op) {
        // FLAC-OP-LBR
        case Op.lbr:
          break;
        // FLAC-OP-RTERM, FLAC-OP-RATERM
        case Op.rterm:
        case Op.raterm:
          this.rterm(code[pc++]!);
          break;
        // FLAC-OP-RCOPY, FLAC-OP-RVATERM
        case Op.rcopy:
        case Op.rvaterm:
          this.rcopy(table[code[pc]!]!, table[code[pc++]! + 1]!);
          break;
        // FLAC-OP-RMOVEH, FLAC-OP-RVAMVH
        case Op.rmoveh:
        case Op.rvamvh:
          this.rmoveh(table[code[pc]!]!, table[code[pc++]! + 1]!);
          break;
        // FLAC-OP-RMOVE, FLAC-OP-RVAMOVE, FLAC-E2: the cut cell comes first.
        case Op.rmove:
        case Op.rvamove:
          this.rmove(cuts[code[pc++]!] === 1, table[code[pc]!]!, table[code[pc++]! + 1]!);
          break;
        // FLAC-OP-RBR
        case Op.rbr:
          this.rbr();
          break;
        // FLAC-OP-RBRACK
        case Op.rbrack:
          this.rbrack();
          break;
        // FLAC-OP-ENDOP: the verifier lets no other code through.
        default:
          this.endop();
          return;
      }
    }
  }

  /** FLAC-ATOM-UNIQUE */
  atom({ body }: Atom): void {
    this.heap.draw(Type.Atom, body);
  }

  /** FLAC-OP-RTERM, FLAC-DATA-SHARE, FLAC-DATA-COUNT, FLAC-NUM-SHARE: a copy is one node, pointing to the same floor. */
  rterm(node: Node): void {
    const { heap } = this;
    const type = heap.nodes[node | At.TYPE]!;
    const inf = heap.nodes[node | At.INF]!;
    heap.draw(type, inf);
    if (type & Type.Bracket) heap.nodes[inf | At.INF]!++;
  }

  /** FLAC-OP-LBR, FLAC-ACT-COUNT */
  lbr(): void {
    this.endlbr = this.heap.draw(Type.Bracket, this.endlbr);
    this.heap.draw(Type.Service, 1);
  }

  /** FLAC-OP-RBR */
  rbr(): void {
    const bracket = this.endlbr;
    this.endlbr = this.heap.nodes[bracket | At.INF]!;
    this.heap.lower(bracket);
  }

  /** FLAC-OP-RBRACK */
  rbrack(): void {
    this.rbr();
    this.stack.act(this.heap.endptr);
  }

  /** FLAC-OP-RCOPY */
  rcopy(first: Node, last: Node): void {
    const { heap } = this;
    for (let node = first, end = heap.nodes[last | At.NEXT]!; node !== end; node = heap.nodes[node | At.NEXT]!)
      this.rterm(node);
  }

  /** FLAC-OP-RMOVEH, FLAC-MOVE-TOP */
  rmoveh(first: Node, last: Node): void {
    if (this.heap.isEmpty(first, last)) return;
    this.moves[this.endmove++] = first;
    this.moves[this.endmove++] = last;
    this.moves[this.endmove++] = this.heap.endptr;
  }

  /** FLAC-OP-RMOVE, FLAC-MOVE-SHARED */
  rmove(cut: boolean, first: Node, last: Node): void {
    if (cut) this.rmoveh(first, last);
    else this.rcopy(first, last);
  }

  /** FLAC-OP-ENDOP */
  endop(): void {
    this.subst();
    this.end();
  }

  /** FLAC-END-REPLACE: takes what has been built out of the free list, and puts it after `anchor`. */
  placeAfter(anchor: Node): void {
    const { heap } = this;
    // FLAC-END-REPLACE, FLAC-END-EMPTY, FLAC-E7: an empty result skips the insertion alone.
    if (heap.endptr !== Fixed.Marked) heap.splice(heap.nodes[Fixed.Marked | At.NEXT]!, heap.endptr, anchor);
    heap.endptr = Fixed.Marked;
  }

  /** FLAC-RUNEND-UNWIND: mends the free list after an error. No move has been made yet, so the call is whole. */
  abandon(): void {
    const { heap } = this;
    this.stack.dropQueue();
    for (; this.endlbr !== NONE; this.endlbr = heap.inf(this.endlbr)) heap.setType(this.endlbr, Type.Digit);
    this.endmove = 0;
    heap.endptr = MARKED;
  }

  /** FLAC-MOVE-SUBST, FLAC-E6: last to first, since neighbouring lists go after the same node. */
  private subst(): void {
    const { heap, moves } = this;
    while (this.endmove > 0) {
      const anchor = moves[--this.endmove]!;
      const last = moves[--this.endmove]!;
      heap.splice(moves[--this.endmove]!, last, anchor);
      // FLAC-E16
      if (anchor === heap.endptr) heap.endptr = last;
    }
  }

  /** FLAC-END-REPLACE, FLAC-END-EMPTY, FLAC-FREE-CALL, FLAC-E7: the stack is popped whatever the result. */
  private end(): void {
    const call = this.stack.pop();
    this.placeAfter(call);
    this.heap.discard(call, call);
  }
}
