import { Given, Then, When } from "@cucumber/cucumber";
import type { World } from "./world";

/** A stack is written as the slides' GHCi shows it, top first: `[3,2,1]`. */
function stackOf(list: string): string[] {
  if (!/^\[(-?\d+(,-?\d+)*)?\]$/.test(list)) throw new Error(`${list} is not a stack such as [3,2,1]`);
  return list.match(/-?\d+/g) ?? [];
}

Given("the standard dialect of Forth", function (this: World) {
  this.given({ dialect: "standard" });
});

function source(this: World, text: string) {
  this.given({ source: text });
}
Given("the Forth source {code}", source);
Given("the Forth source {text}", source);
Given("the Forth source:", source);

Given("the Forth source in the golden file {word}", function (this: World, path: string) {
  this.given({ source: this.golden(path) });
});

When("I parse the Forth source", function (this: World) {
  return this.ask("forth.parse");
});

When("I translate the Forth source", function (this: World) {
  return this.ask("forth.translate");
});

When("I run the Forth word {code} on {word}", function (this: World, word: string, stack: string) {
  return this.ask("forth.run", { word, stack: stackOf(stack) });
});

/** The short form of a source with one definition. */
When("I run the Forth body {code} on {word}", function (this: World, body: string, stack: string) {
  return this.ask("forth.run", { source: `: f ${body} ;`, word: "f", stack: stackOf(stack) });
});

Then("the Forth stack is {word}", function (this: World, stack: string) {
  this.expectResult({ stack: stackOf(stack) });
});

Then("the Forth output is {text}", function (this: World, output: string) {
  this.expectResult({ output });
});

/** White space counts in a tree, so it is made visible: `→` is a tab, `␣` a space, and ` ¦ ` parts the lines. */
function tree(this: World, shown: string) {
  const lines = shown === "" ? [] : shown.split(/\n| ¦ /);
  this.expectResult({ tree: lines.map((line) => `${line.replaceAll("→", "\t").replaceAll("␣", " ")}\n`).join("") });
}
Then("the Forth tree is {code}", tree);
Then("the Forth tree is:", tree);

Then("the Forth tree is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult({ tree: this.golden(path) });
});

function definitions(this: World, text: string) {
  this.expectResult({ definitions: text });
}
Then("the Haskell definitions are {code}", definitions);
Then("the Haskell definitions are:", definitions);

Then("the Haskell definitions are as in the golden file {word}", function (this: World, path: string) {
  this.expectResult({ definitions: this.golden(path) });
});

/** Each name of the library must stand in the module once more than in the definitions, for its own equation. */
Then("the Haskell module holds {code} and defines {code}", function (this: World, equations: string, names: string) {
  this.expectResult({ module: [...equations.split(" ¦ "), ...names.split(" ")].join("\n") });
});
