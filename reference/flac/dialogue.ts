import { Budget } from "../common/budget";
import type { Source } from "../common/source";
import { load } from "./administrator";
import { BuildingCode } from "./cflac";
import { codeOf, type Language } from "./cod";
import { drawTerms, pieces, show } from "./graphs";
import { NONE } from "./heap";
import { Machine, type Options } from "./machine";
import { parseExpression } from "./parser";
import { applicative, type FalSentence, type Unit } from "./syntax";

/** What a user does with a machine: load modules, and have expressions evaluated. It outlives a failed run. */
export class Dialogue {
  readonly machine: Machine;

  constructor(options?: Options) {
    this.machine = new Machine(options);
  }

  /** FLAC-LOAD-FORM */
  loadModule(source: Source, language: Language): void {
    this.load(codeOf(source, language, true));
  }

  /** FLAC-LOAD-APPEND */
  load(code: Unit<FalSentence>): void {
    this.clear();
    load(this.machine, code);
  }

  /**
   * FLAC-ACT-ALL, FLAC-BEGIN, FLAC-U9: the expression becomes the right side of `Begin`, and `Begin()` the one call on
   * the stack.
   */
  begin(expression: Source, maxSteps = Infinity): void {
    const { machine } = this;
    const { heap, builder } = machine;
    const { Begin } = machine.names;
    const building = new BuildingCode(expression, parseExpression(expression)).terms;
    this.clear();
    heap.clear(Begin.value);
    Begin.decoded = undefined;
    builder.lbr();
    builder.atom(Begin);
    drawTerms(machine, [applicative([]), applicative(building)]);
    builder.rbr();
    builder.placeAfter(Begin.value);
    builder.lbr();
    builder.atom(Begin);
    builder.rbrack();
    this.start();
    machine.advance(1);
    this.allow(maxSteps);
  }

  /** FLAC-ACT-QUEUE: makes what has been drawn the call graph, and its active terms the stack. */
  start(): void {
    const { builder, stack, view } = this.machine;
    builder.placeAfter(view);
    stack.pushQueue(NONE);
  }

  /** Gives the machine a new budget. */
  allow(maxSteps: number): void {
    this.machine.budget = new Budget(maxSteps);
    this.machine.work.restart(maxSteps);
  }

  /** FLAC-STEP */
  evaluate(expression: Source, maxSteps = Infinity): string {
    this.begin(expression, maxSteps);
    this.machine.advance();
    return this.show();
  }

  /** FLAC-DATA-TERMS: the text of the call graph. */
  show(): string {
    const { heap, view } = this.machine;
    return show(this.machine, heap.next(view), heap.prev(view));
  }

  /** The same in pieces, and of any length. */
  pieces(): Iterable<string> {
    const { heap, view } = this.machine;
    return pieces(this.machine, heap.next(view), heap.prev(view));
  }

  /** Drops the last result, or whatever a failed run or load has left. */
  clear(): void {
    const { heap, builder, stack, view } = this.machine;
    builder.abandon();
    while (this.machine.isBusy) stack.pop();
    heap.clear(view);
    this.allow(Infinity);
  }
}
