import type { Budget } from "../common/budget";
import { complete, type Deep, descend } from "../common/deep";
import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";
import type { Place } from "../common/source";
import { atom, type Goal, lookup, not, or, quantifier } from "./goals";
import { occurrencesIn } from "./ports";
import type { Rows } from "./rows";
import { TRUTH_VALUE } from "./state";
import { type Formula, type FormulaProcedure, type Port, type Quantifier, type Term, variablesOfPort } from "./syntax";
import { type Expression, isLone, type Slot, Valuation } from "./valuation";

/** Summed over the goals of a formula at every depth, each of which keeps a list of its own. */
const MAX_FREE_VARIABLES = 5_000_000;

export interface Variable {
  readonly name: string;
  readonly place: Place;
}

/** A Γ-formula as the goals that a valuation must meet. */
export class Conjunction {
  readonly goals: Goal[] = [];
  /** With `opensExist`, the variables of each `exist` that only `and` and `exist` enclose. Its goals are among `goals`. */
  readonly witnesses: Slot[] = [];
  readonly valuation: Valuation;
  readonly variableAt = new Map<Slot, Variable>();
  private readonly variables = new Map<string | Quantifier, Expression>();
  private freeVariables = 0;

  constructor(
    private readonly P: FormulaProcedure,
    private readonly predicates: ReadonlyMap<string, Rows>,
    budget: Budget,
    private readonly options: { readonly opensExist: boolean },
  ) {
    this.valuation = new Valuation(budget);
    complete(this.add(P.formula, this.goals));
    // GAMMA-AGREE2, GAMMA-PORT2, GAMMA-PORT3, GAMMA-PORT5, GAMMA-EX1.2, GAMMA-E18: outside every connective.
    for (const port of occurrencesIn(P).ports) {
      const variables = variablesOfPort(port).map((name) => this.variable(name, port.place));
      if (variables.length === 2) this.goals.push(atom("=", variables));
    }
    // GAMMA-TV, GAMMA-U3: TruthValue can take no value but true.
    if (occurrencesIn(P).ports.some(({ output }) => output === TRUTH_VALUE)) {
      const truth = this.expression({ kind: "constant", value: true, text: "true" });
      this.goals.push(atom("=", [this.variable(TRUTH_VALUE), truth]));
    }
  }

  /** A variable of a port, by its name, or that of a quantifier. */
  variable(key: string | Quantifier, place = this.P.place): Expression {
    // GAMMA-AGREE1: a variable has one slot, in however many ports it stands.
    if (!this.variables.has(key)) {
      const name = typeof key === "string" ? key : key.variable;
      const slot = this.valuation.allocate();
      this.variableAt.set(slot, { name, place });
      this.variables.set(key, { term: { kind: "port", unfixed: name, place }, code: [], slot, variables: [slot] });
    }
    return this.variables.get(key)!;
  }

  /** GAMMA-AGREE1, GAMMA-QUANT */
  readonly slotOf = (port: Port): Slot =>
    this.variable(occurrencesIn(this.P).binders.get(port) ?? variablesOfPort(port)[0]!, port.place).slot;

  /** GAMMA-MODEL */
  private readonly expression = (term: Term): Expression => this.valuation.compile(term, this.slotOf);

  private *add(formula: Formula, goals: Goal[]): Deep<Goal[]> {
    switch (formula.kind) {
      // GAMMA-ST13
      case "TRUE":
        break;
      // GAMMA-TOTAL
      case "FALSE":
        goals.push(or([]));
        break;
      // GAMMA-LONGEQ: each term equals one of them. A lone variable is chosen, so that any known term gives it a value.
      case "equality": {
        const terms = formula.args.map(this.expression);
        const [hub] = terms.splice(Math.max(0, terms.findIndex(isLone)), 1);
        for (const term of terms) goals.push(atom("=", [hub!, term]));
        break;
      }
      // GAMMA-ST13
      case "relation":
        goals.push(atom(formula.name, formula.args.map(this.expression)));
        break;
      // GAMMA-EXT
      case "predicate":
        goals.push(lookup(formula.name, formula.args.map(this.expression), () => this.predicates.get(formula.name)!));
        break;
      // GAMMA-QUANT, GAMMA-EX5
      case "and":
        for (const part of formula.parts) yield* descend(this.add(part, goals));
        return goals;
      // GAMMA-QUANT, GAMMA-EX1.1, GAMMA-EX4
      case "or": {
        const branches: Goal[][] = [];
        for (const part of formula.parts) branches.push(yield* descend(this.add(part, [])));
        goals.push(or(branches));
        break;
      }
      // GAMMA-QUANT
      case "not":
        goals.push(not(yield* descend(this.add(formula.body, []))));
        break;
      // GAMMA-QUANT, GAMMA-EX5
      default: {
        const variable = this.variable(formula, formula.place);
        const range = formula.range && this.expression(formula.range);
        if (formula.kind === "exist" && goals === this.goals && this.options.opensExist) {
          this.witnesses.push(variable.slot);
          if (range) goals.push(atom("member", [variable, range]));
          return yield* descend(this.add(formula.body, goals));
        }
        goals.push(quantifier(formula.kind, variable, range, yield* descend(this.add(formula.body, []))));
      }
    }
    this.count(goals.at(-1)?.variables.length ?? 0);
    return goals;
  }

  private count(variables: number): void {
    this.valuation.budget.spend(variables);
    if ((this.freeVariables += variables) <= MAX_FREE_VARIABLES) return;
    const excess = beyond(MAX_FREE_VARIABLES, "free variables");
    throw new ProgramError("limit", `the parts of this formula have ${excess} in all`, this.P.place);
  }
}
