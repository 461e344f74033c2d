import { Given, Then, When } from "@cucumber/cucumber";
import type { World } from "./world";

const words = (text: string): string[] => text.split(" ").filter((word) => word !== "");

/** `[a b] [] [c]` is three lists. */
const lists = (text: string): string[] => Array.from(text.matchAll(/\[([^\]]*)\]/g), (match) => match[1]!);

function addModule(this: World, text: string): void {
  this.given({ modules: [...((this.params.modules as string[] | undefined) ?? []), text] });
}
Given("the FLAC module {code}", addModule);
Given("the FLAC module:", addModule);

Given("the FLAC module in the golden file {word}", function (this: World, path: string) {
  addModule.call(this, this.golden(path));
});

/** The sentences become the module m, with every word in them open. */
function addSentences(this: World, sentences: string): void {
  const atoms = new Set(sentences.match(/(?<![&#\w])[A-Za-z]\w*/g));
  addModule.call(this, `module m;\nPORT(${[...atoms].join(", ")});\n${sentences}\nend;\n`);
}
Given("the FLAC sentences {code}", addSentences);
Given("the FLAC sentences:", addSentences);
Given("the FAL sentences {code}", addSentences);
Given("the FAL sentences:", addSentences);

Given("the FLAC file {word} with the text {code}", function (this: World, name: string, text: string) {
  this.given({ files: { ...(this.params.files as object | undefined), [name]: text } });
});

Given("a FLAC machine of {int} nodes", function (this: World, nodes: number) {
  this.given({ nodes });
});

Given("a FLAC machine that is interrupted after {int} steps", function (this: World, interruptAfter: number) {
  this.given({ interruptAfter });
});

function evaluate(this: World, expression: string) {
  return this.ask("flac.eval", { modules: this.params.modules ?? [], expression });
}
When("I evaluate the FLAC expression {code}", evaluate);
When("I evaluate the FLAC expression {text}", evaluate);

When("I evaluate {code} with that FAL code", function (this: World, expression: string) {
  return this.ask("flac.fal", { expression });
});

When("I evaluate {code} in the FLAC system mode", function (this: World, expression: string) {
  return this.ask("flac.system", { expression });
});

Then("the FLAC result is {code}", function (this: World, result: string) {
  this.expectResult({ result });
});

Then("the FLAC result is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult({ result: this.golden(path) });
});

Then("FPRINT has written {code} to the file {word}", function (this: World, text: string, name: string) {
  this.expectResult({ written: { [name]: text } });
});

When("I compile the FLAC text {code}", function (this: World, source: string) {
  return this.ask("flac.compile", { source });
});

When("I compile the FLAC text in the golden file {word}", function (this: World, path: string) {
  return this.ask("flac.compile", { source: this.golden(path) });
});

Then("the FAL code is {code}", function (this: World, code: string) {
  this.expectResult({ code });
});

Then("the FAL code is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult({ code: this.golden(path) });
});

When("I match the FLAC pattern {code} with {code}", function (this: World, pattern: string, object: string) {
  return this.ask("flac.match", { pattern, object });
});

/** Bindings are written `&x = a; #y = b c`. */
Then("the FLAC pattern matches with {code}", function (this: World, bindings: string) {
  const pairs = bindings.split(";").map((binding) => binding.split("=").map((part) => part.trim()));
  this.expectResult({ matches: true, bindings: Object.fromEntries(pairs) as unknown });
});

Then("the FLAC pattern does not match", function (this: World) {
  this.expectResult({ matches: false });
});

When(
  /^the (FLAC|FAL) sentences `([^`]*)` make (\d+) steps? from the call `([^`]*)`$/,
  function (this: World, language: string, text: string, steps: string | number, call: string) {
    return this.ask("flac.step", { [language === "FAL" ? "code" : "source"]: text, call, steps: Number(steps) });
  },
);

const counts = (text: string) => words(text).map((word) => (word === "link" ? word : Number(word)));

const PARTS: Record<string, [field: string, read: (text: string) => unknown]> = {
  "call graph": ["view", String],
  stack: ["stack", lists],
  "variable table": ["cells", lists],
  "cut table": ["cuts", (text) => words(text).map((word) => word === "true")],
  "list of counts": ["counts", counts],
  "list of counts before release": ["lazyCounts", counts],
  "number of nodes taken": ["taken", Number],
  "number of nodes held": ["held", Number],
};

for (const [part, [field, read]] of Object.entries(PARTS)) {
  Then(`the FLAC machine's ${part} is {code}`, function (this: World, text: string) {
    this.expectResult({ [field]: read(text) });
  });
}

When(
  "DIV guesses a digit for the window {int} and the divisor {int} in base {int}",
  function (this: World, window: number, divisor: number, base: number) {
    return this.ask("flac.trial", { base, window, divisor });
  },
);

Then("the trial digit is {int} and the true digit {int}", function (this: World, trial: number, digit: number) {
  this.expectResult({ trial, digit });
});

When(
  "DIV divides {int} by {int} in base {int}",
  function (this: World, dividend: number, divisor: number, base: number) {
    return this.ask("flac.divide", { base, dividend, divisor });
  },
);

Then("the factor is {int} and the normalised divisor {code}", function (this: World, factor: number, digits: string) {
  this.expectResult({ factor, normalised: words(digits).map(Number) });
});

Then("the trial digits are {code}", function (this: World, digits: string) {
  this.expectResult({ trials: words(digits).map(Number) });
});

Then("the quotient's digits are {code} and the remainder's {code}", function (this: World, q: string, r: string) {
  this.expectResult({ quotient: words(q).map(Number), remainder: words(r).map(Number) });
});

When(
  "DIV tries every window for the divisors from {int} to {int} in base {int}",
  function (this: World, from: number, to: number, base: number) {
    return this.ask("flac.survey", { base, from, to });
  },
);

/** The numbers of windows for which δ − d is 0, 1, 2 and so on. No other difference may occur. */
Then("the trial digit is too high by 0, 1, … in {code} windows", function (this: World, numbers: string) {
  const occurring = [...words(numbers).map(Number).entries()].filter(([, windows]) => windows > 0);
  this.expectResult({ excess: Object.fromEntries(occurring) });
});

Then("no normalised divisor is longer, and their least leading digit is {int}", function (this: World, digit: number) {
  this.expectResult({ lengthened: 0, leastLeadingDigit: digit });
});
