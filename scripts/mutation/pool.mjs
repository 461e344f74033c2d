// Mutants run in processes of their own, since one can fill the heap or hang where no tick is counted.
import { fork } from "node:child_process";
import { Ghc } from "./ghc.mjs";
import { isHaskell } from "./haskell-survey.mjs";
import { ENDLESS } from "./outcomes.mjs";

const HEAP_MB = 1024;
/** The clock is only a backstop, so it is generous enough for a busy machine. */
const patience = (scenario) => 10_000 + 30 * (scenario?.milliseconds ?? 0);

class Worker {
  #kit;
  #child;
  #ghc = new Ghc();

  constructor(kit) {
    this.#kit = kit;
  }

  /** Sends a message and collects the letters of the reply. `isWhole` is false if the process died or hung. */
  #exchange(message, patienceAfter) {
    const child = this.#child;
    return new Promise((resolve) => {
      let letters = "";
      let timer;
      const wait = () => {
        clearTimeout(timer);
        timer = setTimeout(() => child.kill("SIGKILL"), patienceAfter(letters.length));
      };
      const end = (isWhole) => {
        clearTimeout(timer);
        child.off("close", onClose).stdout.off("data", onData);
        if (!isWhole || child.killed) this.#child = undefined;
        resolve({ letters: letters.trimEnd(), isWhole });
      };
      const onClose = () => end(false);
      const onData = (chunk) => ((letters += chunk).endsWith("\n") ? end(true) : wait());
      child.on("close", onClose).stdout.on("data", onData);
      child.send(message, () => {});
      wait();
    });
  }

  /** The outcomes of the scenarios, up to and including the first that does not pass. */
  async attempt(mutant, scenarios) {
    if (isHaskell(mutant)) return this.#ghc.attempt(mutant, scenarios);
    if (this.#child === undefined) {
      const options = {
        execArgv: ["--expose-gc", `--max-old-space-size=${HEAP_MB}`],
        stdio: ["ignore", "pipe", "ignore", "ipc"],
      };
      this.#child = fork(new URL("worker.mjs", import.meta.url), options);
      const { isWhole } = await this.#exchange(this.#kit, () => 120_000);
      if (!isWhole) throw new Error("scripts/mutation/worker.mjs does not start");
    }
    const job = { mutant, indexes: scenarios.map(({ index }) => index) };
    const { letters, isWhole } = await this.#exchange(job, (done) => patience(scenarios[done]));
    return isWhole ? letters : (letters + ENDLESS).slice(0, scenarios.length);
  }

  async close() {
    this.#child?.kill("SIGKILL");
    await this.#ghc.close();
  }
}

export class Pool {
  #workers;

  constructor(size, suite, modules, { load, scenarios }) {
    const sent = scenarios.map(({ requests, ticks }) => ({ requests, ticks }));
    const kit = { suite, modules, loadTicks: load.ticks, scenarios: sent };
    this.#workers = Array.from({ length: size }, () => new Worker(kit));
  }

  /** Like `items.map`, with as many tasks at a time as there are workers. A task is given its item and its worker. */
  async map(items, task) {
    const results = [];
    const queue = items.entries();
    const work = async (worker) => {
      for (const [index, item] of queue) results[index] = await task(item, worker);
    };
    await Promise.all(this.#workers.map(work));
    return results;
  }

  async close() {
    await Promise.all(this.#workers.map((worker) => worker.close()));
  }
}
