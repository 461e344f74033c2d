import { At, hasFloor, type Heap, type Node, Type } from "./heap";
import { signedLength } from "./numbers";
import type { Work } from "./work";

/** Compares graphs as data. */
export class Equality {
  constructor(
    private readonly heap: Heap,
    private readonly work: Work,
  ) {}

  /** FLAC-MATCH-CONST */
  terms(a: Node, b: Node): boolean {
    const { nodes } = this.heap;
    if (nodes[a | At.TYPE]! !== nodes[b | At.TYPE]!) return false;
    // FLAC-ATOM-EQUAL, FLAC-MATCH-CONST, FLAC-MATCH-IDENTITY: one body, one digit or one service node.
    return nodes[a | At.INF]! === nodes[b | At.INF]! || (hasFloor(nodes[a | At.TYPE]!) && this.lists(a, a, b, b));
  }

  /** FLAC-MATCH-REPEAT, FLAC-OP-EQUAL: the lists from `a` to `lastA` and from `b` to `lastB`. */
  lists(a: Node, lastA: Node, b: Node, lastB: Node): boolean {
    const { heap } = this;
    // Four nodes for each pair of lists that is still to be compared: where each starts, and the node after its end.
    const pending = [a, heap.next(lastA), b, heap.next(lastB)];
    while (pending.length > 0) {
      const endY = pending.pop()!;
      let y = pending.pop()!;
      const endX = pending.pop()!;
      let x = pending.pop()!;
      for (; x !== endX && y !== endY; x = heap.next(x), y = heap.next(y)) {
        this.work.spend(1);
        const [lowerX, lowerY] = [heap.inf(x), heap.inf(y)];
        // FLAC-MATCH-REPEAT
        if (heap.type(x) !== heap.type(y)) return false;
        // FLAC-MATCH-IDENTITY
        if (lowerX === lowerY) continue;
        // FLAC-ATOM-EQUAL
        if (!hasFloor(heap.type(x))) return false;
        // FLAC-NUM-EQUAL
        if (heap.type(x) === Type.Number && signedLength(heap, lowerX) !== signedLength(heap, lowerY)) return false;
        pending.push(heap.next(lowerX), lowerX, heap.next(lowerY), lowerY);
      }
      // FLAC-MATCH-REPEAT
      if (x !== endX || y !== endY) return false;
    }
    return true;
  }
}
