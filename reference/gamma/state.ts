import type { Budget } from "../common/budget";
import { product, Relation } from "./relation";

/** GAMMA-TV */
export const TRUTH_VALUE = "TruthValue";

/**
 * A state up to ≈: each variable that has values is mapped to its synchronisation class, with the class's rows. The
 * empty variables are not stored, so it does not matter how they are grouped. A new state is the least one, 0.
 */
export class State {
  constructor(
    readonly budget: Budget,
    private readonly classOfVariable = new Map<string, Relation>(),
  ) {}

  /** GAMMA-OVERRIDE */
  copy(): State {
    this.budget.spend(this.classOfVariable.size);
    return new State(this.budget, new Map(this.classOfVariable));
  }

  /** GAMMA-DEF4, GAMMA-R6: whether this is 0. */
  get isLeast(): boolean {
    return this.classOfVariable.size === 0;
  }

  /** GAMMA-DEF1: the variables that have values. */
  variables(): Iterable<string> {
    return this.classOfVariable.keys();
  }

  /** The classes that have rows, in the order of their first variables. */
  classes(): Relation[] {
    // GAMMA-DEF1
    return [...new Set(this.classOfVariable.values())].sort((a, b) => (a.variables[0]! < b.variables[0]! ? -1 : 1));
  }

  /** GAMMA-DEF1: [x] and I[x], or nothing if x is empty. */
  classOf(x: string): Relation | undefined {
    return this.classOfVariable.get(x);
  }

  /** GAMMA-DEF2: the variables of W by their classes. The empty ones are under `undefined`. */
  private grouped(W: Iterable<string>): Map<Relation | undefined, string[]> {
    const groups = new Map<Relation | undefined, string[]>();
    for (const x of W) {
      const own = this.classOf(x);
      this.budget.spend();
      if (groups.has(own)) groups.get(own)!.push(x);
      else groups.set(own, [x]);
    }
    return groups;
  }

  /** GAMMA-DEF2, GAMMA-E3, GAMMA-EX0, GAMMA-E4, GAMMA-ST2, GAMMA-E17, GAMMA-E24: the factors of S_W, for a sorted W. */
  factors(W: readonly string[]): Relation[] {
    const groups = this.grouped(W);
    if (groups.has(undefined)) return [Relation.of(W, [], this.budget)];
    return Array.from(groups, ([own, variables]) => own!.project(variables));
  }

  /** GAMMA-DEF2: S_W(I), multiplied out. */
  stream(W: readonly string[]): Relation {
    return product(this.factors(W), this.budget);
  }

  /** GAMMA-RI0: the variables of W become empty, and their classes keep the other variables with their values. */
  clear(W: readonly string[]): void {
    const touched = new Set(W.flatMap((x) => this.classOf(x) ?? []));
    for (const x of W) this.classOfVariable.delete(x);
    for (const own of touched) {
      const kept = own.variables.filter((x) => this.classOfVariable.has(x));
      if (kept.length > 0) this.put(own.project(kept));
    }
  }

  /** GAMMA-DEF1, GAMMA-E2: the relation's variables leave their classes and become one class with its rows. */
  assign(relation: Relation): void {
    this.clear(relation.variables);
    this.put(relation);
  }

  /** GAMMA-E12: no class is left with variables both inside a sorted W and outside it. */
  separate(W: readonly string[]): void {
    for (const [own, inside] of this.grouped(W)) if (own) this.assign(own.project(inside));
  }

  /** GAMMA-DEF1 */
  private put(relation: Relation): void {
    this.budget.spend(relation.variables.length);
    // GAMMA-EQUIV, GAMMA-ST1, GAMMA-U14: a class without rows leaves no trace.
    if (relation.rows.isEmpty) return;
    for (const x of relation.variables) this.classOfVariable.set(x, relation);
  }
}
