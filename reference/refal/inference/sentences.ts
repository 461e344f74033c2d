import { complete, type Deep, descend } from "../../common/deep";
import type { Definition, Pattern, Result, Sentence } from "../syntax";
import { BOTTOM, type Call, type Expression, type Format, type Signature } from "../terms";
import type { Effort } from "./effort";
import { harden } from "./harden";
import { instantiate, Solutions } from "./solutions";
import type { Trace } from "./trace";

/** A call whose equation has no solution. */
export interface Misfit {
  readonly caller: Definition;
  readonly call: Call;
  /** The argument, with out(g) in place of each call of g. */
  readonly argument: Expression;
  /** The same under each solution of the sentence's earlier equations. */
  readonly narrowed: readonly Expression[];
  readonly format: Expression;
}

/** How far the reading of a sentence has come. */
interface Path {
  /** Pat(f, i): the pattern of the outermost sentence. */
  readonly pattern: Expression;
  readonly solutions: Solutions;
  /** False once a call is known not to return. The sentence then adds nothing, but its other calls are checked. */
  returns: boolean;
}

/** Steps 2, 4 and 5 for one function, under the formats of one round: the operands of its two Gens, and its misfits. */
export class Sentences {
  readonly patterns: Expression[] = [];
  readonly results: Expression[] = [];
  readonly misfits: Misfit[] = [];

  constructor(
    private readonly definition: Definition,
    private readonly signatureOf: (call: Call) => Signature,
    private readonly effort: Effort,
    private readonly trace?: Trace,
  ) {
    // REFAL-INF-1: each sentence has solutions of its own.
    for (const sentence of definition.sentences) {
      this.begin(sentence);
      complete(
        this.solve(sentence, { pattern: sentence.pattern.terms, solutions: new Solutions(effort), returns: true }),
      );
    }
  }

  private begin({ place }: Sentence): void {
    this.effort.turnTo(place);
    this.trace?.beginSentence(place);
  }

  private *solve({ conditions, result, block }: Sentence, path: Path): Deep<void> {
    // REFAL-U5
    for (const condition of conditions) {
      if (!this.canMatch(this.valueOf(condition.result, path), condition.pattern, path)) return;
    }
    const value = this.valueOf(result, path);
    if (block === undefined) {
      this.contribute(value, path);
      return;
    }
    // REFAL-U5: a sentence of a block is a sentence with one more condition.
    for (const sentence of block) {
      const branch = sentence === block.at(-1) ? path : { ...path, solutions: path.solutions.copy() };
      this.begin(sentence);
      if (this.canMatch(value, sentence.pattern, branch)) yield* descend(this.solve(sentence, branch));
    }
  }

  /** REFAL-INF-4: adds the equations of a result's calls, and gives Res(f, i). */
  private valueOf({ terms, calls }: Result, path: Path): Format {
    // REFAL-INF-2, REFAL-L9-SYSTEM, REFAL-U9
    for (const call of calls) if (!this.fits(call, path)) path.returns = false;
    return this.withOuts(terms);
  }

  /** REFAL-INF-2 */
  private fits(call: Call, { solutions }: Path): boolean {
    const argument = this.withOuts(call.argument);
    const format = this.signatureOf(call).in;
    const observe = this.trace?.addEquation(argument, format);
    // REFAL-BOT-MATCH, REFAL-BOT-SUBST, REFAL-U4
    if (argument === BOTTOM || format === BOTTOM) return false;
    // REFAL-INF-5, REFAL-VERIFY
    if (solutions.add(argument, format, observe)) return true;
    this.misfits.push({ caller: this.definition, call, argument, narrowed: solutions.applyTo(argument), format });
    // REFAL-INF-5-NONE
    return false;
  }

  private canMatch(value: Format, pattern: Pattern, path: Path): boolean {
    const hard = harden(pattern);
    const observe = this.trace?.addEquation(value, hard);
    if (value === BOTTOM) path.returns = false;
    return value === BOTTOM || path.solutions.add(value, hard, observe);
  }

  private contribute(value: Format, { pattern, solutions, returns }: Path): void {
    // REFAL-INF-5-NONE, REFAL-BOT-SUBST, REFAL-BOT-CONCAT
    if (!returns || value === BOTTOM) return;
    const patterns = solutions.applyTo(pattern);
    const results = solutions.applyTo(value);
    // REFAL-INF-4, REFAL-INF-5, REFAL-SOUND, REFAL-E3
    for (const [index, narrowed] of patterns.entries()) {
      this.patterns.push(narrowed);
      this.results.push(results[index]!);
    }
    this.trace?.endSentence(patterns, results);
  }

  /** REFAL-INF-4 */
  private withOuts(expression: Expression): Format {
    return instantiate(expression, (call) => this.signatureOf(call).out, this.effort);
  }
}
