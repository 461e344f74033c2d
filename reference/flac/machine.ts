import { Budget } from "../common/budget";
import { ProgramError } from "../common/errors";
import { type Atom, Atoms } from "./atoms";
import { Builder } from "./building";
import { defineNames, type Names } from "./builtins";
import type { Files } from "./files";
import { brief } from "./graphs";
import { At, Heap, type Node, NONE, OutOfNodes, Type } from "./heap";
import { Matcher } from "./matching";
import { OPERATORS } from "./operators";
import type { Parser } from "./parser";
import { decode, decoded, type Decoded, type Program } from "./programs";
import { quote } from "./quote";
import { ERROR_CODES, MachineError, unwind } from "./runend";
import { shortcut } from "./shortcuts";
import { Stack } from "./stack";
import { Work } from "./work";

export interface Options {
  /** A fixed memory, as in the paper: to run out of it is an error that RUNEND catches. */
  readonly nodes?: number;
  /** Without `nodes`, memory grows up to this budget. */
  readonly maxNodes?: number;
  /** Makes the hidden names public. */
  readonly isSystem?: boolean;
  readonly files?: Files;
  /** After so many calls a function gets a shortcut, which fills neither `counts` nor the matcher's tables. 0 is never. */
  readonly hotCalls?: number;
}

/** Told of each step. */
export interface Observer {
  starting?(call: Node): void;
  /** The variable table is filled, and nothing has been built yet. */
  matched?(): void;
  finished?(outcome: "replaced" | "delayed" | "failed"): void;
}

/** The budgets hear of steps and of work in batches, which keeps them out of the machine's loop. */
const BATCH = 1024;

const HOT_CALLS = 20_000;

/** FLAC-BUILTIN-DELAY, FLAC-U14 */
const NO_FILES: Files = { open: () => undefined, write: () => undefined };

/** The FLAC machine of sections 4 and 10. */
export class Machine {
  readonly heap: Heap;
  readonly atoms: Atoms;
  readonly names: Names;
  readonly publicAtoms: readonly Atom[];
  /** The service node of the graph of calls and results. */
  readonly view: Node;
  readonly stack: Stack;
  readonly matcher: Matcher;
  readonly builder: Builder;
  readonly work = new Work();
  readonly files: Files;
  /** The files that READ has begun. */
  readonly readers = new Map<string, Parser>();
  /** How often each operator has run, by code. */
  readonly counts = new Float64Array(OPERATORS.length);
  budget = new Budget();
  observer: Observer | undefined = undefined;
  /** LOAD collects atoms when their texts take more bytes than this. */
  collectAt = 1 << 16;
  /** The length of the code that has run since `work` was last told. */
  tried = 0;
  /** The sentences of the function being called, and the next one to try. */
  private program: Program = [];
  private cursor = 0;
  private readonly hotCalls: number;

  constructor(private readonly options: Options = {}) {
    // FLAC-ERROR-SOURCES
    this.heap = new Heap(options.nodes ?? options.maxNodes);
    // FLAC-READ
    this.files = options.files ?? NO_FILES;
    this.hotCalls = options.hotCalls ?? HOT_CALLS;
    this.atoms = new Atoms(this.heap);
    // FLAC-LOAD-HIDDEN
    this.names = defineNames(this.atoms, options.isSystem ?? false);
    // FLAC-LOAD-TABLE
    this.publicAtoms = [...this.atoms.table.values()];
    this.view = this.heap.detach(Type.Service, 1);
    this.stack = new Stack(this.heap);
    this.builder = new Builder(this.heap, this.stack, this.counts);
    // FLAC-OP-QUOTE
    this.matcher = new Matcher(this.heap, this.work, this.counts, () => {
      quote(this);
    });
  }

  /** FLAC-STEP */
  get isBusy(): boolean {
    return this.stack.callfunc !== NONE;
  }

  /** Makes steps until the stack is empty, but at most `count`. Between batches, `isDue` may ask for a pause. */
  advance(count = Infinity, isDue?: () => boolean): void {
    const { budget, heap } = this;
    // FLAC-STEP
    const end = budget.steps + count;
    while (/* FLAC-STEP */ this.isBusy && budget.steps < end) {
      if (budget.steps === budget.maxSteps) budget.spend();
      this.work.spend(heap.taken + this.tried);
      heap.taken = this.tried = 0;
      // FLAC-STEP
      this.batch(Math.min(BATCH, Math.min(end, budget.maxSteps) - budget.steps));
      if (isDue?.()) return;
    }
  }

