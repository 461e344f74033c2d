import { complete, type Deep, descend } from "../common/deep";
import { InvalidParams } from "../common/errors";
import { excerpt } from "../common/source";
import { isName } from "./scanner";
import type { Alternative, Datum, Program, Step } from "./syntax";

/** FOLI-SYN-PROGRAM, FOLI-E13, FOLI-E16: SYN of a program, a form to a line. */
export function syn({ definitions, expressions }: Program): string {
  return [
    ...definitions.map(({ name, body }) => `(${beside(`DEF ${synName(name)}`, complete(synSteps(body)))})\n`),
    ...expressions.map(({ body }) => `(${complete(synSteps(body))})\n`),
  ].join("");
}

/** FOLI-SYN-COMPOSE */
function* synSteps(steps: readonly Step[]): Deep<string> {
  let text = "";
  for (const step of steps) text = beside(text, yield* synStep(step));
  return text;
}

function* synStep(step: Step): Deep<string> {
  switch (step.kind) {
    // FOLI-SYN-QUOTE
    case "quote":
      return `'${synDatum(step.datum)}`;
    // FOLI-SYN-ASSIGN
    case "assign":
      if (step.name === "&") throw new InvalidParams('the variable "&" cannot be assigned: "->&" is a base function');
      return `->${synName(step.name)}`;
    // FOLI-SYN-NEW
    case "new":
      return `NEW(${step.names.map(synName).join(" ")})`;
    // FOLI-SYN-OLD
    case "old":
      return `OLD(${step.names.map(synName).join(" ")})`;
    // FOLI-SYN-IF
    case "if":
      if (step.alternatives.some(({ exit }) => exit)) throw new InvalidParams("only a loop's branch can exit");
      return `IF(${yield* descend(synAlternatives(step.alternatives))})`;
    // FOLI-SYN-LOOP, FOLI-E15
    case "loop":
      return `IF(${beside("LOOP", yield* descend(synAlternatives(step.alternatives)))} END)`;
    // FOLI-SYN-NAME
    case "name":
      return step.name === "->&" ? step.name : synName(step.name);
    // FOLI-SYN-NAME
    case "integer":
      return step.value;
  }
}

/** FOLI-SYN-IF, FOLI-SYN-LOOP */
function* synAlternatives(alternatives: readonly Alternative[]): Deep<string> {
  let text = "";
  for (const { guard, branch, exit } of alternatives) {
    text = beside(text, yield* synSteps(guard));
    text = beside(text, `?(${beside(yield* synSteps(branch), exit ? "EXIT" : "")})`);
  }
  return text;
}

export function synDatum(datum: Datum): string {
  return complete(written(datum));
}

/** FOLI-SYN-QUOTE, FOLI-LIST */
function* written(datum: Datum): Deep<string> {
  if (typeof datum === "string") return datum;
  let text = "";
  for (const element of datum) text = beside(text, yield* descend(written(element)));
  return `(${text})`;
}

/** FOLI-SYN-NAME, FOLI-U16: a word that would not read back as a name has no concrete syntax. */
function synName(name: string): string {
  if (!isName(name)) throw new InvalidParams(`"${excerpt(name)}" cannot be written as a Foli name`);
  return name;
}

/** FOLI-SYN-COMPOSE */
function beside(left: string, right: string): string {
  return left === "" || right === "" ? left + right : `${left} ${right}`;
}
