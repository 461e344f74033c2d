// An adapter to start from: a part of Foli, with the protocol left to the library.
//
//   npm install --save-dev tsx
//   npx pentaspec check foli --impl 'npx tsx starter.ts'
//
// In a checkout of Pentaspec itself, the command is `npx ts-node examples/adapters/starter.ts`.
//
// It has integers, variables, DEF, IF, NEW and OLD. It declines a program that uses anything in NOT_YET, so those
// scenarios are shown as not judged. Take a word out of NOT_YET, check again, and the failures say what to write.
import { type Params, ProgramError, type Result, serve, Unsupported } from "pentaspec";

const NOT_YET = new Set([
  ..."' LOOP END EXIT / % ^ ! # ] CAR CDR NULL <+ NUMBER ATOM >- <- & ->& SPACE".split(" "),
  ..."<<A <<C << <<1 ; >> >< ><1 $ $- $+ STOP DROP".split(" "),
]);

type Value = bigint | string;
type Form = string | Form[];
type Step = () => unknown;

function integer(value: Value): bigint {
  if (typeof value === "string") throw new ProgramError("undefined", `${value} is not an integer`);
  return value;
}

const truth = (holds: boolean): bigint => (holds ? -1n : 0n);

const OPERATORS = new Map<string, (v: Value, w: Value) => Value>([
  ["+", (v, w) => integer(v) + integer(w)],
  ["-", (v, w) => integer(v) - integer(w)],
  ["*", (v, w) => integer(v) * integer(w)],
  ["<", (v, w) => truth(integer(v) < integer(w))],
  [">", (v, w) => truth(integer(v) > integer(w))],
  ["<=", (v, w) => truth(integer(v) <= integer(w))],
  [">=", (v, w) => truth(integer(v) >= integer(w))],
  ["=", (v, w) => truth(v === w)],
  ["<>", (v, w) => truth(v !== w)],
]);

/** Words, nested as the parentheses say. An arrow is a word of its own. */
function read(text: string): Form[] {
  const outer: Form[][] = [];
  let floor: Form[] = [];
  for (const word of text.match(/[()']|->(?!&)|[^\s()']+/g) ?? []) {
    if (NOT_YET.has(word)) throw new Unsupported(`not implemented: ${word}`);
    if (word === "(") {
      outer.push(floor);
      floor.push((floor = []));
    } else if (word !== ")") floor.push(word);
    else if (outer.length > 0) floor = outer.pop()!;
    else throw new ProgramError("syntax", "a ) closes nothing");
  }
  if (outer.length > 0) throw new ProgramError("syntax", "a ( is never closed");
  return floor;
}

function nameIn(form: Form | undefined): string {
  if (typeof form === "string" && !/^(-?[0-9]+|DEF|IF|NEW|OLD|\?|->)$/.test(form)) return form;
  throw new ProgramError("syntax", "expected a name");
}

function inside(form: Form | undefined): Form[] {
  if (Array.isArray(form)) return form;
  throw new ProgramError("syntax", "expected a parenthesis");
}

function pop(sequence: Value[]): Value {
  const value = sequence.pop();
  if (value === undefined) throw new ProgramError("undefined", "nothing to take");
  return value;
}

/** Each construct becomes a function first, so that a syntax error is found before anything runs. */
class Machine {
  readonly stack: Value[] = [];
  readonly functions = new Map<string, Step>([["T", () => this.stack.push(-1n)]]);
  private readonly back: Value[] = [];
  private readonly vars = new Map<string, Value>();

  /** Uses up `forms`, as do the two methods below. */
  compose(forms: Form[]): Step {
    const steps: Step[] = [];
    while (forms.length > 0) steps.push(this.step(forms));
    return () => {
      for (const step of steps) step();
    };
  }

  private step(forms: Form[]): Step {
    const { stack, back, vars } = this;
    const form = forms.shift();
    if (form === "IF") return this.conditional(inside(forms.shift()));
    if (form === "NEW" || form === "OLD" || form === "->") {
      const names = form === "->" ? [nameIn(forms.shift())] : inside(forms.shift()).map(nameIn);
      return () => {
        for (const name of names) {
          if (form === "NEW") back.push(vars.get(name) ?? "NIL");
          vars.set(name, pop(form === "OLD" ? back : stack));
        }
      };
    }
    if (typeof form === "string" && /^-?[0-9]+$/.test(form)) return () => stack.push(BigInt(form));
    const name = nameIn(form);
    return () => this.apply(name);
  }

  private conditional(forms: Form[]): Step {
    const alternatives: { guard: Step; branch: Step }[] = [];
    while (forms.length > 0) {
      if (!forms.includes("?")) throw new ProgramError("syntax", "a guard needs ?( ) after it");
      const guard = this.compose(forms.splice(0, forms.indexOf("?")));
      alternatives.push({ guard, branch: this.compose(inside(forms.splice(0, 2)[1])) });
    }
    return () => {
      for (const { guard, branch } of alternatives) {
        guard();
        if (pop(this.stack) !== 0n) return branch();
      }
      return undefined;
    };
  }

  private apply(name: string): unknown {
    const [body, operator] = [this.functions.get(name), OPERATORS.get(name)];
    if (body !== undefined) return body();
    if (operator === undefined) return this.stack.push(name === "NIL" ? name : (this.vars.get(name) ?? "NIL"));
    const w = pop(this.stack);
    return this.stack.push(operator(pop(this.stack), w));
  }
}

function run({ program, input }: Params<"foli.run">): Result<"foli.run"> {
  if (input !== undefined) throw new Unsupported("not implemented: input");
  const machine = new Machine();
  const expressions: Step[] = [];
  for (const form of read(program).map(inside)) {
    const isDefinition = form[0] === "DEF" && expressions.length === 0;
    if (isDefinition) machine.functions.set(nameIn(form[1]), machine.compose(form.slice(2)));
    else expressions.push(machine.compose(form));
  }
  let output = "";
  for (const expression of expressions) {
    expression();
    output += `${pop(machine.stack)}\r`;
  }
  return { output, stack: machine.stack.map(String).reverse() };
}

void serve({ name: "starter.ts", version: "0.1", methods: { "foli.run": run } });
