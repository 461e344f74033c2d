// Runs each scenario once without a fault, to learn which mutants it reaches and how many ticks it takes.
import { PASSED } from "./outcomes.mjs";
import { Replay } from "./replay.mjs";

/** What loading the engine, or one scenario, touches. */
async function watched(replay, { hits, read }, action) {
  replay.allow(Infinity);
  hits.fill(0);
  read.clear();
  const began = performance.now();
  const result = await action();
  const [ownHits, ownRead] = [hits.slice(), new Set(read)];
  const reaches = (mutant) => (mutant.switch === undefined ? ownRead.has(mutant.file) : ownHits[mutant.switch] === 1);
  return { result, reaches, ticks: replay.ticks, milliseconds: performance.now() - began };
}

/** Each scenario has a copy of its own, so that what an engine prepares on first use counts for all that use it. */
export async function survey(suite, { modules, mutants }, recorded) {
  const replay = new Replay(suite, modules);
  const notes = { hits: new Uint8Array(mutants.length), read: new Set() };
  const files = [...new Set(mutants.filter((mutant) => mutant.switch === undefined).map(({ file }) => file))];
  const connect = () => replay.noting(notes.hits, files, notes.read);
  const load = await watched(replay, notes, connect);
  const scenarios = [];
  for (const scenario of recorded) {
    const client = await connect();
    const { result, ...use } = await watched(replay, notes, () => replay.outcomeOf(client, scenario));
    if (result !== PASSED) throw new Error(`${scenario.id} fails on the instrumented engine, with no mutant in it`);
    scenarios.push({ ...scenario, ...use, index: scenarios.length });
  }
  return { load, scenarios };
}
