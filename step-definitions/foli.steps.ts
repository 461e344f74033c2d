import { type DataTable, Given, Then, When } from "@cucumber/cucumber";
import type { Fields } from "../harness/protocol/implementation";
import type { World } from "./world";

const words = (text: string): string[] => text.split(" ").filter((word) => word !== "");
const asOutput = (lines: string[]): string => lines.map((line) => `${line}\r`).join("");

Given("the Foli input {code}", function (this: World, input: string) {
  this.given({ input });
});

function run(this: World, program: string) {
  return this.ask("foli.run", { program });
}
When("I run the Foli program {code}", run);
When("I run the Foli program {text}", run);
When("I run the Foli program:", run);

When("I ask for the Foli state after {code}", function (this: World, program: string) {
  return this.ask("foli.state", { program });
});

When("I apply SYN to the Foli steps:", function (this: World, steps: string) {
  return this.ask("foli.print", {
    program: { definitions: [], expressions: [{ body: JSON.parse(steps) as unknown }] },
  });
});

When("I apply SYN to the Foli program in the golden file {word}", function (this: World, path: string) {
  return this.ask("foli.print", { program: JSON.parse(this.golden(path)) as unknown });
});

/** Each line ends with character 13. In the short form a comma and a blank separate the lines. */
Then("Foli prints {code}", function (this: World, lines: string) {
  this.expectResult({ output: asOutput(lines.split(", ")) });
});

Then("Foli prints {code} and leaves the stack {code}", function (this: World, lines: string, topFirst: string) {
  this.expectResult({ output: asOutput(lines.split(", ")), stack: words(topFirst) });
});

Then("the Foli output is exactly {text}", function (this: World, output: string) {
  this.expectResult({ output });
});

Then("the Foli stack is {code}", function (this: World, topFirst: string) {
  this.expectResult({ stack: words(topFirst) });
});

/** A row for each part to compare. VARS and HEAP are written `name=value name=value`. */
Then("the Foli state has:", function (this: World, table: DataTable) {
  const pairs = (text: string) => Object.fromEntries(words(text).map((pair) => pair.split("="))) as unknown;
  const readers: Record<string, (text: string) => unknown> = { STACK: words, BACK: words, VARS: pairs, HEAP: pairs };
  const parts = Object.entries(table.rowsHash());
  this.expectResult(
    Object.fromEntries(parts.map(([part, text]) => [part.toLowerCase(), readers[part]?.(text) ?? text])),
  );
});

Then("the Foli state is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult(JSON.parse(this.golden(path)) as Fields);
});

Then("the Foli text is {code}", function (this: World, text: string) {
  this.expectResult({ text });
});

Then("the Foli text is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult({ text: this.golden(path) });
});
