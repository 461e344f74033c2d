// Writes dist/code-cache; see harness/cli/code-cache.ts. V8 compiles a function when it is first called, so each
// engine answers its schema's examples before its bytecode is taken.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { CACHE, entryName, headerOf, requireIn, scriptOf } from "../dist/harness/cli/code-cache.js";
import { filesIn, root } from "./files.mjs";

rmSync(CACHE, { recursive: true, force: true });

const scripts = [];
const require = requireIn(join(root, "dist"), (filename) => {
  if (!filename.startsWith(join(root, "dist")) && !/node_modules.(ohm-js|commander)\b/.test(filename)) return undefined;
  const source = readFileSync(filename, "utf8");
  scripts.push({ source, filename, script: scriptOf(source, filename) });
  return scripts.at(-1).script;
});

const { SUITE_NAMES, loadMethods } = require("./harness/suites");
for (const suite of SUITE_NAMES) {
  (await require("./harness/cli/program").buildProgram([suite])).helpInformation();
  const commands = filesIn(`dist/harness/${suite}`).filter((path) => /(?<!generators)\.js$/.test(path));
  for (const path of commands) require(`./harness/${suite}/${basename(path)}`);
  const methods = await loadMethods(suite);
  const { properties } = JSON.parse(readFileSync(join(root, "schemas", `${suite}.json`), "utf8"));
  for (const [method, { examples }] of Object.entries(properties)) {
    // A broken engine is for the tests to report. It must still build.
    for (const { params } of examples) await (async () => methods[method](params))().catch(() => {});
  }
}

mkdirSync(CACHE);
for (const { source, filename, script } of scripts) {
  writeFileSync(join(CACHE, entryName(filename)), Buffer.concat([headerOf(source), script.createCachedData()]));
}
