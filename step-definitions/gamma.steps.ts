import { type DataTable, Given, Then, When } from "@cucumber/cucumber";
import type { Fields } from "../harness/protocol/implementation";
import type { World } from "./world";

// A state is written `A={1,2}; (Y,Z)={(12,18)}`, and the least state `0`. But for its brackets that is JSON.

interface Relation {
  vars: string[];
  rows: unknown[][];
}

const json = (text: string): unknown => JSON.parse(text.replace(/[({]/g, "[").replace(/[)}]/g, "]"));
const names = (text: string): string[] => text.match(/\w+/g) ?? [];
const items = (text: string): string[] => text.split(";").map((item) => item.trim());
const classes = (text: string): Relation[] => (text === "0" || text === "nothing" ? [] : items(text).map(relation));

function relation(text: string): Relation {
  const [left = "", right = ""] = text.split("=");
  const rows = json(right) as unknown[];
  return { vars: names(left), rows: left.startsWith("(") ? (rows as unknown[][]) : rows.map((value) => [value]) };
}

function giveOne(world: World, param: string, name: string, value: unknown): void {
  world.given({ [param]: { ...(world.params[param] as Fields | undefined), [name]: value } });
}

Given("the Γ state {code}", function (this: World, state: string) {
  this.given({ state: classes(state) });
});

Given("the Γ unfixed values {code}", function (this: World, values: string) {
  for (const [name = "", value = ""] of items(values).map((item) => item.split("="))) {
    giveOne(this, "unfixed", name, json(value));
  }
});

Given("the Γ predicate {word} is {code}", function (this: World, name: string, rows: string) {
  giveOne(this, "predicates", name, json(rows));
});

Given("the Γ procedure variable {word} is {code}", function (this: World, name: string, text: string) {
  giveOne(this, "procedures", name, text);
});

Given("the Γ carrier {code}", function (this: World, values: string) {
  this.given({ carrier: json(values) });
});

function run(this: World, procedure: string) {
  return this.ask("gamma.run", { procedure });
}
When("I run the Γ-procedure {code}", run);
When("I run the Γ-procedure {text}", run);
When("I run the Γ-procedure:", run);

When("I run the Γ-procedure in the golden file {word}", function (this: World, path: string) {
  return run.call(this, this.golden(path));
});

/** The file has a line for each of the paper's lines, and its first line opens the sequence. */
When(
  "I run the first {int} lines of the Γ-procedure in the golden file {word}",
  function (this: World, count: number, path: string) {
    const lines = this.golden(path).trimEnd().split("\n").slice(0, count);
    return run.call(this, lines.join("\n").replace(/;$/, ")"));
  },
);

When("I ask for the variables of the Γ-procedure {code}", function (this: World, procedure: string) {
  return this.ask("gamma.variables", { procedure });
});

When("I ask for the variables of the Γ-procedure in the golden file {word}", function (this: World, path: string) {
  return this.ask("gamma.variables", { procedure: this.golden(path) });
});

When("I ask for the subprocedures of the Γ-procedure {code}", function (this: World, procedure: string) {
  return this.ask("gamma.subprocedures", { procedure });
});

When("I ask for the meaning of the Γ-procedure {code}", function (this: World, procedure: string) {
  return this.ask("gamma.meaning", { procedure });
});

When(
  "I ask for the meaning of the Γ-procedure {code} over {code}",
  function (this: World, procedure: string, domain: string) {
    return this.ask("gamma.meaning", { procedure, domain: json(domain) });
  },
);

When("I make {code} the outputs of the Γ-formula {code}", function (this: World, W: string, procedure: string) {
  return this.ask("gamma.bang", { procedure, variables: names(W) });
});

When("I solve the Γ-formula {code} for {code}", function (this: World, procedure: string, W: string) {
  return this.ask("gamma.section", { procedure, variables: names(W) });
});

When("I ask for the Γ stream of {code}", function (this: World, W: string) {
  return this.ask("gamma.stream", { variables: names(W) });
});

When("I compare the Γ states {code} and {code}", function (this: World, left: string, right: string) {
  return this.ask("gamma.compare", { left: classes(left), right: classes(right) });
});

When(/^I take the (join|meet) of the Γ states `([^`]*)`$/, function (this: World, bound: string, states: string) {
  return this.ask(`gamma.${bound}`, { states: states === "none" ? [] : states.split(" and ").map(classes) });
});

Then("the Γ state is {code}", function (this: World, state: string) {
  this.expectResult({ state: classes(state) });
});

/** The given classes are unchanged, and these are the only others. */
Then("the Γ state gains {code}", function (this: World, gained: string) {
  this.expectResult({ state: [...((this.params.state ?? []) as Relation[]), ...classes(gained)] });
});

Then("the Γ result is as in the golden file {word}", function (this: World, path: string) {
  this.expectResult(JSON.parse(this.golden(path)) as Fields);
});

Then(
  "the Γ sets are In {code}, Out {code}, Unf {code} and Ext {code}",
  function (this: World, In: string, Out: string, Unf: string, Ext: string) {
    this.expectResult({ in: names(In), out: names(Out), unf: names(Unf), ext: names(Ext) });
  },
);

Then("the Γ subprocedures are:", function (this: World, table: DataTable) {
  const rows = table.hashes();
  const texts = (chosen: typeof rows) => chosen.map(({ procedure }) => procedure);
  this.expectResult({ sub: texts(rows), atSub: texts(rows.filter(({ atomic }) => atomic === "yes")) });
});

Then("the Γ meaning is {code}", function (this: World, meaning: string) {
  this.expectResult({ meaning: meaning.includes("=") ? relation(meaning) : json(meaning) });
});

Then("the Γ-formula becomes {code}", function (this: World, procedure: string) {
  this.expectResult({ procedure });
});

Then("the Γ stream is {code}", function (this: World, stream: string) {
  this.expectResult({ stream: relation(stream) });
});

Then(/^the first Γ state is (below|above|equivalent to|unrelated to) the second$/, function (this: World, how: string) {
  const equivalent = how === "equivalent to";
  this.expectResult({ equivalent, below: equivalent || how === "below", above: equivalent || how === "above" });
});
