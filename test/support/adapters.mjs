import { readFileSync } from "node:fs";
import { join } from "node:path";
import { folder, main, pentaspec, root } from "./cli.mjs";

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/** The shell command that runs a script with Node. */
export const node = (...words) => [process.execPath, ...words].map(quoted).join(" ");

export const served = node(main, "serve");
export const swappedMinus = node(join(root, "test/support/planted-fault.mjs"), "foli");
export const wrong = (...faultAndTrigger) => node(join(root, "test/support/wrong-adapter.mjs"), ...faultAndTrigger);

/** Runs `check`, and adds its results and their outcomes to what the command gave. */
export function check(t, args, options) {
  const out = folder(t);
  const run = pentaspec(["check", ...args, "--out", out], options);
  const results = () => JSON.parse(readFileSync(join(out, "results.json"), "utf8"));
  return { ...run, results, outcomes: () => results().scenarios.map(({ outcome }) => outcome) };
}

/** A feature file of Foli scenarios, each given as its program and its last step. */
export function feature(t, scenarios) {
  const texts = scenarios.map(
    ([program, then, level = "required"], index) =>
      `@FOLI-ADD @${level} @id:foli-own-${index}\nScenario: s\nWhen I run the Foli program \`${program}\`\nThen ${then}\n`,
  );
  return join(folder(t, { "own.feature": `Feature: f\n${texts.join("")}` }), "own.feature");
}
