import { complete, type Deep, descend } from "../common/deep";
import { ProgramError } from "../common/errors";
import { excerpt } from "../common/source";
import type { Program } from "./externals";
import { join } from "./lattice";
import { staticError } from "./ports";
import { Relation } from "./relation";
import { Rows } from "./rows";
import { Solver } from "./solver";
import { type State, TRUTH_VALUE } from "./state";
import type { FormulaProcedure, Loop, Procedure } from "./syntax";
import { List, show, type Value } from "./values";

/** Sees the state after each atomic procedure and each loop, with the indices of the loops around it. */
export type Observer = (P: Procedure, J: State, indices: readonly (readonly [string, Value])[]) => void;

/** About how many steps it takes to apply a procedure, apart from its rows. */
const STEPS_PER_PROCEDURE = 20;

/** The imperative semantics F. A state that is handed to it is changed in place. */
export class Imperative {
  /** A solver is kept from its second use on, since most formulas of a long procedure have only one. */
  private readonly solvers = new Map<FormulaProcedure, Solver | undefined>();
  private readonly outputs = new Map<Loop, string[]>();
  private readonly indices: [string, Value][] = [];
  private u = new Map<string, Value | undefined>();

  constructor(
    private readonly program: Program,
    private readonly observe?: Observer,
  ) {}

  /** F[P]<e, u>(I) */
  run(u: ReadonlyMap<string, Value>, I: State): State {
    // GAMMA-U6
    for (const [name, place] of this.program.needs) {
      if (!u.has(name)) throw staticError(name, 'is unfixed, but has no value in "unfixed"', place);
    }
    this.u = new Map(u);
    return complete(this.apply(this.program.procedure, I));
  }

  private *apply(P: Procedure, I: State): Deep<State> {
    I.budget.spend(STEPS_PER_PROCEDURE);
    let J = I;
    switch (P.kind) {
      // GAMMA-RI1, GAMMA-EX2
      case "empty":
        J.clear([P.name]);
        break;
      // GAMMA-RI2
      case "formula":
        this.formula(P, J);
        break;
      // GAMMA-RI3, GAMMA-INDEP, GAMMA-E9, GAMMA-EX3
      case "sequence":
        return yield* descend(this.apply(P.second, yield* descend(this.apply(P.first, I))));
      // GAMMA-RI4
      case "loop":
        J = yield* this.loop(P, I);
        break;
      // GAMMA-RI5, GAMMA-EXT, GAMMA-E13
      case "variable":
        return yield* descend(this.apply(this.program.bound.get(P.name)!.procedure, I));
    }
    this.observe?.(P, J, this.indices);
    return J;
  }

  private formula(P: FormulaProcedure, I: State): void {
    const solver = this.solvers.get(P) ?? new Solver(P, this.program.e, I.budget);
    this.solvers.set(P, this.solvers.has(P) ? solver : undefined);
    const found = solver.solve(I.factors(solver.In), this.u);
    // GAMMA-RI2, GAMMA-RI2.3, GAMMA-RI2.4, GAMMA-E8, GAMMA-ST11, GAMMA-EX1.1, GAMMA-TV: J[W] = S_W(I) ∪ {b | …}.
    if (solver.Out.length > 0) {
      I.assign(I.stream(solver.Out).union(found));
      return;
    }
    // GAMMA-RI2.1, GAMMA-RI2.2, GAMMA-POINT, GAMMA-TV, GAMMA-E7, GAMMA-EX3, GAMMA-E19: this is I ⊔ {TruthValue→true},
    // since that join leaves every other variable as it is.
    if (!found.rows.isEmpty) I.assign(Relation.of([TRUTH_VALUE], [[true]], I.budget));
  }

  /** GAMMA-RI4 */
  private *loop(P: Loop, I: State): Deep<State> {
    const lists = I.classOf(P.list);
    // GAMMA-E11
    if (lists === undefined) {
      I.clear(this.Out(P));
      return I;
    }
    let J: State | undefined;
    let hasRun = false;
    let branches = lists.rows.size;
    // The last branch may have I itself, so a loop over one list copies nothing.
    const ownState = () => (--branches === 0 ? I : I.copy());
    // GAMMA-RI4, GAMMA-OVERRIDE, GAMMA-E10, GAMMA-E26, GAMMA-EX5.1: a branch starts from I\a, whatever its list.
    for (const a of lists.rows) {
      const start = ownState();
      start.assign(new Relation(lists.variables, Rows.of(a.length, [a], I.budget)));
      const list = a[lists.columnOf(P.list)!]!;
      const branch = yield* this.iterate(P, list, start);
      hasRun ||= list !== List.EMPTY;
      J = J ? join(J, branch) : branch;
    }
    // By RI0 a body that has run has separated its outputs, unless a procedure variable tied them again.
    if (hasRun && this.program.bound.size === 0) return J!;
    // GAMMA-E12
    J!.separate(this.Out(P));
    return J!;
  }

  /** GAMMA-E11, GAMMA-E12: sorted, and found on demand, since nested loops share most of their outputs. */
  private Out(P: Loop): string[] {
    // GAMMA-U10: what e(f) writes is not among these.
    if (!this.outputs.has(P)) this.outputs.set(P, [...this.program.context.check(P).Out.keys()].sort());
    return this.outputs.get(P)!;
  }

  /** GAMMA-RI4 */
  private *iterate(P: Loop, list: Value, I: State): Deep<State> {
    // GAMMA-U4
    if (!(list instanceof List)) throw notList(P, list, I);
    const outer = this.u.get(P.index);
    let J = I;
    // GAMMA-RI4: the body runs under u\z←b for each element b in turn.
    for (const b of list) {
      this.u.set(P.index, b);
      this.indices.push([P.index, b]);
      J = yield* descend(this.apply(P.body, J));
      this.indices.pop();
    }
    this.u.set(P.index, outer);
    return J;
  }
}

function notList({ list, place }: Loop, value: Value, { budget }: State): ProgramError {
  const message = `the loop needs lists in ${excerpt(list)}, but found ${excerpt(show(value, budget))}`;
  return new ProgramError("undefined", message, place);
}
