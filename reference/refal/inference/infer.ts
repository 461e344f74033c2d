import type { Budget } from "../../common/budget";
import { BUILT_INS } from "../built-ins";
import { Parser } from "../parser";
import type { Program } from "../program";
import { show } from "../show";
import type { Definition } from "../syntax";
import { BARE, BOTTOM, type Call, type Format, type Signature } from "../terms";
import { sizeOf } from "../traverse";
import { Agenda } from "./agenda";
import { Effort } from "./effort";
import { gen } from "./generalise";
import { groupsOf } from "./groups";
import { History } from "./history";
import { type Misfit, Sentences } from "./sentences";
import { type Round, Trace } from "./trace";

/** What a round makes of one function. */
interface Estimate extends Signature {
  /** Both formats spelt out: equal texts are equal formats. */
  readonly text: string;
  readonly misfits: readonly Misfit[];
}

/** REFAL-INF-3 */
const START: Estimate = { in: BOTTOM, out: BOTTOM, text: "@ = @", misfits: [] };

/** REFAL-U7 */
const UNKNOWN: Signature = { in: [BARE.e], out: [BARE.e] };

const builtInSignatures = new Map<string, Signature>();

/** REFAL-INF-3-EXTERN */
function builtInSignature(key: string): Signature | undefined {
  const builtIn = BUILT_INS.get(key);
  if (builtIn !== undefined && !builtInSignatures.has(key)) {
    const read = (text: string): Format => new Parser({ name: builtIn.name, text }).alone("format");
    builtInSignatures.set(key, { in: read(builtIn.in), out: read(builtIn.out) });
  }
  return builtInSignatures.get(key);
}

/** The algorithm of section 4, run to its fixed point. */
export class Inference {
  /** The rounds of each watched function. The last changes nothing, so it shows the final formats at work. */
  readonly rounds: ReadonlyMap<Definition, Round[]>;
  private readonly estimates = new Map<Definition, Estimate>();
  private readonly effort: Effort;

  constructor(
    private readonly program: Program,
    budget: Budget,
    watched: readonly Definition[] = [],
  ) {
    this.effort = new Effort(budget, program.textLength);
    this.rounds = new Map(watched.map((definition) => [definition, []]));
    // REFAL-INF-3
    for (const definition of program.definitions) this.estimates.set(definition, START);
    // REFAL-INF-7, REFAL-U3: functions that call one another are settled together, after all the others that they call.
    for (const group of groupsOf(program.definitions, (caller) => this.calleesOf(caller))) this.settle(group);
  }

  formatsOf(definition: Definition): Signature {
    return this.estimates.get(definition)!;
  }

  /** REFAL-VERIFY, REFAL-E4, REFAL-U9: those of each function's last estimate, which was made under the final formats. */
  get misfits(): Misfit[] {
    const byPlace = (a: Misfit, b: Misfit): number => a.call.place.offset - b.call.place.offset;
    return this.program.definitions.flatMap((definition) => this.estimates.get(definition)!.misfits.toSorted(byPlace));
  }

  /** REFAL-INF-7, REFAL-L8, REFAL-L10, REFAL-E2, REFAL-E9: only the callers of a function that changed can change next. */
  private settle(group: readonly Definition[]): void {
    const agenda = new Agenda(group, (caller) => this.calleesOf(caller));
    const history = new History();
    const watched = group.filter((definition) => this.rounds.has(definition));
    for (let next = group; ;) {
      const changed = this.round(next, history);
      for (const definition of changed) agenda.addCallersOf(definition);
      next = agenda.take();
      if (changed.length > 0) history.endRound();
      else if (next.length === 0) return;
      next = [...new Set([...next, ...watched.filter((definition) => !agenda.has(definition))])];
    }
  }

  /** REFAL-L8-ROUND1, REFAL-L8-ROUND2, REFAL-L10-ROUND1, REFAL-U3: a round sees only the formats of the one before. */
  private round(definitions: readonly Definition[], history: History): Definition[] {
    const estimates = definitions.map((definition) => this.estimate(definition, history.isUnsettled));
    return definitions.filter((definition, index) => {
      const before = this.estimates.get(definition)!.text;
      const after = estimates[index]!;
      this.estimates.set(definition, after);
      if (after.text === before) return false;
      history.noteChange(definition, before, after.text);
      return true;
    });
  }

  private estimate(definition: Definition, widens: boolean): Estimate {
    const trace = this.rounds.has(definition) ? new Trace(this.effort) : undefined;
    const { patterns, results, misfits } = new Sentences(definition, this.signatureOf, this.effort, trace);
    // REFAL-INF-6-HINT, REFAL-U8
    const hint = this.program.hints.get(definition.key) ?? START;
    // REFAL-E13: with the old format among the operands a format can only widen, and it cannot widen for ever.
    const old = widens ? this.formatsOf(definition) : START;
    this.effort.turnTo(definition.place);
    // REFAL-INF-6, REFAL-L1, REFAL-L9: formulas (8) and (9).
    const formats = { in: this.gen([...patterns, hint.in, old.in]), out: this.gen([...results, hint.out, old.out]) };
    if (trace !== undefined) this.rounds.get(definition)!.push({ ...formats, sentences: trace.sentences });
    return { in: formats.in, out: formats.out, text: `${show(formats.in)} = ${show(formats.out)}`, misfits };
  }

  private gen(operands: readonly Format[]): Format {
    const format = gen(operands, this.effort);
    this.effort.checkFormat(sizeOf(format ?? []));
    return format;
  }

  /** REFAL-INF-2, REFAL-INF-4 */
  private readonly signatureOf = (call: Call): Signature => {
    const definition = this.program.definitionOf(call);
    if (definition !== undefined) return this.formatsOf(definition);
    // REFAL-INF-3-EXTERN
    return this.program.hints.get(call.key) ?? builtInSignature(call.key) ?? UNKNOWN;
  };

  /** REFAL-INF-7 */
  private calleesOf({ calls }: Definition): Set<Definition> {
    return new Set(calls.flatMap((call) => this.program.definitionOf(call) ?? []));
  }
}
