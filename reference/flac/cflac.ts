import { complete, type Deep, descend } from "../common/deep";
import { ProgramError } from "../common/errors";
import { excerpt, type Source } from "../common/source";
import { Op } from "./operators";
import {
  type Applicative,
  type FalSentence,
  isVariable,
  type Sentence,
  type Simple,
  type Term,
  type Unit,
} from "./syntax";

/** Where matching leaves a variable's value. `cut` is the cut cell of its floor; the call's own floor has none. */
export interface Binding {
  readonly cell: number;
  readonly cut: number | undefined;
}

type Side = "left" | "right";

/** FLAC-MATCH-ENDS: each predicate that takes the leftmost term has a twin for the rightmost, with the next code. */
const onSide = (leftOp: number, side: Side): number => (side === "left" ? leftOp : leftOp + 1);

class Code {
  /** FLAC-CFLAC-CODE */
  readonly terms: Term[] = [];

  constructor(protected readonly source: Source) {}

  /** FLAC-CFLAC-CODE, FLAC-CFLAC-ATOMS: an operator's code, then its arguments; atoms go in as they are. */
  protected emit(...words: (number | Term)[]): void {
    for (const word of words) {
      this.terms.push(typeof word === "number" ? { kind: "number", text: String(word), offset: 0 } : word);
    }
  }

  /** FLAC-MATCH-ONE-LIST, FLAC-BOUND */
  protected reject({ text, offset }: Simple, why: string): never {
    throw new ProgramError("static", `${excerpt(text)} ${why}`, { source: this.source, offset });
  }
}

/** The matching algorithm of section 3, unrolled for one pattern into predicates. */
export class MatchingCode extends Code {
  readonly bindings = new Map<string, Binding>();
  /** FLAC-MATCH-FLOORS */
  private readonly lowerFloors: { terms: readonly Term[]; cell: number; cut: number }[] = [];
  private cells = 0;
  private cut: number | undefined;

  /** FLAC-MATCH-FLOORS */
  constructor(source: Source, pattern: readonly Term[]) {
    super(source);
    this.floor(pattern);
    // FLAC-MATCH-FLOORS, FLAC-U10: floors are finished one at a time, in the order in which they were met.
    for (const { terms, cell, cut } of this.lowerFloors) {
      this.emit(Op.set, cell, cut);
      this.cut = cut;
      this.floor(terms);
    }
  }

  /** FLAC-MATCH-ENDS, FLAC-MATCH-UNIQUE, FLAC-CFLAC-EXAMPLES, FLAC-E5 */
  private floor(terms: readonly Term[]): void {
    const list = terms.findIndex((term) => isVariable(term, "#"));
    for (const term of list < 0 ? terms : terms.slice(0, list)) this.term(term, "left");
    // FLAC-MATCH-LENGTH
    if (list < 0) {
      this.emit(Op.empty);
      return;
    }
    for (const term of terms.slice(list + 1).reverse()) this.term(term, "right");
    this.emit(Op.list);
    this.bind(terms[list] as Simple);
  }

  /** FLAC-MATCH-ENDS */
  private term(term: Term, side: Side): void {
    // FLAC-MATCH-ONE-LIST
    if (isVariable(term, "#")) this.reject(term, "is the second list variable on its floor");
    // FLAC-MATCH-CONST, FLAC-MATCH-TERM, FLAC-MATCH-NUMBER, FLAC-MATCH-EXAMPLE, FLAC-E3
    if (term.kind === "applicative") this.bracket(term, side);
    else if (term.kind !== "variable") this.emit(onSide(Op.terml, side), term);
    else {
      this.emit(onSide(term.text.startsWith("&") ? Op.vterml : Op.vnumbl, side));
      this.bind(term);
    }
  }

  /** FLAC-MATCH-FLOORS, FLAC-CFLAC-EXAMPLES: the name is matched at once where an operator can do that. */
  private bracket({ terms }: Applicative, side: Side): void {
    const name = terms[0];
    let rest = terms.slice(1);
    if (name?.kind === "atom" || name?.kind === "number") this.emit(onSide(Op.aterml, side), name);
    else if (isVariable(name, "&")) {
      this.emit(onSide(Op.vatl, side));
      this.bind(name);
    } else {
      this.emit(onSide(Op.brackl, side));
      rest = [...terms];
    }
    this.lowerFloors.push({ terms: rest, cell: this.newCells(), cut: this.lowerFloors.length });
  }

