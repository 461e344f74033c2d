import { Then, When } from "@cucumber/cucumber";
import type { Fields } from "../harness/protocol/implementation";
import type { ErrorKind } from "../reference/common/errors";
import type { World } from "./world";

const KIND = "syntax|static|undefined|limit";

Then(
  new RegExp(`^it fails with the error kind ((?:${KIND})(?: or (?:${KIND}))*)$`),
  function (this: World, kinds: string) {
    this.expect(...kinds.split(" or ").map((kind) => ({ error: { kind: kind as ErrorKind } })));
  },
);

Then("it is accepted", function (this: World) {
  this.expectResult({});
});

Then("the params are refused as invalid", function (this: World) {
  this.expect({ error: { code: -32602 } });
});

// Any request and any result can be written as JSON. `fuzz` prints its findings this way.

When("I request {word} with:", function (this: World, method: string, params: string) {
  return this.ask(method, JSON.parse(params) as Fields);
});

Then("the result has:", function (this: World, fields: string) {
  this.expectResult(JSON.parse(fields) as Fields);
});
