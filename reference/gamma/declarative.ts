import type { Budget } from "../common/budget";
import { ProgramError } from "../common/errors";
import type { Source } from "../common/source";
import { type Environment, Program } from "./externals";
import { Imperative } from "./imperative";
import { parseProcedure } from "./parser";
import { occurrencesIn, staticError, variablesWith } from "./ports";
import { print, printPort } from "./print";
import { product, Relation } from "./relation";
import { State, TRUTH_VALUE } from "./state";
import type { FormulaProcedure, Procedure } from "./syntax";
import type { Value } from "./values";

/** S[P](e): a truth value, or the valuations of Unf(P) with values in `domain` for which P holds. */
export function meaningOf(program: Program, domain: readonly Value[]): boolean | Relation {
  const { budget } = program;
  const F = new Imperative(program);
  // GAMMA-R6
  const Unf = [...program.variables.Unf.keys()].sort();
  // GAMMA-DEF5, GAMMA-ST12: S is given by F alone, on the state 0.
  const onLeast = (u: readonly Value[]) => F.run(new Map(Unf.map((z, i) => [z, u[i]!])), new State(budget));
  // GAMMA-R6, GAMMA-E14
  if (Unf.length === 0) return onLeast([]).classOf(TRUTH_VALUE) !== undefined;
  // GAMMA-R6, GAMMA-TV
  const rowsFor = (z: string) => (z === TRUTH_VALUE ? [true as const] : domain).map((value) => [value]);
  // GAMMA-R6
  const carriers = Unf.map((z) => Relation.of([z], rowsFor(z), budget));
  // GAMMA-R6, GAMMA-ST13
  const holding = [...product(carriers, budget).rows].filter((u) => !onLeast(u).isLeast);
  return Relation.of(Unf, holding, budget);
}

/** GAMMA-BANG */
export function asFormula(P: Procedure): FormulaProcedure {
  if (P.kind === "formula") return P;
  throw new ProgramError("static", "this must be one formula, not a procedure of another kind", P.place);
}

/** The text of !W.P. */
export function bang(W: readonly string[], P: FormulaProcedure): Source {
  // GAMMA-E15
  const Unf = new Set(variablesWith("unfixed", P));
  // GAMMA-E15
  for (const x of W) if (!Unf.has(x)) throw staticError(x, "is not an unfixed variable of the formula", P.place);
  const chosen = new Set<string | undefined>(W);
  // GAMMA-BANG, GAMMA-E16, GAMMA-ST14, GAMMA-COR: the whole port is replaced, with its second variable if it has one.
  const replaced = new Set(occurrencesIn(P).ports.filter(({ unfixed }) => chosen.has(unfixed)));
  // GAMMA-BANG
  const text = print(P, (port) => (replaced.has(port) ? `!${port.unfixed!}` : printPort(port)));
  return { name: "!W.P", text };
}

/** GAMMA-ST14, GAMMA-COR: S_W(F[!W.P]<e, u>(0)), which is the section of S[P](e) at u. */
export function section(
  W: readonly string[],
  P: FormulaProcedure,
  e: Environment,
  u: ReadonlyMap<string, Value>,
  budget: Budget,
): Relation {
  const program = new Program(parseProcedure(bang(W, P)), e, budget);
  return new Imperative(program).run(u, new State(budget)).stream(W.toSorted());
}
