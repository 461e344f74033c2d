import { complete, type Deep, descend } from "../common/deep";
import { ProgramError } from "../common/errors";
import { excerpt, type Place } from "../common/source";
import { BASE_FUNCTIONS, BINARY_OPERATORS, drop, isBaseName } from "./base";
import { HALT, Instruction, Op, RETURN } from "./instruction";
import { integerOf } from "./integers";
import { isNumeral } from "./scanner";
import type { Vars } from "./state";
import { SUPERSTRUCTURE } from "./superstructure";
import type { Alternative, Datum, Definition, Expression, Step } from "./syntax";

/** May put an equivalent instruction in the place of a new one. */
type Rewrite = (step: Instruction) => Instruction;

/**
 * Gives the functionals their meaning, by turning abstract syntax into instructions. Each method takes `next`, what
 * is to happen after the construct, and returns the construct's first instruction.
 */
export class Linker {
  private readonly bodies: Map<string, Instruction>;

  /** FOLI-BOOTSTRAP, FOLI-U12: the superstructure is linked like any program, before the user's names exist. */
  static superstructure(vars: Vars, rewrite: Rewrite): Linker {
    return new Linker(vars, rewrite, SUPERSTRUCTURE.definitions);
  }

  /** A linker that knows a program's definitions as well. */
  extended(definitions: readonly Definition[]): Linker {
    return new Linker(this.vars, this.rewrite, definitions, this);
  }

  /** FOLI-DEF, FOLI-E11: all the names are known before any body is linked. */
  private constructor(
    private readonly vars: Vars,
    private readonly rewrite: Rewrite,
    definitions: readonly Definition[],
    private readonly superstructure?: Linker,
  ) {
    this.bodies = new Map(superstructure?.bodies);
    for (const definition of definitions) {
      this.checkIsNew(definition);
      this.bodies.set(definition.name, new Instruction(Op.Label, "", undefined));
    }
    for (const { name, body } of definitions) this.bodies.get(name)!.next = complete(this.compose(body, RETURN));
  }

  /** FOLI-U11 */
  private checkIsNew({ name, place }: Definition): void {
    if (isBaseName(name) || this.superstructure?.bodies.has(name)) {
      throw new ProgramError("static", `${name} is a word of Foli itself and cannot be defined again`, place);
    }
    if (this.bodies.has(name)) throw new ProgramError("static", `${excerpt(name)} is defined twice`, place);
  }

  /** FOLI-PROGRAM, FOLI-E12: EXPR1 << … EXPRm <<. */
  program(expressions: readonly Expression[]): Instruction {
    return expressions.reduceRight(
      (next, { body, place }) => complete(this.compose(body, this.name("<<", place, next))),
      HALT,
    );
  }

  /** FOLI-COMPOSE, FOLI-IDENTITY */
  private *compose(steps: readonly Step[], next: Instruction): Deep<Instruction> {
    for (const step of steps.toReversed()) next = this.rewrite(yield* this.step(step, next));
    return next;
  }

  private *step(step: Step, next: Instruction): Deep<Instruction> {
    const place = this.superstructure && step.place;
    switch (step.kind) {
      // FOLI-INT
      case "integer":
        return this.atom(step.value, place, next);
      // FOLI-QUOTE-ATOM, FOLI-QUOTE-LIST
      case "quote":
        return yield* this.quote(step.datum, place, next);
      // FOLI-DEF, FOLI-VAR
      case "name":
        return this.name(step.name, place, next);
      // FOLI-ASSIGN, FOLI-U13
      case "assign":
        return this.onVariable(Op.Assign, `->${step.name}`, step.name, place, next);
      // FOLI-NEW: SAVE for X1 comes first.
      case "new":
        return step.names.reduceRight((then, x) => this.onVariable(Op.Save, `NEW(${x})`, x, place, then), next);
      // FOLI-OLD: REST for X1 comes first.
      case "old":
        return step.names.reduceRight((then, x) => this.onVariable(Op.Rest, `OLD(${x})`, x, place, then), next);
      // FOLI-IF
      case "if":
        return yield* descend(this.alternatives(step.alternatives, place, next, next));
      // FOLI-LOOP, FOLI-E14: F = IF(X1, Y1·F, …).
      case "loop": {
        const f = new Instruction(Op.Label, "LOOP", place);
        f.next = yield* descend(this.alternatives(step.alternatives, place, f, next));
        return f;
      }
    }
  }

  /** FOLI-IF, FOLI-COND: ?(X1, Y1, ?(…, ?(XN, YN, I) …)). */
  private *alternatives(
    alternatives: readonly Alternative[],
    place: Place | undefined,
    afterBranch: Instruction,
    next: Instruction,
  ): Deep<Instruction> {
    let otherwise = next;
    for (const { guard, branch, exit } of alternatives.toReversed()) {
      // FOLI-EXIT
      const then = yield* this.compose(branch, exit ? next : afterBranch);
      const test = new Instruction(Op.Test, "?", place, then);
      test.target = otherwise;
      otherwise = yield* this.compose(guard, test);
    }
    return otherwise;
  }

  /** FOLI-QUOTE-LIST, FOLI-E6: a list is NIL 'xn … 'x1 ><. */
  *quote(datum: Datum, place: Place | undefined, next: Instruction): Deep<Instruction> {
    if (typeof datum === "string") return this.atom(datum, place, next);
    next = this.name("><", place, next);
    for (const element of datum) next = yield* descend(this.quote(element, place, next));
    return this.name("NIL", place, next);
  }

  /** FOLI-QUOTE-ATOM, FOLI-INT */
  private atom(word: string, place: Place | undefined, next: Instruction): Instruction {
    const isInteger = isNumeral(word);
    const push = new Instruction(Op.Push, isInteger ? word : `'${word}`, place, next);
    push.operand = isInteger ? integerOf(word, place) : this.vars.object(word);
    return push;
  }

  /** FOLI-DEF, FOLI-VAR, FOLI-U19: a name is a base function, or else a defined function, or else a variable. */
  private name(name: string, place: Place | undefined, next: Instruction): Instruction {
    const body = this.bodies.get(name);
    if (body !== undefined) return Object.assign(new Instruction(Op.Call, name, place, next), { target: body });
    const operator = BINARY_OPERATORS.get(name);
    if (operator !== undefined) return Object.assign(new Instruction(Op.Binary, name, place, next), { operator });
    const base = name === "DROP" ? drop : BASE_FUNCTIONS.get(name);
    if (base !== undefined) return Object.assign(new Instruction(Op.Base, name, place, next), { base });
    if (name === ">>") return new Instruction(Op.Read, name, place, next);
    return this.onVariable(Op.Variable, name, name, place, next);
  }

  /** FOLI-VAR, FOLI-ASSIGN: all functions share one VARS. */
  private onVariable(op: Op, word: string, name: string, place: Place | undefined, next: Instruction): Instruction {
    return Object.assign(new Instruction(op, word, place, next), { operand: this.vars.object(name) });
  }
}
