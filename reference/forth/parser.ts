import { ProgramError } from "../common/errors";
import { TokenGrammar } from "../common/grammar";
import { beyond, LIMITS } from "../common/limits";
import type { Source } from "../common/source";
import type { Token } from "../common/tokens";
import forth from "./forth.ohm.gen";
import type { Keyword, Lexeme } from "./reader";
import type { BlockKind, W } from "./tree";

const grammar = new TokenGrammar(forth);

/** The letters of the keywords that open a block, and of those that part one. Any other keyword closes one. */
const OPENING = "idqbco";
const PARTING = "ew";

const BODY: Token = { letter: "_", text: "", offset: 0 };

/** A definition or block whose end has not been read yet. */
interface Open {
  readonly opener: Keyword;
  readonly shape: Token[];
  readonly bodies: W[][];
}

/**
 * FORTH-STD-FURTHER-WHILE: `repeat` ends only the last `while` of its loop, and `until` none. Each of the others becomes
 * a block around the rest of the loop's test. Gives those keywords.
 */
function nestUnendedWhiles({ shape, bodies }: Open, closer: Keyword): Token[] {
  const whiles = shape.filter(({ letter }) => letter === "w");
  const isRepeat = closer.letter === "r";
  const unended = isRepeat ? whiles.slice(0, -1) : whiles;
  const kind = isRepeat ? "WhileBeforeWhile" : "WhileBeforeUntil";
  unended.forEach(({ offset }, at) => bodies[at]!.push({ kind, body: bodies[at + 1]!, offset, end: closer.offset }));
  bodies.splice(1, unended.length);
  return unended;
}

function nodeOf({ opener: { name, offset }, bodies }: Open, rule: string, { offset: end }: Keyword): W {
  const [body, second] = bodies as [W[], W[]?];
  // FORTH-SYN-DEFINITION
  if (name !== undefined) return { kind: "Definition", name: name.text, body, offset: name.offset, end };
  // FORTH-SYN-IF, FORTH-SYN-DO, FORTH-SYN-PLUS-LOOP, FORTH-SYN-UNTIL, FORTH-E11
  return { kind: rule as BlockKind, body, second, offset, end };
}

/** Builds the tree in one pass with no backtracking, so time grows as the source does. */
class Parser {
  private readonly program: W[] = [];
  private readonly open: Open[] = [];

  constructor(
    private readonly source: Source,
    private readonly blockRule: string,
  ) {}

  parse(lexemes: Iterable<Lexeme>): W[] {
    // FORTH-SYN-PROGRAM, FORTH-SYN-BODY
    for (const lexeme of lexemes) {
      if ("kind" in lexeme) this.add(lexeme);
      else if (OPENING.includes(lexeme.letter) || (lexeme.letter === ":" && this.open.length === 0)) this.begin(lexeme);
      else if (PARTING.includes(lexeme.letter)) this.part(lexeme);
      else this.close(lexeme);
    }
    const unclosed = this.open.pop();
    // FORTH-E10
    if (unclosed !== undefined) throw this.misplaced(unclosed.opener, "is never closed");
    return this.program;
  }

  /** FORTH-SYN-PROGRAM, FORTH-SYN-BODY */
  private add(w: W): void {
    (this.open.at(-1)?.bodies.at(-1) ?? this.program).push(w);
  }

  private begin(opener: Keyword): void {
    if (this.open.push({ opener, shape: [opener, BODY], bodies: [[]] }) > LIMITS.nesting) {
      const place = { source: this.source, offset: opener.offset };
      throw new ProgramError("limit", beyond(LIMITS.nesting, "nested blocks"), place);
    }
  }

  private part(keyword: Keyword): void {
    const { shape, bodies } = this.innermost(keyword);
    shape.push(keyword, BODY);
    bodies.push([]);
  }

  /** A keyword closes the innermost open block, and the grammar says what that makes. */
  private close(closer: Keyword): void {
    const open = this.innermost(closer);
    this.open.pop();
    let phrase = grammar.match(this.source, { tokens: [...open.shape, closer], end: closer.offset }, this.rule());
    while (phrase.parts.length === 1) phrase = phrase.parts[0]!;
    const unended = nestUnendedWhiles(open, closer);
    this.add(nodeOf(open, phrase.rule, closer));
    // FORTH-STD-FURTHER-WHILE: after its loop, each goes on as an `if`.
    for (const keyword of unended) this.begin({ ...keyword, letter: "i" });
  }

  private rule(): string {
    const outer = this.open.at(-1);
    // FORTH-SYN-TOP
    if (outer === undefined) return "TopLevel";
    // FORTH-STD-CASE
    return outer.opener.letter === "c" ? "Clause" : this.blockRule;
  }

  private innermost(keyword: Keyword): Open {
    const open = this.open.at(-1);
    // FORTH-E10
    if (open === undefined) throw this.misplaced(keyword, "belongs to nothing that is open");
    return open;
  }

  private misplaced({ text, offset }: Keyword, reason: string): ProgramError {
    return new ProgramError("syntax", `this "${text}" ${reason}`, { source: this.source, offset });
  }
}

/** `blockRule` is the rule of forth.ohm that lists the dialect's blocks. */
export function parse(source: Source, lexemes: Iterable<Lexeme>, blockRule: string): W[] {
  return new Parser(source, blockRule).parse(lexemes);
}
