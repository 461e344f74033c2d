import { BOTTOM, type Format, type Term } from "../terms";

/** Generalising weighs each pair of brackets as it builds it, so remembering keeps deep nesting linear. */
const remembered = new WeakMap<Term, number>();

/** REFAL-CPLX: what a term, with all that it holds, adds to the complexity. */
function weight(term: Term): number {
  const n = { t: 0, s: 0, symbol: 0, brackets: 0, e: 0, call: 0 };
  let known = 0;
  const pending = [term];
  for (const next of pending) {
    if (remembered.has(next)) {
      known += remembered.get(next)!;
    } else {
      n[next.kind]++;
      if (next.kind === "brackets") for (const inner of next.inside) pending.push(inner);
    }
  }
  const sum = known + n.t + 2 * n.s + 3 * n.symbol + 3 * n.brackets - n.e;
  if (term.kind === "brackets") remembered.set(term, sum);
  return sum;
}

/** C(P), formula (5). */
export function complexity(P: Format): number {
  // REFAL-BOT-CPLX
  if (P === BOTTOM) return Infinity;
  // REFAL-CPLX
  return P.reduce((sum, term) => sum + weight(term), 1);
}
