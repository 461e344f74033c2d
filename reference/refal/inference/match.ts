import { type Edge, Slice } from "../slice";
import { type Atom, brackets, type Expression, fresh, isVariable, type Term, type Variable } from "../terms";
import type { Meter } from "../traverse";

/** `variable → value`. */
export interface Narrowing {
  readonly variable: Variable;
  readonly value: Expression;
}

/** The equation `E : He`, and those that wait after it. */
interface System {
  readonly E: Slice;
  readonly He: Slice;
  readonly rest: System | "solved";
}

type Progress = System | "solved" | "no solution";

/** Hears how each branch ends. The narrowings are in the order made, and are valid only during the call. */
export type OnBranch = (narrowings: readonly Narrowing[], isSolved: boolean) => void;

/** Generalised matching (section 4): explores every branch of one equation, depth first. */
class Matcher {
  private readonly narrowings: Narrowing[] = [];
  private readonly values = new Map<Variable["id"], Expression>();
  /** The second branches of the splits on the way here, each with the number of narrowings made before it. */
  private readonly postponed: (Narrowing & { readonly system: System; readonly depth: number })[] = [];

  constructor(private readonly meter: Meter) {}

  /** REFAL-MATCH-SPLIT-L, REFAL-MATCH-SPLIT-R, REFAL-E3: every branch is followed to its end. */
  solve(system: System, onBranch: OnBranch): void {
    let progress: Progress = system;
    for (;;) {
      while (typeof progress !== "string") progress = this.step(progress);
      onBranch(this.narrowings, progress === "solved");
      const branch = this.postponed.pop();
      if (branch === undefined) return;
      // REFAL-MATCH-SUBST: a branch sees none of the narrowings of the one before.
      for (const { variable } of this.narrowings.splice(branch.depth)) this.values.delete(variable.id);
      this.narrow(branch.variable, branch.value);
      progress = branch.system;
    }
  }

  private step(system: System): Progress {
    const { E, He, rest } = system;
    this.meter.spend();
    // REFAL-MATCH-LEFT, REFAL-MATCH-RIGHT, REFAL-U10
    const edge = He.at("left")?.kind === "e" ? "right" : "left";
    const T = E.at(edge);
    const Ht = He.at(edge);
    // REFAL-MATCH-EVAR
    if (Ht?.kind === "e") return this.assign(Ht, E, rest);
    // REFAL-MATCH-NIL
    if (T === undefined) return Ht === undefined ? rest : "no solution";
    // REFAL-MATCH-SUBST
    if (T.kind === "e" && this.values.has(T.id)) return { E: this.expand(E, edge, this.values.get(T.id)!), He, rest };
    // REFAL-MATCH-ERASE, REFAL-MATCH-EMPTY
    if (Ht === undefined) return T.kind === "e" ? this.erase(T, system) : "no solution";
    // REFAL-MATCH-SPLIT-L, REFAL-MATCH-SPLIT-R
    if (T.kind === "e") return this.split(T, edge, system);
    // REFAL-MATCH-LEFT, REFAL-MATCH-RIGHT
    return this.term(this.narrowed(T), Ht, { E: E.cut(edge), He: He.cut(edge), rest });
  }

  /** REFAL-MATCH-SPLIT-L, REFAL-MATCH-SPLIT-R, REFAL-L9-LEFT, REFAL-L9-RIGHT, REFAL-E6 */
  private split(variable: Variable, edge: Edge, system: System): Progress {
    const value = edge === "left" ? [fresh("t"), fresh("e")] : [fresh("e"), fresh("t")];
    this.postponed.push({ variable, value, system, depth: this.narrowings.length });
    return this.erase(variable, system);
  }

  /** `T : Ht`, where neither is an e-variable. */
  private term(T: Term, Ht: Term, rest: System): Progress {
    // REFAL-MATCH-T
    if (Ht.kind === "t") return this.assign(Ht, new Slice([T]), rest);
    // REFAL-MATCH-S
    if (Ht.kind === "s") {
      // REFAL-MATCH-NARROW-S, REFAL-E6
      if (T.kind === "t") return this.term(this.narrowTerm(T, fresh("s")), Ht, rest);
      // REFAL-MATCH-S, REFAL-E7
      return T.kind === "brackets" ? "no solution" : this.assign(Ht, new Slice([T]), rest);
    }
    // REFAL-MATCH-PAREN
    if (Ht.kind === "brackets") {
      // REFAL-MATCH-NARROW-PAREN, REFAL-E6
      if (T.kind === "t") return this.term(this.narrowTerm(T, brackets([fresh("e")])), Ht, rest);
      // REFAL-MATCH-PAREN
      return T.kind === "brackets" ? { E: new Slice(T.inside), He: new Slice(Ht.inside), rest } : "no solution";
    }
    // REFAL-MATCH-NARROW-SYM, REFAL-E6
    if (isVariable(T)) return this.term(this.narrowTerm(T, Ht), Ht, rest);
    // REFAL-MATCH-SYM, REFAL-E7
    return T.kind === "symbol" && T.key === (Ht as Atom).key ? rest : "no solution";
  }

  /** REFAL-U5: the paper drops assignments, but the variables of a condition's pattern take what they match. */
  private assign(variable: Variable, value: Slice, rest: Progress): Progress {
    if (variable.id !== undefined) this.narrow(variable, value.toArray());
    return rest;
  }

  /** REFAL-MATCH-SUBST: an s- or t-variable as the narrowings so far have left it. */
  private narrowed(T: Term): Term {
    const value = isVariable(T) ? this.values.get(T.id) : undefined;
    return value === undefined ? T : this.narrowed(value[0]!);
  }

  private expand(E: Slice, edge: Edge, value: Expression): Slice {
    if (value.length > 0) this.meter.spend(E.length);
    // REFAL-MATCH-SUBST
    return E.replace(edge, value);
  }

  /** REFAL-MATCH-ERASE */
  private erase(variable: Variable, system: System): System {
    this.narrow(variable, []);
    return system;
  }

  /** REFAL-MATCH-NARROW-S, REFAL-MATCH-NARROW-PAREN, REFAL-MATCH-NARROW-SYM */
  private narrowTerm(variable: Variable, value: Term): Term {
    this.narrow(variable, [value]);
    return value;
  }

  /** REFAL-MATCH-SUBST */
  private narrow(variable: Variable, value: Expression): void {
    this.meter.spend(value.length);
    this.narrowings.push({ variable, value });
    this.values.set(variable.id, value);
  }
}

/** Solves `E : He`. Every variable of E has an id, and E holds no call. */
export function match(E: Expression, He: Expression, meter: Meter, onBranch: OnBranch): void {
  new Matcher(meter).solve({ E: new Slice(E), He: new Slice(He), rest: "solved" }, onBranch);
}
