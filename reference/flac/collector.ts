import { type Node, Type } from "./heap";
import type { Machine } from "./machine";

/**
 * FLAC-ATOM-COLLECT: marks the atoms that the call graph, the tables and the values of marked atoms hold, and frees
 * the others. The marks lie beside the nodes and are dropped afterwards.
 */
export function collectAtoms({ heap, atoms, names, view }: Machine): void {
  const marks = new Set<Node>();
  const floors = new Set([view]);
  const mark = (body: Node): void => {
    marks.add(body);
    floors.add(heap.prev(body));
  };
  for (const { body } of [...Object.values(names), ...atoms.table.values()]) mark(body);
  for (const service of floors) {
    for (const node of heap.floor(service)) {
      const type = heap.type(node);
      if (type === Type.Atom) mark(heap.inf(node));
      if (type === Type.Bracket) floors.add(heap.inf(node));
    }
  }
  atoms.sweep(marks);
}
