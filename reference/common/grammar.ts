import type { Grammar } from "ohm-js";
import { reserveMemory } from "./budget";
import { ProgramError } from "./errors";
import { beyond, LIMITS } from "./limits";
import { excerpt, type Source } from "./source";
import type { Floor } from "./tokens";

/** One application of a grammar rule. It covers the floor's tokens from `start` up to, but not including, `end`. */
export interface Phrase {
  /** The rule's name; a case `-- name` of the rule `step` is `step_name`. */
  readonly rule: string;
  readonly start: number;
  readonly end: number;
  /** The rules applied directly inside it, in order, with repetitions and options flattened. */
  readonly parts: readonly Phrase[];
}

/**
 * A node of Ohm's own syntax tree, whose offsets count from the nearest rule around it. It is not in Ohm's public API,
 * but a semantics would wrap every node and double the time and memory of a match.
 */
interface CstNode {
  readonly ruleName?: string;
  readonly matchLength: number;
  readonly children?: readonly CstNode[];
  readonly childOffsets?: readonly number[];
}

function collectParts({ children = [], childOffsets }: CstNode, start: number, into: Phrase[]): Phrase[] {
  children.forEach((child, index) => {
    if (child.ruleName === undefined) collectParts(child, start, into);
    else into.push(phraseOf(child, start + childOffsets![index]!));
  });
  return into;
}

function phraseOf(node: CstNode, start: number): Phrase {
  // Ohm hands out a repeated sequence `(a b)*` as all the a's and then all the b's.
  const parts = collectParts(node, start, []).toSorted((left, right) => left.start - right.start);
  return { rule: node.ruleName!, start, end: start + node.matchLength, parts };
}

/** What Ohm holds while it matches, at most, in the grammars here. */
const BYTES_PER_TOKEN = 1_500;
const REMEMBERED_LENGTH = 200;
const REMEMBERED_MATCHES = 5_000;

/**
 * An Ohm grammar over token letters. Programs repeat a few sequences of letters many times, so short matches are
 * remembered; that makes a large program parse at close to the speed of its scanner.
 */
export class TokenGrammar {
  private readonly remembered = new Map<string, Phrase>();

  /** `hints` adds advice to a syntax error: by the letter of the token that is out of place, or else by the rule. */
  constructor(
    private readonly grammar: Grammar,
    private readonly hints: Readonly<Record<string, string | undefined>> = {},
  ) {}

  /** Matches a whole floor against `rule`. The syntax error lists the descriptions of the rules that could go on. */
  match(source: Source, floor: Floor, rule: string): Phrase {
    const { tokens } = floor;
    if (tokens.length > LIMITS.itemTokens) {
      const message = beyond(LIMITS.itemTokens, "tokens at one level of nesting");
      throw new ProgramError("limit", message, { source, offset: tokens[0]!.offset });
    }
    reserveMemory(tokens.length * BYTES_PER_TOKEN);
    let letters = "";
    for (const token of tokens) letters += token.letter;
    const key = `${rule} ${letters}`;
    let phrase = this.remembered.get(key);
    if (phrase !== undefined) return phrase;

    const match = this.grammar.match(letters, rule);
    if (match.failed()) {
      const token = tokens[match.getRightmostFailurePosition()];
      const offset = token?.offset ?? floor.end;
      const found = token?.text ?? /^\S+/.exec(source.text.slice(offset, offset + 1))?.[0];
      const expected = match.getExpectedText().replace(/,? or end of input|end of input,? (or )?/, "");
      const what = found === undefined ? "the end of the text" : `"${excerpt(found)}"`;
      const message = expected === "end of input" ? `unexpected ${what}` : `expected ${expected}, but found ${what}`;
      const hint = (token && this.hints[token.letter]) ?? this.hints[rule];
      throw new ProgramError("syntax", hint === undefined ? message : `${message}; ${hint}`, { source, offset });
    }
    phrase = phraseOf((match as unknown as { _cst: CstNode })._cst, 0);
    if (letters.length <= REMEMBERED_LENGTH) {
      if (this.remembered.size === REMEMBERED_MATCHES) this.remembered.clear();
      this.remembered.set(key, phrase);
    }
    return phrase;
  }
}
