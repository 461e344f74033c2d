import { NONE, Type } from "./heap";
import type { Machine } from "./machine";
import { Op } from "./operators";
import { nameOf, type Program } from "./programs";

/** FLAC-OP-QUOTE: QUOTE's whole program is `QUOTE((22) ())`. */
export const QUOTE_PROGRAM: Program = [{ module: NONE, matching: [Op.quote], building: [] }];

/** FLAC-OP-QUOTE, FLAC-QUOTE-SKIP: the work of the operator quote, on the call at the top of the stack. */
export function quote(machine: Machine): void {
  const { heap, atoms, builder, names, stack } = machine;
  const [, call = NONE, module = NONE, ...more] = heap.floor(heap.inf(stack.callfunc));
  // FLAC-QUOTE-DOMAIN, FLAC-LOAD-MOD
  const loaded = heap.floor(names.MOD.value).map((entry) => nameOf(heap, entry));
  machine.work.spend(32 + more.length + 4 * loaded.length);
  // FLAC-QUOTE-DOMAIN, FLAC-QUOTE-DELAY
  if (more.length > 0 || nameOf(heap, call) === NONE || heap.type(module) !== Type.Atom) return;
  const position = loaded.indexOf(heap.inf(module));
  const service = heap.inf(call);
  const f = atoms.of(heap.next(service));
  // FLAC-QUOTE-DOMAIN, FLAC-QUOTE-DELAY, FLAC-U15
  if (position < 0 || f.isClosed) return;

  const { program } = machine.decode(f);
  machine.work.spend(program.length);
  builder.lbr();
  // FLAC-ACT-COUNT: the call takes QUOTE's place, on a floor that nothing else points to.
  builder.rmove(heap.inf(service) === 1, heap.next(service), heap.prev(service));
  builder.rbrack();
  builder.endop();
  // FLAC-QUOTE-SKIP, FLAC-QUOTE-EXAMPLE
  const skipped = new Set(loaded.slice(0, position + 1));
  // FLAC-QUOTE-SKIP, FLAC-QUOTE-EXHAUSTED: the machine goes on as if the sentences up to the module's last had failed.
  machine.resume(program, program.findLastIndex((code) => skipped.has(code.module)) + 1);
}
