import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const main = join(root, "dist/harness/cli/main.js");

/** Runs the command line as a user would. Returns { status, stdout, stderr }. */
export function pentaspec(args, options = {}) {
  return spawnSync(process.execPath, [main, ...args], { cwd: root, encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** A temporary folder that holds the given files, removed when the test `t` ends. */
export function folder(t, files = {}) {
  const path = mkdtempSync(join(tmpdir(), "pentaspec-"));
  t.after(() => rmSync(path, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(path, name)), { recursive: true });
    writeFileSync(join(path, name), content);
  }
  return path;
}
