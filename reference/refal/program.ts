import { ProgramError } from "../common/errors";
import { excerpt, locate, type Source } from "../common/source";
import { BUILT_INS } from "./built-ins";
import { Parser, type Words } from "./parser";
import { Scope } from "./scope";
import type { Definition, Extern, Hint, Module, Named, Result } from "./syntax";
import type { Call } from "./terms";

const FAULTS = {
  builtIn: () => "is a built-in function, and cannot be defined or declared",
  twice: (first?: Named) => `is already defined or declared at ${where(first!)}`,
  entryTwice: (first?: Named) => `is already an $ENTRY function at ${where(first!)}`,
  unknown: () => "is not built in, defined in this file or declared $EXTERN",
  hintedTwice: (first?: Named) => `already has a hint at ${where(first!)}`,
  strangeHint: () => "has a hint, but the program neither defines it nor declares it $EXTERN",
};

function where({ place }: Named): string {
  return `${place.source.name}:${locate(place).line}`;
}

function breach({ name, place }: Named, fault: (first?: Named) => string, first?: Named): ProgramError {
  return new ProgramError("static", `${excerpt(name)} ${fault(first)}`, place);
}

/** Source files and their hints, parsed, held to the context rules of section 4, and linked. */
export class Program {
  readonly definitions: Definition[] = [];
  readonly entries = new Map<string, Definition>();
  readonly hints = new Map<string, Hint>();
  /** The characters in its files and hints. */
  readonly textLength: number;
  private readonly names = new Map<Source, Map<string, Extern | Definition>>();
  private readonly words: Words = new Map();

  constructor(
    private readonly sources: readonly Source[],
    types?: Source,
  ) {
    const modules = sources.map((source) => new Parser(source, this.words).module());
    const hints = types === undefined ? [] : new Parser(types, this.words).hints();
    this.textLength = sources.reduce((sum, { text }) => sum + text.length, types?.text.length ?? 0);
    for (const module of modules) this.introduce(module);
    for (const { place, sentences, calls } of this.definitions) {
      this.checkCalls(calls);
      new Scope(place.source).checkBody(sentences);
    }
    for (const hint of hints) this.addHint(hint);
  }

  /** REFAL-EXT-MODULES: what a name means in a file. Nothing for a built-in, or an $EXTERN that no file exports. */
  definitionOf({ key, place }: Pick<Call, "key" | "place">): Definition | undefined {
    const item = this.names.get(place.source)!.get(key);
    return item?.kind === "definition" ? item : this.entries.get(key);
  }

  /** Reads an expression that may call what the first file can, and any $ENTRY function. */
  expression(source: Source): Result {
    const result = new Parser(source, this.words).expression();
    this.names.set(source, new Map([...this.entries, ...this.names.get(this.sources[0]!)!]));
    this.checkCalls(result.calls);
    new Scope(source).checkResult(result);
    return result;
  }

  private introduce({ source, items }: Module): void {
    const names = new Map<string, Extern | Definition>();
    this.names.set(source, names);
    for (const item of items) {
      // REFAL-SEM-BUILTIN
      if (BUILT_INS.has(item.key)) throw breach(item, FAULTS.builtIn);
      // REFAL-SEM-ONCE
      if (names.has(item.key)) throw breach(item, FAULTS.twice, names.get(item.key));
      names.set(item.key, item);
      if (item.kind === "extern") continue;
      this.definitions.push(item);
      if (item.isEntry) this.export(item);
    }
  }

  /** REFAL-EXT-MODULES */
  private export(entry: Definition): void {
    if (this.entries.has(entry.key)) throw breach(entry, FAULTS.entryTwice, this.entries.get(entry.key));
    this.entries.set(entry.key, entry);
  }

  /** REFAL-SEM-CALL, REFAL-E14 */
  private checkCalls(calls: readonly Call[]): void {
    for (const call of calls) {
      const isKnown = BUILT_INS.has(call.key) || this.names.get(call.place.source)!.has(call.key);
      if (!isKnown) throw breach(call, FAULTS.unknown);
    }
  }

  private addHint(hint: Hint): void {
    // REFAL-SEM-TYPE-ONCE
    if (this.hints.has(hint.key)) throw breach(hint, FAULTS.hintedTwice, this.hints.get(hint.key));
    // REFAL-SEM-TYPE-KNOWN
    if (!this.sources.some((source) => this.names.get(source)!.has(hint.key))) throw breach(hint, FAULTS.strangeHint);
    this.hints.set(hint.key, hint);
  }
}
