import { complete } from "../../common/deep";
import { ProgramError } from "../../common/errors";
import { excerpt, type Source } from "../../common/source";
import { STANDARD_LIBRARY } from "../library";
import { escaped, haskellName, reservedBy } from "../names";
import type { Context, Entry, Meaning, Program, Routine, Scope, Term } from "../program";
import { entryNamed, pushing, resolve } from "../program";
import type { Name } from "../reader";
import type { Definition, Text, W } from "../tree";
import { addressOf } from "./memory";
import { printString } from "./output";
import { RETURN_WORDS } from "./return-stack";
import { lowerCase } from "./scanner";
import { leave, STRUCTURES } from "./structures";
import { WORDS } from "./words";

const RESERVED = reservedBy(STANDARD_LIBRARY, "main", "topLevel");

/** FORTH-STD-INDEX, FORTH-STD-LEAVE: how many `do` loops a word needs around it. */
const LOOPS_NEEDED = new Map(Object.entries({ i: 1, j: 2, leave: 1, unloop: 1 }));

export function isBuiltIn(word: string): boolean {
  return WORDS.has(word) || RETURN_WORDS.has(word) || word === "leave" || word === "recurse";
}

function refuse(source: Source, { text, offset }: Name, why: "unknown" | "outsideDefinition" | "outsideLoop"): never {
  const reason = {
    unknown: "is not a word of the standard dialect, and is not defined before this point",
    outsideDefinition: "may stand only inside a definition",
    outsideLoop: `needs ${lowerCase(text) === "j" ? "two do loops" : "a do loop"} around it in this definition`,
  }[why];
  throw new ProgramError("static", `"${excerpt(text)}" ${reason}`, { source, offset });
}

/**
 * FORTH-STD-UNKNOWN: the scanner calls this, since a word such as `endif` or `s"` would otherwise upset the blocks
 * after it, and another would get the blame.
 */
export function checkKnown(word: Name, source: Source): void {
  if (!isBuiltIn(lowerCase(word.text))) refuse(source, word, "unknown");
}

/** Forth's scope: a word means its latest definition that was complete before it was read. */
class StandardScope implements Scope {
  readonly structures = STRUCTURES;
  readonly literals = new Map<bigint, Meaning>();
  readonly dictionary = new Map<string, Entry>();
  readonly routines: Routine[] = [];
  private readonly timesDefined = new Map<string, number>();
  private defining: Entry | undefined;
  private variables = 0;
  private constants = 0;

  constructor(private readonly source: Source) {}

  /** FORTH-STD-SCOPE: the name enters the dictionary only after its body is resolved. */
  define({ name, body, end }: Definition): void {
    const entry = (this.defining = this.newEntry(name));
    this.enter(name, { entry, body: complete(resolve(body, this)), end });
    this.defining = undefined;
  }

  meaningOf(leaf: Text, context: Context): Meaning | undefined {
    switch (leaf.kind) {
      case "Word":
        return this.wordMeaning(leaf, context);
      case "Quoted":
        return printString(leaf.text);
      case "Constant":
        return this.constant(leaf);
      case "Variable":
        return this.variable(leaf);
      default:
        return undefined;
    }
  }

  private wordMeaning(leaf: Text, { loops, afterLoop }: Context): Meaning {
    const word = lowerCase(leaf.text);
    // FORTH-STD-SCOPE
    const meaning = this.dictionary.get(word) ?? WORDS.get(word);
    if (meaning !== undefined) return meaning;
    // FORTH-STD-TOP-LEVEL
    if (this.defining === undefined) refuse(this.source, leaf, "outsideDefinition");
    // FORTH-STD-INDEX, FORTH-STD-LEAVE
    if (loops < (LOOPS_NEEDED.get(word) ?? 0)) refuse(this.source, leaf, "outsideLoop");
    // FORTH-STD-RECURSE
    if (word === "recurse") return this.defining;
    return RETURN_WORDS.get(word) ?? leave(afterLoop!);
  }

  /** FORTH-STD-CONSTANT: defines the name, and gives the top-level step that sets its value. */
  private constant(name: Text): Meaning {
    const slot = this.constants++;
    this.declare(name, {
      haskell: `constant ${slot}`,
      act: (machine) => {
        machine.push(machine.constants[slot]!);
      },
    });
    return { haskell: "newConstant", act: (machine) => machine.constants.push(machine.pop()) };
  }

  /** FORTH-STD-VARIABLE: defines the name, and gives the top-level step that makes its cell. */
  private variable(name: Text): Meaning {
    const address = addressOf(this.variables++);
    this.declare(name, { haskell: `push ${address.toString()}`, act: pushing(address) });
    return { haskell: `newVariable ${address.toString()}`, act: (machine) => machine.memory.set(address, 0n) };
  }

  private declare({ text, offset }: Text, meaning: Meaning): void {
    this.enter(text, { entry: this.newEntry(text), body: [{ meaning, offset }], end: offset });
  }

  /** FORTH-STD-TRANSLATION: the second definition of `f` is `ƒf''2`. */
  private newEntry(name: string): Entry {
    const word = lowerCase(name);
    const times = (this.timesDefined.get(word) ?? 0) + 1;
    this.timesDefined.set(word, times);
    return entryNamed(times === 1 ? haskellName(word, RESERVED) : `${escaped(word)}''${times}`);
  }

  private enter(name: string, routine: Routine): void {
    this.routines.push(routine);
    this.dictionary.set(lowerCase(name), routine.entry);
  }
}

export function link(source: Source, ws: readonly W[]): Program {
  const scope = new StandardScope(source);
  const body: Term[] = [];
  // FORTH-STD-TOP-LEVEL
  for (const w of ws) {
    if (w.kind === "Definition") scope.define(w);
    else body.push(...complete(resolve([w], scope)));
  }
  const { routines, dictionary } = scope;
  return { source, routines, dictionary, topLevel: { entry: entryNamed("topLevel"), body, end: source.text.length } };
}