  /** FLAC-MATCH-REPEAT, FLAC-U8 */
  private bind({ text }: Simple): void {
    const cell = this.newCells();
    const first = this.bindings.get(text);
    if (first === undefined) this.bindings.set(text, { cell, cut: this.cut });
    else this.emit(Op.equal, first.cell, cell);
  }

  /** FLAC-CFLAC-EXAMPLES */
  private newCells(): number {
    return (this.cells += 2) - 2;
  }
}

/**
 * FLAC-OP-RATERM, FLAC-OP-RVATERM, FLAC-OP-RVAMVH, FLAC-OP-RVAMOVE: the operator that does `lbr` and then the given
 * one.
 */
const AFTER_LBR = new Map([
  [Op.rterm, Op.raterm],
  [Op.rcopy, Op.rvaterm],
  [Op.rmoveh, Op.rvamvh],
  [Op.rmove, Op.rvamove],
]);

/** The building operators of one right side. */
export class BuildingCode extends Code {
  private readonly moved = new Set<string>();

  /** FLAC-CFLAC-EXAMPLES, FLAC-OP-ENDOP */
  constructor(
    source: Source,
    right: readonly Term[],
    private readonly bindings: ReadonlyMap<string, Binding> = new Map(),
  ) {
    super(source);
    for (const term of right) {
      if (term.kind === "applicative") complete(this.bracket(term, false));
      else this.emit(...this.simple(term));
    }
    this.emit(Op.endop);
  }

  /** FLAC-ACT-ALL, FLAC-CFLAC-EXAMPLES: tells whether the term is active. */
  private *bracket({ terms }: Applicative, isDelayed: boolean): Deep<boolean> {
    const name = terms[0];
    if (name === undefined || name.kind === "applicative") this.emit(Op.lbr);
    // FLAC-ACT-ALL, FLAC-ACT-EMPTY, FLAC-ACT-NUMBER, FLAC-ACT-NUMVAR
    let isActive = name !== undefined && name.kind !== "number" && !isVariable(name, "_");
    // FLAC-ACT-EXPLICIT, FLAC-E1, FLAC-U6: QUOTE's first argument is the one explicit delay.
    const delayed = name?.kind === "atom" && name.text === "QUOTE" ? terms[1] : undefined;
    for (const term of terms) {
      if (term.kind === "applicative") {
        const isCall = yield* descend(this.bracket(term, term === delayed));
        // FLAC-ACT-NESTED
        if (term === name) isActive = isCall;
      } else {
        const [op, ...operands] = this.simple(term);
        this.emit(term === name ? AFTER_LBR.get(op)! : op, ...operands);
      }
    }
    // FLAC-ACT-ALL, FLAC-ACT-EVAL, FLAC-ACT-EXPLICIT
    this.emit(isActive && !isDelayed ? Op.rbrack : Op.rbr);
    return isActive && !isDelayed;
  }

  /** FLAC-CFLAC-ATOMS, FLAC-MOVE-ONCE */
  private simple(term: Simple): [Op, ...(number | Term)[]] {
    if (term.kind !== "variable") return [Op.rterm, term];
    const binding = this.bindings.get(term.text);
    // FLAC-BOUND, FLAC-U9
    if (binding === undefined) this.reject(term, "gets no value from a left side");
    // FLAC-MOVE-ONCE, FLAC-ACT-VALUE
    if (!term.text.startsWith("#") || this.moved.has(term.text)) return [Op.rcopy, binding.cell];
    this.moved.add(term.text);
    // FLAC-MOVE-TOP, FLAC-MOVE-SHARED
    return binding.cut === undefined ? [Op.rmoveh, binding.cell] : [Op.rmove, binding.cut, binding.cell];
  }
}

/** FLAC-CFLAC-SHAPE, FLAC-CFLAC-MODULE: the compiler from FLAC to FAL. It leaves a module's frame as it is. */
export function cflac(unit: Unit<Sentence>): Unit<FalSentence> {
  const sentences = unit.sentences.map(({ name, left, right }) => {
    const matching = new MatchingCode(unit.source, left);
    return { name, matching: matching.terms, building: new BuildingCode(unit.source, right, matching.bindings).terms };
  });
  return { ...unit, sentences };
}
