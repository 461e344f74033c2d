import assert from "node:assert/strict";
import { mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, before, test } from "node:test";
import { folder, pentaspec } from "../support/cli.mjs";
import { FEATURE, Sandbox } from "./sandbox.mjs";

const SUMMARY = "reports/mutation/foli.json";
const NOT_SCENARIO = /@FOLI-NOT[^]*?\n\n/;
const NOT_ASSERTION = "Then Foli prints `-1`";

let box;
let first;

before(() => {
  box = Sandbox.checkout(mkdtempSync(join(tmpdir(), "pentaspec-")));
  const { status, stderr } = box.mutation();
  assert.equal(status, 0, stderr);
  first = box.measured();
});
after(() => rmSync(box.path, { recursive: true }));

/** Runs the mutation again, and puts its summary back when the test ends. */
function remeasure(t, ...args) {
  const summary = box.read(SUMMARY);
  t.after(() => writeFileSync(join(box.path, SUMMARY), summary));
  return box.mutation(...args);
}

test("a rule is proven by a fault in its code that its own scenario catches", () => {
  const { status, proof } = first["FOLI-NOT"];
  assert.deepEqual([status, proof.scenario, proof.by], ["proven", "foli-not", "wrong-answer"]);
  assert.equal(first.score.stale, false);
});

test("so is a rule whose code is written in the engine's own language", () => {
  const { status, proof } = first["FOLI-SUPER-T"];
  assert.equal(status, "proven");
  assert.match(proof.location, /superstructure\.foli:\d+$/);
});

test("a rule without scenarios is untested, and one whose scenarios miss its code is only tested", () => {
  assert.equal(first["FOLI-CAR"].status, "untested");
  assert.equal(first["FOLI-STOP"].status, "tested");
});

test("a mutant that only another rule's scenario catches counts in the score, but proves nothing", () => {
  assert.equal(first["FOLI-ORDER"].status, "traced");
  const original = "asInteger(v) < asInteger(w)";
  const survivors = JSON.parse(box.read(SUMMARY)).survivors.filter((each) => each.original === original);
  const replacements = survivors.map(({ replacement }) => replacement);
  assert.deepEqual(replacements, ["true", "asInteger(v) <= asInteger(w)"]);
});

test("deleting a rule's scenarios makes it untested, and leaves other proofs standing", (t) => {
  box.edit(t, FEATURE, NOT_SCENARIO, "");
  const now = box.measured();
  assert.deepEqual([now["FOLI-NOT"].status, now["FOLI-SUPER-T"].status], ["untested", "proven"]);
  assert.equal(now.score.stale, true);
});

test("emptying its assertions makes it untested", (t) => {
  box.edit(t, FEATURE, NOT_ASSERTION, "");
  const { status, gap } = box.measured()["FOLI-NOT"];
  assert.equal(status, "untested");
  assert.match(gap, /does not check an answer/);
});

test("weakening them makes its proof stale at once, and a new run finds no wrong answer", (t) => {
  box.edit(t, FEATURE, NOT_ASSERTION, "Then it is accepted");
  const { status, stale } = box.measured()["FOLI-NOT"];
  assert.deepEqual([status, stale], ["traced", true]);
  assert.match(remeasure(t).stdout, /FOLI-NOT: its own scenarios see no wrong answer/);
  assert.equal(box.measured()["FOLI-NOT"].status, "traced");
});

test("a change to the engine makes every proof stale", (t) => {
  box.edit(t, "reference/foli/base.ts", /$/, "export {};\n");
  const now = box.measured();
  assert.deepEqual([now["FOLI-NOT"].status, now["FOLI-NOT"].stale, now.score.stale], ["traced", true, true]);
  assert.match(box.coverage().stdout, /FOLI-NOT: its proof is stale[^]*stale: \d+\/\d+[^]*Stale proofs, not counted/);
});

test("so does a change to the common code that it uses", (t) => {
  box.edit(t, "dist/reference/common/budget.js", "0.7", "0.6");
  assert.equal(box.measured()["FOLI-NOT"].stale, true);
});

test("titles, prose and comments outside the engine make nothing stale", (t) => {
  box.edit(t, FEATURE, "Scenario: not", "# A comment.\n  Scenario: negation");
  box.edit(t, "schemas/foli.json", '"description": "', '"description": "Well. ');
  box.edit(t, "features/foli/catalogue.json", '"statement": "', '"statement": "Well. ');
  box.edit(t, "dist/reference/common/budget.js", "/**", "// A comment.\n/**");
  assert.deepEqual(box.measured(), first);
});

test("a second run replays nothing, a fresh one with one job does, and all write the same bytes", (t) => {
  const summary = box.read(SUMMARY);
  assert.match(remeasure(t).stderr, / 0 replays/);
  assert.equal(box.read(SUMMARY), summary);
  assert.doesNotMatch(box.mutation("--fresh", "--jobs", "1").stderr, / 0 replays/);
  assert.equal(box.read(SUMMARY), summary);
});

test("an equivalent survivor is counted apart, and does not raise the score", (t) => {
  const [{ id }] = JSON.parse(box.read(SUMMARY)).survivors;
  assert.ok(box.mutation("--list").stdout.includes(id));
  const file = join(box.path, "features/foli/equivalents.json");
  writeFileSync(file, JSON.stringify({ schemaVersion: 1, equivalents: [{ mutants: [id], reason: "For the test." }] }));
  t.after(() => rmSync(file));
  assert.deepEqual(box.measured().score, { ...first.score, equivalent: 1 });
  assert.ok(!box.mutation("--list").stdout.includes(id));
});

test("an installed package measures the same without development tools, and nothing is written into it", (t) => {
  const installed = box.install(folder(t));
  const changes = () =>
    readdirSync(installed.path, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && entry.name !== "node_modules")
      .flatMap(({ name }) =>
        readdirSync(join(installed.path, name), { recursive: true }).map((file) => join(name, file)),
      )
      .concat(".")
      .map((file) => `${file} ${statSync(join(installed.path, file)).mtimeMs}`);
  const untouched = changes();
  const cwd = folder(t);
  const { status, stdout, stderr } = installed.coverage(["--json", "--out", "out", "--fail-under", "95"], cwd);
  assert.equal(stdout, box.coverage(["--json"]).stdout);
  assert.equal(readFileSync(join(cwd, "out/coverage.json"), "utf8"), stdout);
  assert.match(readFileSync(join(cwd, "out/coverage.html"), "utf8"), /FOLI-NOT/);
  assert.equal(status, 1);
  assert.match(stderr, /of the rules are proven, which is under 95%/);
  assert.deepEqual(changes(), untouched);
});

test("--fail-under passes when enough is proven", () => {
  assert.equal(box.coverage(["--fail-under", "2"]).status, 0);
});

test("a mistyped suite or percentage is refused", () => {
  const suite = pentaspec(["coverage", "folli"]);
  assert.equal(suite.status, 2);
  assert.match(suite.stderr, /no suite is called "folli".*foli/);
  assert.equal(pentaspec(["coverage", "--fail-under", "101"]).status, 2);
});
