import { complete } from "../common/deep";
import { ProgramError } from "../common/errors";
import { excerpt, locate, type Source } from "../common/source";
import { LECTURE_LIBRARY } from "./library";
import { haskellName, reservedBy } from "./names";
import { type Context, type Entry, entryNamed, type Meaning, type Program, resolve, type Scope } from "./program";
import { isWord } from "./scanner";
import { STRUCTURES } from "./structures";
import type { Definition, Text, W } from "./tree";
import { pushIndex, WORDS } from "./words";

const RESERVED = reservedBy(LECTURE_LIBRARY, "i", "id");

/** FORTH-DROP-PRINT, FORTH-E16 */
const OUTPUT_WORDS = [".", ".s", "cr"];

/** FORTH-TRANS-INDEX, FORTH-SYN-CASE */
const INDEX_WORDS = ["i", "I"];

/** FORTH-TRANS-INDEX */
const INDEX: Meaning = { haskell: "push i", act: pushIndex };

/** FORTH-DROP-COMMENT, FORTH-DROP-QUOTED, FORTH-DROP-PRINT: the slides' `inUse`. */
function inUse({ kind, text }: Text): boolean {
  return kind === "Word" && !OUTPUT_WORDS.includes(text);
}

/** FORTH-U4 */
function isDefinable(name: string): boolean {
  return isWord(name) && !WORDS.has(name) && !OUTPUT_WORDS.includes(name) && !INDEX_WORDS.includes(name);
}

/** Haskell's scope: every definition sees all the others. FORTH-U3 has the translator refuse what GHC would. */
class LectureScope implements Scope {
  readonly structures = STRUCTURES;
  readonly literals = new Map<bigint, Meaning>();
  readonly dictionary = new Map<string, Entry>();

  constructor(
    private readonly source: Source,
    private readonly definitions: readonly Definition[],
  ) {
    for (const definition of definitions) {
      const { name, offset } = definition;
      if (!isDefinable(name)) this.refuse(name, "is part of the language, and cannot be defined", offset);
      // FORTH-RUN-UNIQUE
      if (this.dictionary.has(name)) this.refuseSecond(definition);
      this.dictionary.set(name, entryNamed(haskellName(name, RESERVED)));
    }
  }

  meaningOf(leaf: Text, { loops }: Context): Meaning | undefined {
    if (!inUse(leaf)) return undefined;
    const { text } = leaf;
    // FORTH-RUN-INDEX
    if (INDEX_WORDS.includes(text)) return loops > 0 ? INDEX : this.refuseIndex(leaf);
    // FORTH-RUN-CALL, FORTH-RUN-UNKNOWN, FORTH-U5, FORTH-U6
    return WORDS.get(text) ?? this.dictionary.get(text) ?? this.refuseUnknown(leaf);
  }

  private refuseSecond({ name, offset }: Definition): never {
    const first = this.definitions.find((other) => other.name === name)!;
    this.refuse(
      name,
      `is already defined on line ${locate({ source: this.source, offset: first.offset }).line}`,
      offset,
    );
  }

  private refuseIndex({ text, offset }: Text): never {
    this.refuse(text, "has no do loop around it in this definition", offset);
  }

  private refuseUnknown({ text, offset }: Text): never {
    this.refuse(text, "is neither built in nor defined", offset);
  }

  private refuse(word: string, reason: string, offset: number): never {
    throw new ProgramError("static", `"${excerpt(word)}" ${reason}`, { source: this.source, offset });
  }
}

export function link(source: Source, ws: readonly W[]): Program {
  // FORTH-PASS1-SKIP
  const definitions = ws.filter((w) => w.kind === "Definition");
  const scope = new LectureScope(source, definitions);
  const { dictionary } = scope;
  const routines = definitions.map(({ name, body, end }) => ({
    entry: dictionary.get(name)!,
    body: complete(resolve(body, scope)),
    end,
  }));
  return { source, routines, dictionary };
}
