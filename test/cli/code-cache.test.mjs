import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { folder, root } from "../support/cli.mjs";

test("cached bytecode is used only while it fits its source", (t) => {
  const copy = folder(t);
  for (const name of ["dist", "package.json"]) cpSync(join(root, name), join(copy, name), { recursive: true });
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"));
  const options = { cwd: copy, input: "(1 2 <)", encoding: "utf8", env: { ...process.env, NODE_V8_COVERAGE: "" } };
  const run = () => spawnSync(process.execPath, ["dist/harness/cli/main.js", "foli", "run", "-"], options).stdout;
  const change = (path) => writeFileSync(path, readFileSync(path, "latin1").replace("? -1 : 0", "? -7 : 0"), "latin1");
  const [source, entry] = [join(copy, "dist/reference/foli/data.js"), join(copy, "dist/code-cache/foli-data.js.bin")];

  assert.equal(run(), "-1\n");
  change(source);
  assert.equal(run(), "-7\n", "an edit of the same length is seen");
  change(entry);
  assert.equal(run(), "-1\n", "an entry that claims the new source is used, so the cache is really in effect");
  truncateSync(entry, readFileSync(entry).length - 100);
  assert.equal(run(), "-7\n", "a damaged entry is ignored");
});
