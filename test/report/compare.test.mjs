import assert from "node:assert/strict";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, pentaspec } from "../support/cli.mjs";
import { awkward, every, foli, ids, mixed, named, notPassed, run, scenario, tagged } from "./samples.mjs";

function compare(t, files, args = Object.keys(files)) {
  const texts = Object.entries(files).map(([name, file]) => [name, file.schemaVersion ? JSON.stringify(file) : file]);
  const cwd = folder(t, Object.fromEntries(texts));
  const result = pentaspec(["compare", ...args, "--out", "out"], { cwd });
  const rows = result.stdout.split("\n").filter((line) => /^[≠ ] [A-Z]+-/.test(line));
  const row = (rule) => rows.map((line) => line.trim().split(/ {2,}/)).find(([id]) => id.endsWith(rule));
  return { ...result, rows, row, page: join(cwd, "out/compare.html") };
}

const cars = tagged("FOLI-CAR").length;

test("prints a matrix of rules by implementations, with the outcomes apart, and writes the page", (t) => {
  const { status, stdout, row, page } = compare(t, { "a.json": run({}, named("good")), "b/results.json": mixed() }, [
    "a.json",
    "b",
  ]);
  assert.equal(status, 0);
  assert.match(stdout, /^ {2}rule +1 good +2 sample\n/);
  assert.deepEqual(row("FOLI-CAR"), ["≠ FOLI-CAR", `passed ${cars}/${cars}`, `failed ${cars - 1}/${cars}`]);
  const second = (id) => row(scenario(id).rules[0])[2].replace(/ \d+\/\d+$/, "");
  assert.deepEqual([ids.crashed, ids.timedOut, ids.protocolError, ids.known, ids.optional].map(second), [
    "crashed",
    "timed out",
    "protocol error",
    "known to fail",
    "optional, not met",
  ]);
  assert.match(stdout, /2 sample 1\.2 \(b\)\n {2}Does not conform\. .* 1 not judged/);
  assert.ok(stdout.endsWith(`They disagree on 7 of ${foli.length - 1} scenarios.\n`));
  assert.match(readFileSync(page, "utf8"), /id="FOLI-CAR"/);
});

test("what was not judged neither passes nor disagrees", (t) => {
  const { row, stdout } = compare(t, {
    whole: run(),
    unsupported: run(every(tagged("FOLI-CAR"), notPassed("unsupported"))),
    part: run({ "foli-car": null }),
    none: run(every(tagged("FOLI-CAR"), null)),
  });
  const cells = [
    `passed ${cars}/${cars}`,
    `unsupported 0/${cars}`,
    `partly judged ${cars - 1}/${cars}`,
    `not run 0/${cars}`,
  ];
  assert.deepEqual(row("FOLI-CAR"), ["FOLI-CAR", ...cells]);
  assert.match(stdout, /It leaves out 1 scenario of its suites/);
  assert.match(stdout, /They disagree on none of/);
});

test("--differences keeps only the rules whose results differ", (t) => {
  const { rows } = compare(t, { a: run(), b: run({ "foli-car": notPassed("failed") }) }, ["a", "b", "--differences"]);
  assert.deepEqual(rows.map((line) => line.split(/ +/)[1]).sort(), scenario("foli-car").rules.toSorted());
});

test("shows the suites and rules of another version, and says so", (t) => {
  const other = { id: "x", suite: "__proto__", title: "", location: "", rules: ["SIXTH-RULE"], level: "required" };
  const newer = run({}, { pentaspec: "9.0.0", scenarios: [{ ...other, outcome: "failed" }] });
  const { row, stdout } = compare(t, { a: run(), newer });
  assert.deepEqual(row("SIXTH-RULE"), ["SIXTH-RULE", "not run 0/1", "failed 0/1"]);
  assert.match(stdout, /Pentaspec 9\.0\.0 made it[^]*No scenario was judged twice/);
});

test("takes the verdict from the scenarios", (t) => {
  const { stdout, stderr } = compare(t, { edited: { ...mixed(), verdict: "conforms" } });
  assert.match(stderr, /edited says conforms, but its scenarios give does-not-conform/);
  assert.match(stdout, /Does not conform/);
});

test("a name cannot drive the terminal", (t) => {
  const { stdout } = compare(t, { a: awkward({ stopped: "\x1b[2J" }), b: run({}, named("\x1b[2J\nx")) });
  assert.doesNotMatch(stdout, /[^\P{Cc}\n]/u);
  assert.match(stdout, /2 \\x1b\[2J x/);
});

const [first] = run().scenarios;
for (const [what, file, message] of [
  ["a missing file", undefined, /cannot read bad: no such file/],
  ["broken JSON", '{\n  "schemaVersion": 1,,', /bad:2:22: not JSON/],
  ["a binary file", Buffer.from([0x89, 0x50, 0, 1, 2, 0, 0, 0]), /bad/],
  ["other JSON", "[]", /bad is not a results file of check: results must be object/],
  ["a newer format", { schemaVersion: 2 }, /bad needs a newer Pentaspec: its format is version 2/],
  ["an unknown outcome", run({ [first.id]: { outcome: "fine" } }), /results\.scenarios\.0\.outcome must be/],
  ["a repeated scenario", run({}, { scenarios: [first, first] }), /bad lists the scenario \S+ twice/],
]) {
  test(`refuses ${what} in one line, and writes nothing`, (t) => {
    const { status, stdout, stderr, page } = compare(t, { good: run(), ...(file && { bad: file }) }, ["good", "bad"]);
    assert.deepEqual([status, stdout, existsSync(page)], [2, "", false]);
    assert.match(stderr, /^pentaspec: .*\n$/);
    assert.match(stderr, message);
  });
}
