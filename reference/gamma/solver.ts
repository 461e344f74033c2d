import type { Budget } from "../common/budget";
import { complete } from "../common/deep";
import { ProgramError } from "../common/errors";
import { excerpt } from "../common/source";
import { Conjunction } from "./conjunction";
import type { Environment } from "./externals";
import { components, lookup } from "./goals";
import { variablesWith } from "./ports";
import { product, Relation } from "./relation";
import { Rows } from "./rows";
import { type Schedule, schedule } from "./schedule";
import { type Doubt, search } from "./search";
import type { FormulaProcedure } from "./syntax";
import { Table } from "./table";
import type { Slot } from "./valuation";
import type { Value } from "./values";

/** About how many steps it takes to prepare a small formula. */
const STEPS_PER_SOLVER = 100;

/** A component of the formula, ready to be solved. */
interface Part {
  readonly schedule: Schedule;
  readonly outputs: readonly string[];
  readonly wanted: readonly Slot[];
}

/** Finds the outputs that satisfy one Γ-formula. The factors of the input stream are joined like any other goals. */
export class Solver {
  readonly In: readonly string[];
  readonly Out: readonly string[];
  private readonly unfixed: readonly [string, Slot][];
  private readonly conjunction: Conjunction;
  /** By the way the inputs are grouped into classes. */
  private readonly partsByGrouping = new Map<string, Part[]>();
  private factors: readonly Relation[] = [];

  constructor(
    P: FormulaProcedure,
    private readonly e: Environment,
    private readonly budget: Budget,
  ) {
    budget.spend(STEPS_PER_SOLVER);
    this.conjunction = new Conjunction(P, e.predicates, budget, { opensExist: true });
    // GAMMA-RS2
    this.In = variablesWith("input", P);
    // GAMMA-RS2
    this.Out = variablesWith("output", P);
    // GAMMA-PORT1
    this.unfixed = variablesWith("unfixed", P).map((name) => [name, this.conjunction.variable(name).slot]);
  }

  /**
   * {b ∈ M(Out) | φ[e, u, a, b] for some a of the input stream}. Without outputs that is the empty tuple if the
   * formula holds, and nothing if it does not.
   * GAMMA-RI2, GAMMA-ST8, GAMMA-MODES
   */
  solve(factors: readonly Relation[], u: ReadonlyMap<string, Value | undefined>): Relation {
    // With an empty input stream nothing is searched for.
    if (factors.some(({ rows }) => rows.isEmpty)) return this.nothing();
    // GAMMA-PORT1, GAMMA-ST9
    for (const [name, slot] of this.unfixed) {
      this.conjunction.valuation.slots[slot] = u.get(name);
    }
    this.factors = factors;
    const answers: Relation[] = [];
    let doubt: Doubt | undefined;
    for (const part of this.parts()) {
      const answer = this.answer(part);
      // GAMMA-TOTAL: a false formula has no answers, which is no error.
      if (answer === false) return this.nothing();
      if (answer instanceof Relation) answers.push(answer);
      else if (answer !== true) doubt ??= answer;
    }
    // GAMMA-MODES, GAMMA-U12
    if (doubt) throw this.cannotList(doubt);
    return product(answers, this.budget);
  }

  /** GAMMA-TOTAL */
  private nothing(): Relation {
    return new Relation(this.Out, new Rows(new Table(this.Out.length, this.budget)));
  }

  /** GAMMA-RI2 */
  private answer({ schedule, outputs, wanted }: Part): Relation | boolean | Doubt {
    if (wanted.length === 0) return complete(search(schedule, this.budget));
    const { slots } = this.conjunction.valuation;
    const table = new Table(wanted.length, this.budget);
    // GAMMA-PORT6, GAMMA-ST8: a solution is one tuple of all the outputs.
    const collect = () => {
      table.add(wanted.map((slot) => slots[slot]!));
    };
    const doubt = complete(search(schedule, this.budget, collect));
    return doubt || (table.size > 0 && new Relation(outputs, new Rows(table)));
  }

  /** GAMMA-DEF2 */
  private parts(): Part[] {
    const grouping = this.factors.map(({ variables }) => variables.join()).join(";");
    let parts = this.partsByGrouping.get(grouping);
    if (parts === undefined) this.partsByGrouping.set(grouping, (parts = this.divide()));
    return parts;
  }

  private divide(): Part[] {
    const { conjunction } = this;
    // GAMMA-RI2, GAMMA-MODES
    const variable = (name: string) => conjunction.variable(name);
    // GAMMA-PORT4, GAMMA-ST8: the inputs of one class take their values from one row of it.
    const inputs = this.factors.map(({ variables }, i) =>
      lookup("", variables.map(variable), () => this.factors[i]!.rows),
    );
    // GAMMA-MODES
    const setting = { valuation: conjunction.valuation, carrier: this.e.carrier };
    // GAMMA-PORT6
    const outputAt = new Map(this.Out.map((name) => [variable(name).slot, name]));
    // GAMMA-MODES
    const allUnknowns = [...this.In.map((name) => variable(name).slot), ...outputAt.keys(), ...conjunction.witnesses];
    // GAMMA-PORT6, GAMMA-MODES
    const parts = components([...inputs, ...conjunction.goals], allUnknowns).map(({ goals, unknowns }) => {
      const outputs = unknowns.flatMap((slot) => outputAt.get(slot) ?? []).sort();
      const wanted = outputs.map((name) => variable(name).slot);
      return { schedule: schedule(setting, () => ({ goals, unknowns, wanted })), outputs, wanted };
    });
    // A test may spare the search for outputs.
    return parts.sort((a, b) => Math.sign(a.wanted.length) - Math.sign(b.wanted.length));
  }

  /** GAMMA-U12 */
  private cannotList({ unknown }: Doubt): ProgramError {
    const { name, place } = this.conjunction.variableAt.get(unknown)!;
    const advice = 'bound it, as with member, or give a "carrier" for it to range over';
    return new ProgramError("limit", `nothing lists the values of ${excerpt(name)}: ${advice}`, place);
  }
}
