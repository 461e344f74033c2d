import { At, type Heap, type Node, NONE, Type } from "./heap";

/** The stack of active terms. It takes no memory: each waiting term's service node points to the call below it. */
export class Stack {
  /** The top. */
  callfunc = NONE;
  /** The service term at which the queue of a right side's calls starts. */
  private readonly actptr: Node;
  private lastact: Node;

  /** FLAC-ACT-QUEUE */
  constructor(private readonly heap: Heap) {
    this.actptr = this.lastact = heap.detach(Type.Bracket, heap.detach(Type.Service, NONE));
  }

  /** FLAC-ACT-LINK */
  below(call: Node): Node {
    const { nodes } = this.heap;
    return nodes[nodes[call | At.INF]! | At.INF]!;
  }

  /** FLAC-ACT-LINK: the waiting calls, from the top. */
  *calls(): Generator<Node> {
    for (let call = this.callfunc; call !== NONE; call = this.below(call)) yield call;
  }

  /** FLAC-ACT-QUEUE, FLAC-ACT-LINK, FLAC-ORDER, FLAC-OP-RBRACK: the paper's act. */
  act(call: Node): void {
    const { nodes } = this.heap;
    nodes[nodes[this.lastact | At.INF]! | At.INF] = call;
    this.lastact = call;
  }

  /** FLAC-ACT-QUEUE, FLAC-ORDER: puts the queue above the call `below`. */
  pushQueue(below: Node): void {
    const { actptr, lastact } = this;
    const { nodes } = this.heap;
    this.callfunc = below;
    if (lastact === actptr) return;
    nodes[nodes[lastact | At.INF]! | At.INF] = below;
    this.callfunc = nodes[nodes[actptr | At.INF]! | At.INF]!;
    this.lastact = actptr;
  }

  /** FLAC-ACT-LINK, FLAC-ACT-COUNT: the queue takes the place of the top call, which gets its count back. */
  pop(): Node {
    const { nodes } = this.heap;
    const call = this.callfunc;
    const service = nodes[call | At.INF]!;
    this.pushQueue(nodes[service | At.INF]!);
    nodes[service | At.INF] = 1;
    return call;
  }

  /** FLAC-RUNEND-UNWIND: turns the queue of a right side that cannot be finished back into data. */
  dropQueue(): void {
    const { callfunc } = this;
    this.pushQueue(callfunc);
    while (this.callfunc !== callfunc) this.pop();
  }
}
