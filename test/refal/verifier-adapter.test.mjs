import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { test } from "node:test";
import { check } from "../support/adapters.mjs";
import { folder, root } from "../support/cli.mjs";
import { needs } from "../support/tools.mjs";

const ADAPTER = "examples/adapters/refal_verifier.py";

/** A stand-in for the checkout. Its verifier runs `script`, or else the "program" that it is given, as Python. */
function checkout(t, script = 'exec(open(sys.argv[1] + ".ref").read())') {
  return folder(t, { "src/built-in.type": "", "src/main.py": `import os, sys, time\n${script}\n` });
}

test("only the verifier's own diagnostics are rejections", needs("python3"), (t) => {
  const complain = (text) => `sys.stderr.write("${text}\\n")`;
  const misfit = `${complain("Function G, sentence 2, there isn't solution")}; sys.exit(1)`;
  const cases = [
    [`print("Ok. Parsed\\nF '=' s = (e)")`, { formats: { F: { in: "'=' s", out: "(e)" } }, errors: [] }],
    [`${misfit} # K { = <G>; = ';' } F { = ; = <G> }`, { formats: {}, errors: [{ function: "F" }] }],
    [`${misfit} # K { = ; = <G> } F { = ; = <G> }`, 2],
    [complain("Expected name of function"), "syntax"],
    [complain("Error. Function F already defined"), "static"],
    [`${complain("Expected name of function")}; 1 / 0`, -32603],
    [`${complain("Expected name of function")}; sys.stderr.flush(); os._exit(9)`, -32603],
    [complain("something else"), -32603],
    ['print("noise")', -32603],
  ];
  const requests = cases.map(([program], id) =>
    JSON.stringify({ jsonrpc: "2.0", id, method: "refal.infer", params: { program } }),
  );
  const { stdout } = spawnSync("python3", [ADAPTER, checkout(t)], {
    cwd: root,
    input: requests.join("\n"),
    encoding: "utf8",
  });
  const replies = stdout
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  assert.deepEqual(
    replies.map(({ result, error }) => result ?? error.data?.kind ?? error.code),
    cases.map(([, expected]) => expected),
  );
});

test("a verifier that complains and then hangs has timed out, not rejected", needs("python3"), (t) => {
  const path = checkout(t, 'sys.stderr.write("Expected name\\n"); sys.stderr.flush(); time.sleep(60)');
  const run = check(t, ["refal-body-refused/empty", "--impl", `python3 ${ADAPTER} '${path}'`, "--timeout", "2"]);
  assert.deepEqual(run.outcomes(), ["timed-out"]);
});

test("--pad puts a space after one-letter names, and nowhere else", needs("python3"), (t) => {
  const path = checkout(t, 'print("F = " + open(sys.argv[1] + ".ref").read().strip())');
  const input = JSON.stringify({ id: 1, method: "refal.infer", params: { program: "(A)(AB)<G>(e.X)'a)'" } });
  const { stdout } = spawnSync("python3", [ADAPTER, "--pad", path], { cwd: root, input, encoding: "utf8" });
  assert.equal(JSON.parse(stdout).result.formats.F.out, "(A )(AB)<G >(e.X)'a)'");
});
