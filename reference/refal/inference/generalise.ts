import { complete, type Deep, descend } from "../../common/deep";
import { BARE, BOTTOM, brackets, type Expression, type Format, type Term } from "../terms";
import type { Meter } from "../traverse";
import { complexity } from "./complexity";

const isE = ({ kind }: Term): boolean => kind === "e";
const isSymbolic = ({ kind }: Term): boolean => kind === "symbol" || kind === "s";

/** Table 1, but for its corner of two pairs of brackets. */
function table(P1: Term, P2: Term): Term {
  // REFAL-TAB-XX, REFAL-TAB-XY
  if (P1.kind === "symbol" && P2.kind === "symbol") return P1.key === P2.key ? P1 : BARE.s;
  // REFAL-TAB-XS, REFAL-TAB-SX, REFAL-TAB-SY, REFAL-TAB-SS, REFAL-TAB-XT, REFAL-TAB-XP, REFAL-TAB-ST, REFAL-TAB-SP,
  // REFAL-TAB-TX, REFAL-TAB-TY, REFAL-TAB-TS, REFAL-TAB-TT, REFAL-TAB-TP, REFAL-TAB-PX, REFAL-TAB-PY, REFAL-TAB-PS,
  // REFAL-TAB-PT
  return isSymbolic(P1) && isSymbolic(P2) ? BARE.s : BARE.t;
}

/** REFAL-U2: the terms at one edge of all the patterns are generalised at once. */
function* genTerms(column: readonly Term[], meter: Meter): Deep<Term> {
  // REFAL-TAB-PP
  if (column.every((term) => term.kind === "brackets")) {
    const insides = column.map(({ inside }) => inside);
    return brackets(yield* descend(genEdges(insides, meter)));
  }
  return column.reduce(table, column[0]!);
}

/** REFAL-HARD-APPROX, REFAL-HARD-GENERAL, REFAL-HARD-REFINE, REFAL-U12: the edge rules. */
function* genEdges(patterns: readonly Expression[], meter: Meter): Deep<Expression> {
  const left: Term[] = [];
  const right: Term[] = [];
  const around = (...middle: Term[]): Expression => left.concat(middle, right.reverse());
  const lengthOf = (P: Expression): number => P.length - left.length - right.length;
  // The edge that is not cut keeps its generalisation for the next turn.
  let first: Term | undefined;
  let last: Term | undefined;
  for (;;) {
    meter.spend(patterns.length);
    // REFAL-GEN-EMPTY
    if (patterns.every((P) => lengthOf(P) === 0)) return around();
    // REFAL-GEN-SOME-EMPTY, REFAL-E1
    if (patterns.some((P) => lengthOf(P) === 0)) return around(BARE.e);

    const firsts = patterns.map((P) => P[left.length]!);
    const lasts = patterns.map((P) => P[P.length - 1 - right.length]!);
    const beginsWithE = firsts.some(isE);
    const endsWithE = lasts.some(isE);
    // REFAL-GEN-E, REFAL-E12
    if (beginsWithE && endsWithE) return around(BARE.e);
    if (patterns.every((P) => lengthOf(P) === 1)) return around(first ?? last ?? (yield* genTerms(firsts, meter)));

    // REFAL-GEN-LEFT
    if (!beginsWithE) first ??= yield* genTerms(firsts, meter);
    // REFAL-GEN-RIGHT
    if (!endsWithE) last ??= yield* genTerms(lasts, meter);
    // REFAL-GEN-BOTH, REFAL-GEN-LEFT, REFAL-GEN-RIGHT, REFAL-U1
    if (endsWithE || (!beginsWithE && complexity([first!]) >= complexity([last!]))) {
      left.push(first!);
      first = undefined;
    } else {
      right.push(last!);
      last = undefined;
    }
  }
}

/** The paper's Gen: a hard expression that covers every operand. */
export function gen(operands: readonly Format[], meter: Meter): Format {
  // REFAL-BOT-GEN
  const patterns = operands.filter((P) => P !== BOTTOM);
  // REFAL-U12
  return patterns.length === 0 ? BOTTOM : complete(genEdges(patterns, meter));
}