  /** FLAC-ERROR-SOURCES: the paper's ^C, an error in the call that was to run next. */
  interrupt(): void {
    if (!this.isBusy) return;
    this.observer?.starting?.(this.stack.callfunc);
    this.recover(new MachineError(ERROR_CODES.interrupt, "the run was interrupted"));
  }

  decode(atom: Atom): Decoded {
    if (atom.decoded === undefined) {
      // FLAC-DATA-PROGRAM
      atom.decoded = decoded(decode(this.heap, atom));
      for (const { matching, building } of atom.decoded.program)
        this.work.spend(16 * (matching.length + building.length));
    }
    return atom.decoded;
  }

  /** FLAC-QUOTE-SKIP, FLAC-INTERP-ORDER: makes the search for a sentence go on at `cursor` in `program`. */
  resume(program: Program, cursor: number): void {
    this.program = program;
    this.cursor = cursor;
  }

  /** Makes `count` steps, or fewer if they are large. */
  private batch(count: number): void {
    const { stack, heap, observer } = this;
    let made = 0;
    try {
      while (made < count && /* FLAC-STEP */ stack.callfunc !== NONE && heap.taken + this.tried < 16 * BATCH) {
        // FLAC-STEP
        made++;
        observer?.starting?.(stack.callfunc);
        const isReplaced = this.step();
        // FLAC-DELAY-NAME, FLAC-DELAY-UNDEFINED, FLAC-DELAY-NOMATCH, FLAC-BUILTIN-DELAY: only the stack changes.
        if (!isReplaced) stack.pop();
        observer?.finished?.(isReplaced ? "replaced" : "delayed");
      }
    } catch (error) {
      // FLAC-RUNEND-UNWIND
      this.recover(error);
    } finally {
      this.budget.spend(made);
    }
  }

  /** Tells whether the top call was replaced. */
  private step(): boolean {
    const { stack, builder } = this;
    const { nodes } = this.heap;
    const service = nodes[stack.callfunc | At.INF]!;
    const name = nodes[service | At.NEXT]!;
    // FLAC-DELAY-NAME, FLAC-U18
    if (nodes[name | At.TYPE]! !== Type.Atom) return false;
    const atom = this.atoms.of(name);
    // FLAC-BUILTIN-STEP, FLAC-BUILTIN-DELAY
    if (atom.builtin !== undefined) {
      if (!atom.builtin(this, nodes[name | At.NEXT]!, nodes[service | At.PREV]!)) return false;
      builder.endop();
      return true;
    }
    // FLAC-DATA-PROGRAM
    const f = atom.decoded ?? this.decode(atom);
    if (f.shortcut !== undefined) return f.shortcut(stack.callfunc);
    if (++f.calls === this.hotCalls) f.shortcut = shortcut(this, f.program);
    return this.interpret(f.program);
  }

  /** FLAC-STEP */
  private interpret(program: Program): boolean {
    const { stack, matcher, builder } = this;
    this.resume(program, 0);
    // FLAC-STEP, FLAC-INTERP-ORDER, FLAC-DELAY-UNDEFINED, FLAC-DELAY-NOMATCH
    while (this.cursor < this.program.length) {
      const { matching, building } = this.program[this.cursor++]!;
      this.tried += matching.length;
      if (matcher.match(matching, stack.callfunc)) {
        this.observer?.matched?.();
        this.tried += building.length >> 1;
        builder.build(building, matcher);
        return true;
      }
    }
    return false;
  }

  private recover(error: unknown): void {
    // FLAC-RUNEND-UNWIND
    this.builder.abandon();
    // FLAC-ERROR-SOURCES, FLAC-U12: a budget of ours is no error of the machine.
    const isFull = error instanceof OutOfNodes && this.options.nodes !== undefined;
    // FLAC-ERROR-SOURCES, FLAC-U12
    if (!isFull && !(error instanceof MachineError)) throw error;
    this.observer?.finished?.("failed");
    this.work.spend(1_000);
    // FLAC-RUNEND-UNWIND
    if (unwind(this, error instanceof MachineError ? error.code : ERROR_CODES.nodes)) return;
    const message = `${error.message} in ${brief(this, this.stack.callfunc)}, and no RUNEND is waiting`;
    throw new ProgramError(error.kind, message, error.place);
  }
}
