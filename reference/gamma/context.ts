import type { Budget } from "../common/budget";
import { complete, type Deep, descend } from "../common/deep";
import type { Place } from "../common/source";
import { occurrencesIn, staticError } from "./ports";
import { TRUTH_VALUE } from "./state";
import type { FormulaProcedure, Loop, Procedure } from "./syntax";

export type Role = "In" | "Out" | "Unf" | "Ext";

/** In(P), Out(P), Unf(P) and Ext(P), with a place where each variable has that role. */
export type Variables = Readonly<Record<Role, Map<string, Place>>>;

/** About how many steps it takes to check a small procedure. */
const STEPS_PER_CHECK = 20;
/** GAMMA-RS2, GAMMA-RS3 */
const ROLES = ["In", "Out", "Unf", "Ext"] as const;
const ROLE_NAMES = { In: "an input", Out: "an output", Unf: "unfixed", Ext: "external" };
const NOT_IN_ONE_FORMULA = "cannot be both an input and an output of one formula";
const NOT_AN_INDEX = "is the loop's index, so it must be an unfixed variable of the body";

/** GAMMA-RS1, GAMMA-RS5 */
const none = (): Variables => ({ In: new Map(), Out: new Map(), Unf: new Map(), Ext: new Map() });
const sizeOf = (V: Variables): number => V.In.size + V.Out.size + V.Unf.size + V.Ext.size;

/** GAMMA-RS2, GAMMA-RS3, GAMMA-RS4, GAMMA-ST10, GAMMA-U6: only In and Out may ever share a variable. */
function clash(a: Role, b: Role): boolean {
  return a !== b && [a, b].some((role) => role === "Unf" || role === "Ext");
}

/** GAMMA-RS1, GAMMA-RS5 */
function add(V: Variables, role: Role, name: string, place: Place): Variables {
  const other = ROLES.find((other) => clash(role, other) && V[other].has(name));
  if (other) throw staticError(name, `is ${ROLE_NAMES[role]} here, but ${ROLE_NAMES[other]} elsewhere`, place);
  if (!V[role].has(name)) V[role].set(name, place);
  return V;
}

/** The context rules RS1 to RS5. */
export class Context {
  constructor(private readonly budget: Budget) {}

  /** Rejects an expression that is not in Proc. */
  check(P: Procedure): Variables {
    return complete(this.variablesOf(P));
  }

  private *variablesOf(P: Procedure): Deep<Variables> {
    this.budget.spend(STEPS_PER_CHECK);
    switch (P.kind) {
      // GAMMA-RS1
      case "empty":
        return add(none(), "Out", P.name, P.place);
      // GAMMA-RS2
      case "formula":
        return ofFormula(P);
      // GAMMA-RS3
      case "sequence":
        return ofSequence(yield* descend(this.variablesOf(P.first)), yield* descend(this.variablesOf(P.second)));
      // GAMMA-RS4
      case "loop":
        return this.ofLoop(P, yield* descend(this.variablesOf(P.body)));
      // GAMMA-RS5
      case "variable":
        return add(none(), "Ext", P.name, P.place);
    }
  }

  private ofLoop(P: Loop, V: Variables): Variables {
    // GAMMA-U4
    if (P.list === TRUTH_VALUE) throw staticError(P.list, "holds no lists to loop over", P.place);
    // GAMMA-RS4
    add(V, "In", P.list, P.place);
    // GAMMA-RS4
    if (!V.Unf.delete(P.index)) throw staticError(P.index, NOT_AN_INDEX, P.place);
    return V;
  }
}

/** GAMMA-RS2, GAMMA-ST9, GAMMA-E23 */
function ofFormula(P: FormulaProcedure): Variables {
  const { ports, predicates } = occurrencesIn(P);
  const V = none();
  for (const { unfixed, input, output, place } of ports) {
    if (unfixed) add(V, "Unf", unfixed, place);
    if (input) add(V, "In", input, place);
    if (output) add(V, "Out", output, place);
  }
  for (const [name, place] of V.Out) if (V.In.has(name)) throw staticError(name, NOT_IN_ONE_FORMULA, place);
  for (const { name, place } of predicates) add(V, "Ext", name, place);
  return V;
}

function ofSequence(R: Variables, S: Variables): Variables {
  // The smaller sets go into the larger ones, so that a long sequence takes linear time.
  const [small, large] = sizeOf(R) < sizeOf(S) ? [R, S] : [S, R];
  // GAMMA-RS3
  for (const role of ROLES) for (const [name, place] of small[role]) add(large, role, name, place);
  return large;
}

/** GAMMA-RS3, GAMMA-RS4: the procedures that P is built from. An atomic one has none. */
export function partsOf(P: Procedure): Procedure[] {
  if (P.kind === "sequence") return [P.first, P.second];
  return P.kind === "loop" ? [P.body] : [];
}

/** GAMMA-RS3, GAMMA-RS4: Sub(P), with a repeat for each further occurrence. */
export function subprocedures(P: Procedure): Procedure[] {
  const found = [P];
  for (const procedure of found) found.push(...partsOf(procedure));
  return found;
}
