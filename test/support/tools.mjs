import { spawnSync } from "node:child_process";

/** Test options that skip a test whose outside tools are missing. In CI it runs all the same, and so fails. */
export function needs(...tools) {
  const missing = tools.filter((tool) => spawnSync("sh", ["-c", 'command -v "$0"', tool]).status !== 0);
  return { skip: missing.length > 0 && !process.env.CI && `${missing.join(" and ")} not installed` };
}

/** fast-check parameters. The seed is fixed so that a run can be repeated; SEED=n tries another. */
export function seeded(numRuns) {
  return { seed: Number(process.env.SEED ?? 1990), numRuns };
}
