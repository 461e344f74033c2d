import { type DataTable, Given, Then, When } from "@cucumber/cucumber";
import type { Fields } from "../harness/protocol/implementation";
import type { World } from "./world";

// Features write the empty expression as ε where a blank would be hard to see, and the format of no value as ⊥.

type Mark = ";" | "," | ":" | "=" | "→";

/** Cuts a text at a mark that stands outside quotes. */
function split(text: string, mark: Mark): string[] {
  const parts: string[] = [];
  let start = 0;
  for (const { 0: piece, index } of text.matchAll(/'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|[;,:=→]/g)) {
    if (piece !== mark) continue;
    parts.push(text.slice(start, index).trim());
    start = index + 1;
  }
  return [...parts, text.slice(start).trim()];
}

const items = (text: string, mark: Mark): string[] => split(text, mark).filter((item) => item !== "");
const wire = (format: string): string => (format === "ε" ? "" : format === "⊥" ? "@" : format);
const listOf = (text: string): string[] => items(text, ";").map(wire);

/** `F in = out; G in = out` */
function formatsOf(text: string): Fields {
  const entries = items(text, ";").map((line) => {
    const [head, out] = split(line, "=");
    const [, name, argument] = /^(\S+)\s*([^]*)$/.exec(head!)!;
    return [name!, { in: wire(argument!), out: wire(out!) }] as const;
  });
  return Object.fromEntries(entries);
}

/** `E : He; E : He` */
function equationsOf(text: string): Fields[] {
  return items(text, ";").map((equation) => {
    const [expression, format] = split(equation, ":").map(wire);
    return { expression, format };
  });
}

const errorsIn = (names: string): Fields[] => items(names, ",").map((name) => ({ function: name }));

function givenProgram(this: World, program: string) {
  this.given({ program });
}
Given("the Refal program {code}", givenProgram);
Given("the Refal program:", givenProgram);

Given("the Refal program in the golden file {word}", function (this: World, path: string) {
  this.given({ program: this.golden(path) });
});

Given("the Refal hints {code}", function (this: World, types: string) {
  this.given({ types });
});

Given("another Refal file {code}", function (this: World, text: string) {
  this.given({ modules: [...((this.params.modules as string[] | undefined) ?? []), text] });
});

Given("the Refal console input {text}", function (this: World, input: string) {
  this.given({ input });
});

Given("the Refal command-line arguments {code}", function (this: World, args: string) {
  this.given({ args: args.split(" ") });
});

// refal.infer

function infer(this: World, program: string) {
  return this.ask("refal.infer", { program });
}
When("I infer the Refal formats of {code}", infer);
When("I infer the Refal formats of {text}", infer);
When("I infer the Refal formats of:", infer);

When("I infer the Refal formats", function (this: World) {
  return this.ask("refal.infer");
});

Then("the Refal formats are {code}, with no error", function (this: World, formats: string) {
  this.expectResult({ formats: formatsOf(formats), errors: [] });
});

Then("the Refal formats are {code}, with errors in {code}", function (this: World, formats: string, names: string) {
  this.expectResult({ formats: formatsOf(formats), errors: errorsIn(names) });
});

Then("the Refal errors are in {code}", function (this: World, names: string) {
  this.expectResult({ errors: errorsIn(names) });
});

Then("there is no Refal error", function (this: World) {
  this.expectResult({ errors: [] });
});

Then("the Refal answer is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult(JSON.parse(this.golden(path)) as Fields);
});

// The parts of the algorithm

When("I generalise the Refal patterns {code}", function (this: World, patterns: string) {
  return this.ask("refal.generalise", { patterns: listOf(patterns) });
});

Then("the Refal generalisation is {code}", function (this: World, pattern: string) {
  this.expectResult({ pattern: wire(pattern) });
});

When("I ask for the complexity of the Refal pattern {code}", function (this: World, pattern: string) {
  return this.ask("refal.complexity", { pattern: wire(pattern) });
});

Then("the Refal complexity is {word}", function (this: World, complexity: string) {
  this.expectResult({ complexity: complexity === "infinite" ? complexity : Number(complexity) });
});

When("I solve the Refal equations {code}", function (this: World, equations: string) {
  return this.ask("refal.match", { equations: equationsOf(equations) });
});

/** Semicolons part the solutions, and commas the `variable → value` pairs of one. */
Then("the Refal solutions are {code}", function (this: World, text: string) {
  const pairs = (solution: string) => items(solution, ",").map((pair) => split(pair, "→").map(wire));
  this.expectResult({ solutions: items(text, ";").map((solution) => Object.fromEntries(pairs(solution)) as unknown) });
});

When("I ask for round {int} of the Refal function {word}", function (this: World, round: number, name: string) {
  return this.ask("refal.round", { function: name, round });
});

When("I ask for the last round of the Refal function {word}", function (this: World, name: string) {
  return this.ask("refal.round", { function: name });
});

Then("the Refal equations are {code}", function (this: World, equations: string) {
  this.expectResult({ equations: equationsOf(equations) });
});

Then("the Refal patterns are {code} and the results {code}", function (this: World, patterns: string, results: string) {
  this.expectResult({ patterns: listOf(patterns), results: listOf(results) });
});

When("I verify the Refal program", function (this: World) {
  return this.ask("refal.verify");
});

Then("the Refal misfits are:", function (this: World, table: DataTable) {
  const misfits = table.hashes().map((row) => ({ ...row, line: Number(row.line), column: Number(row.column) }));
  this.expectResult({ misfits });
});

// refal.run

When("I evaluate the Refal expression {code}", function (this: World, expression: string) {
  return this.ask("refal.run", { program: this.params.program ?? "", expression });
});

Then("the Refal value is {code}", function (this: World, result: string) {
  this.expectResult({ result: wire(result) });
});

Then("the Refal output is {text}", function (this: World, output: string) {
  this.expectResult({ output });
});

Then("the Refal exit code is {int}", function (this: World, exit: number) {
  this.expectResult({ exit });
});
