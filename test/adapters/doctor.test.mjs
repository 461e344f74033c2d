import assert from "node:assert/strict";
import { test } from "node:test";
import { served, wrong } from "../support/adapters.mjs";
import { pentaspec } from "../support/cli.mjs";

const doctor = (impl, seconds = 60) => pentaspec(["doctor", "--impl", impl, "--timeout", String(seconds)]);

test("doctor finds nothing in the reference", () => {
  const { status, stdout } = doctor(served);
  assert.doesNotMatch(stdout, /^(WRONG|note)|\(.*(declines|not the answer)/m);
  assert.match(stdout, /speaks the protocol/);
  assert.equal(status, 0);
});

const mistakes = [
  [["no-flush"], /answers initialize[^]*came only when the input closed.*flush/, 3],
  [["hang", 'foli.run","params'], /answers foli\.run[^]*no reply within/, 3],
  [["no-line-end"], /End each reply with a line feed/, 3],
  [["noise"], /debug: here[^]*to standard error/],
  [["indented"], /on one line/],
  [["wrong-id"], /a number as a number; this reply has the id "1"/],
  [["null-error"], /null is not enough/],
  [["not-utf8"], /Write UTF-8/],
  [["wrong-shape"], /answers initialize[^]*with a result like/],
  [["wrong-shape", "foli.run"], /answers foli\.run[^]*same fields and types/],
  [["no-kind", "foli.run"], /answers foli\.run[^]*"kind": "syntax"/],
  [["mistyped-method", "initialize"], /Did you mean foli\.run\?/],
  [["answers-once"], /Stay in a loop/],
  [["crash", '") '], /at fault[^]*last words[^]*Catch the error/],
  [["crash", "Ж"], /not ASCII[^]*Read and write UTF-8/],
  [["keeps-state", "foli.run"], /keeps no state[^]*fresh state/],
  [["never-exits"], /Leave the loop at the end/],
];
for (const [fault, mend, seconds] of mistakes) {
  test(`doctor names the mend for ${fault.join(" on ")}`, () => {
    const { status, stdout } = doctor(wrong(...fault), seconds);
    assert.match(stdout.slice(stdout.indexOf("WRONG")), mend);
    assert.equal(status, 1);
  });
}

test("a mistake that check never meets is only a note", () => {
  const { status, stdout } = doctor(wrong("crash", "no.such.method"));
  assert.match(stdout, /^note {2}refuses an unknown method/m);
  assert.equal(status, 0);
});

test("a command that the shell cannot run is exit 2", () => {
  const { status, stderr } = doctor("no-such-command-anywhere");
  assert.match(stderr, /cannot run the command.*not found/);
  assert.equal(status, 2);
});
