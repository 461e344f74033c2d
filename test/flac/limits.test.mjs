import assert from "node:assert/strict";
import { test } from "node:test";
import { InvalidParams } from "../../dist/reference/common/errors.js";
import { methods } from "../../dist/reference/flac/methods.js";
import { audit, dialogueWith, evaluate, failsWith, moduleOf, source } from "./support.mjs";

const request = (sentences, expression) => methods["flac.eval"]({ modules: [moduleOf("f", sentences)], expression });

test("moving a million terms reads and writes as many fields as moving ten", () => {
  const module = moduleOf(
    "f",
    `f(_n) = top(list(_n));
     list(0) = 1 1 1 1 1 1 1 1 1 1; list(_n) = ten(list(SUB(_n 1))); ten(#x) = #x #x #x #x #x #x #x #x #x #x;
     top(#x) = lower((0 #x) a); lower((0 #x) a) = last(#x); last(#x) = ;`,
  );
  const accesses = (power) => {
    const dialogue = dialogueWith([module]);
    const { machine } = dialogue;
    const { heap, atoms, stack } = machine;
    dialogue.begin(source(`f(${power})`));
    while (atoms.of(heap.next(heap.inf(stack.callfunc))).text !== "top") machine.advance(1);
    assert.equal(heap.floor(heap.inf(stack.callfunc)).length, 1 + 10 ** (power + 1));
    heap.settle();
    let count = 0;
    const get = (nodes, key) => (count++, nodes[key]);
    heap.nodes = new Proxy(heap.nodes, { get, set: (nodes, key, value) => (count++, Reflect.set(nodes, key, value)) });
    machine.advance(2);
    return count;
  };
  assert.equal(accesses(5), accesses(0));
});

test("a request has room for 100,000 steps, and RUNEND does not catch the end of its nodes", () => {
  assert.deepEqual(request("f(0) = done; f(_n) = f(SUB(_n 1));", "f(50000)"), { result: "done" });
  const growing = dialogueWith([moduleOf("f", "f(#x) = f(#x #x);")], { maxNodes: 5000 });
  assert.throws(() => growing.evaluate(source("RUNEND(f(a))")), failsWith("limit", /5,000 nodes/));
});

test("data and calls nest 100,000 deep", () => {
  const sentences = `depth(0) = 0; depth(_n) = ADD(1 depth(SUB(_n 1))); nest(0) = a; nest(_n) = (0 nest(SUB(_n 1)));
    eq(&x &x) = &x; drop(#x) = ;`;
  const expression = "depth(100000) eq(nest(100000) nest(100000)) drop(RECLAIM())";
  const result = evaluate("depth nest eq drop", sentences, expression);
  assert.ok(result === `100000 ${"(0 ".repeat(100_000)}a${")".repeat(100_000)}`);
});

test("patterns and right sides nest 100,000 deep", () => {
  const nested = (core) => `${"(0 ".repeat(100_000)}${core}${")".repeat(100_000)}`;
  assert.equal(evaluate("f g", `f(${nested("&x")}) = &x; g() = ${nested("7")};`, "f(g())"), "7");
});

test("every excess is a limit", () => {
  const excesses = [
    ["", "(".repeat(300_000), /nested brackets/],
    ["f(#x) = f(#x #x);", "f(a)", /8,388,608 nodes/],
    ["", "9".repeat(200_000), /65,535 digits/],
    ["f(_n) = MULT(_n _n);", `f(${"9".repeat(80_000)})`, /65,535 digits/],
    ["f(_n #x) = f(_n MULT(_n _n));", `f(${"9".repeat(2000)})`, /operations on nodes/],
    ["f(0 &t) = &t; f(_n &t) = f(SUB(_n 1) (0 &t &t));", `f(60 ${"a".repeat(80)})`, /8,000,000 characters/],
  ];
  for (const [sentences, expression, message] of excesses) {
    assert.throws(() => request(sentences, expression), failsWith("limit", message));
  }
  assert.throws(() => methods["flac.survey"]({ base: 256, from: 1, to: 65_535 }), failsWith("limit", /windows/));
});

test("a step budget allows exactly its steps, and the machine outlives it", () => {
  const dialogue = dialogueWith([]);
  const sums = source("ADD(1 ADD(2 ADD(3 4)))");
  assert.throws(() => dialogue.evaluate(sums, 2), failsWith("limit", /more than 2 steps/));
  assert.equal(dialogue.evaluate(sums, 3), "10");
  audit(dialogue);
});

test("LOAD collects the atoms of killed modules by itself", () => {
  const secrets = Array.from({ length: 100 }, (_, index) => `0 ${"s".repeat(70)}${index}`).join(" ");
  const files = { open: (name) => ({ name, text: `module a; PORT(); f((18) (${secrets} 6)); end;` }) };
  const dialogue = dialogueWith([], { files });
  dialogue.evaluate(source("LOAD(a) KILL(a) ".repeat(60)));
  assert.ok(dialogue.machine.atoms.textBytes < 100_000);
  audit(dialogue);
});

test("names that mean something to JavaScript are ordinary atoms", () => {
  const names = '"__proto__" constructor toString';
  assert.equal(
    evaluate(
      names,
      'constructor(&toString) = "__proto__"(&toString); "__proto__"(&x) = &x;',
      "constructor(toString())",
    ),
    "toString()",
  );
  const { result, written } = methods["flac.system"]({ expression: 'READ(constructor) FPRINT("__proto__" a)' });
  assert.deepEqual([result, Object.entries(written)], ["READ(constructor)", [["__proto__", "a;\n"]]]);
});

test("params that the schema cannot judge are refused", () => {
  assert.throws(() => methods["flac.trial"]({ base: 10, window: 100, divisor: 10 }), InvalidParams);
  assert.throws(() => methods["flac.survey"]({ base: 10, from: 20, to: 10 }), InvalidParams);
  assert.throws(() => methods["flac.step"]({ source: "", code: "", call: "f()" }), InvalidParams);
  assert.throws(() => methods["flac.step"]({ call: "f() g()" }), failsWith("syntax"));
  assert.throws(() => methods["flac.match"]({ pattern: "&x", object: "&y" }), failsWith("static"));
});
