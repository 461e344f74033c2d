// A process that tries mutants. It is sent the engine and the scenarios once, and then one job at a time. It writes a
// letter for each scenario as soon as it knows it, so the pool can tell which one a mutant hung or died in.
import { writeSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { ENDLESS, PASSED, UNLOADABLE } from "./outcomes.mjs";
import { Replay } from "./replay.mjs";

/** A mutant is endless once it takes this many more ticks than the original. */
const allowance = (ticks) => 10 * ticks + 200_000;

const MUCH_GARBAGE = 300 * 2 ** 20;

let kit;
let replay;

/** Runs scenarios until one does not pass. */
async function attempt({ mutant, indexes }) {
  replay.allow(allowance(kit.loadTicks));
  const client = await replay.mutated(mutant).catch(() => undefined);
  if (client === undefined) return writeSync(1, replay.isSpent ? ENDLESS : UNLOADABLE);
  for (const index of indexes) {
    const scenario = kit.scenarios[index];
    replay.allow(allowance(scenario.ticks));
    const outcome = await replay.outcomeOf(client, scenario);
    writeSync(1, outcome);
    if (outcome !== PASSED) break;
  }
}

process.on("message", async (message) => {
  if (kit === undefined) {
    kit = message;
    replay = new Replay(kit.suite, kit.modules);
  } else {
    await attempt(message);
    // An engine refuses to go on when the heap is nearly full, so one mutant's garbage must not meet the next.
    if (getHeapStatistics().used_heap_size > MUCH_GARBAGE) globalThis.gc();
  }
  writeSync(1, "\n");
});
