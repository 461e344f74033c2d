import type { Source } from "../common/source";
import { type Lexeme, type Name, Reader } from "./reader";

/** FORTH-SYN-CASE, FORTH-E10: the keywords, in lower case only, with their letters in forth.ohm. */
export const KEYWORDS: ReadonlyMap<string, string> = new Map([
  [":", ":"],
  [";", ";"],
  ["if", "i"],
  ["then", "t"],
  ["do", "d"],
  ["loop", "l"],
  ["+loop", "p"],
  ["begin", "b"],
  ["until", "u"],
]);

/** FORTH-SYN-INT, FORTH-SYN-NEGATIVE, FORTH-E3 */
const NUMERAL = /^-?[0-9]+$/;

/** FORTH-SYN-QUOTED, FORTH-E1: the first quote that ends a token. */
const END_OF_QUOTED = /"(?![^ \t\n\r\f\v])/g;

/** FORTH-SYN-STACK-COMMENT, FORTH-E9: the first token `)`, with one white-space character before it. */
const END_OF_COMMENT = /[ \t\n\r\f\v]\)(?![^ \t\n\r\f\v])/g;

/** FORTH-SYN-LINE-COMMENT, FORTH-E7 */
export const END_OF_LINE = /\n|$/g;

/** FORTH-SYN-STACK-COMMENT, FORTH-SYN-LINE-COMMENT, FORTH-E8, FORTH-E9 */
export function withoutLeadingSpace(text: string): string {
  return text.replace(/^[ \t\n\r\f\v]+/, "");
}

/** FORTH-U4: whether a token could stand in a body as a call. */
export function isWord(text: string): boolean {
  return !KEYWORDS.has(text) && !NUMERAL.test(text) && !['."', "(", "\\"].includes(text);
}

function lexemeOf(token: Name, reader: Reader): Lexeme {
  const { text, offset } = token;
  switch (text) {
    // FORTH-SYN-QUOTED, FORTH-E12: one white-space character belongs to the opening token.
    case '."':
      return { kind: "Quoted", text: reader.upTo(END_OF_QUOTED, 1) ?? unclosed(reader, token, '"'), offset };
    // FORTH-SYN-STACK-COMMENT
    case "(": {
      const comment = reader.upTo(END_OF_COMMENT) ?? unclosed(reader, token, ")");
      return { kind: "StackComment", text: withoutLeadingSpace(comment), offset };
    }
    // FORTH-SYN-LINE-COMMENT, FORTH-E2, FORTH-E8
    case "\\":
      return { kind: "LineComment", text: withoutLeadingSpace(reader.upTo(END_OF_LINE)!), offset };
    // FORTH-SYN-DEFINITION, FORTH-SYN-NAME
    case ":":
      return { letter: KEYWORDS.get(text)!, text, offset, name: reader.nameAfter(token) };
  }
  // FORTH-SYN-INT, FORTH-SYN-NEGATIVE, FORTH-U8
  if (NUMERAL.test(text)) {
    reader.checkNumeral(token);
    return { kind: "IntNum", value: BigInt(text), offset };
  }
  const letter = KEYWORDS.get(text);
  // FORTH-SYN-WORD
  return letter === undefined ? { kind: "Word", text, offset } : { letter, text, offset };
}

function unclosed(reader: Reader, opener: Name, closer: string): never {
  return reader.lacks(opener, closer === ")" ? "a closing ) between white space" : 'a closing " before white space');
}

/** FORTH-SYN-PROGRAM, FORTH-E6 */
export function* scan(source: Source): Generator<Lexeme> {
  const reader = new Reader(source);
  for (let token = reader.token(); token !== undefined; token = reader.token()) yield lexemeOf(token, reader);
}
