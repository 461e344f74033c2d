import { join, relative } from "node:path";
import { PassThrough } from "node:stream";
import { setImmediate as nextTurn } from "node:timers/promises";
import { type ISupportCodeLibrary, loadConfiguration, loadSupport, runCucumber } from "@cucumber/cucumber/api";
import { CannotRun } from "../cannot-run";
import type { Scenario } from "../catalogue/scenarios";
import type { ScenarioResult } from "../formats/results.gen";
import { ROOT } from "../package";
import type { Client } from "../protocol/client";
import { detailOf, type Exchange, outcomeOf } from "./exchange";
import { type Ending, type Session, setSession } from "./session";
import { Staging } from "./staging";

export interface RunOptions {
  /** Ends the run early; the scenario in hand is not recorded. */
  readonly signal?: AbortSignal;
  /** Called, and awaited, after each scenario and before the next begins. */
  readonly onScenario?: (result: ScenarioResult, exchanges: readonly Exchange[]) => void | Promise<void>;
  /** Called for a scenario that is itself at fault, which then has no result. Without it, such a one ends the run. */
  readonly onDefect?: (scenario: Scenario, defect: string) => void;
}

export interface Run {
  readonly scenarios: ScenarioResult[];
  readonly stopped: string | undefined;
}

/** An engine in this process never yields by itself, and a signal is seen only between turns of the event loop. */
const YIELD_EVERY_MS = 50;

const STEPS = `${relative(ROOT, join(__dirname, "..", "..", "step-definitions")) || "."}/**/*${__filename.slice(-3)}`;

// Cucumber registers steps when their modules first load, so the loaded library must serve every later run.
let support: Promise<ISupportCodeLibrary> | undefined;
// The steps find their session in one shared place, so runs take turns.
let latest: Promise<unknown> = Promise.resolve();

function resultOf(scenario: Scenario, exchanges: readonly Exchange[], client: Client): ScenarioResult {
  const { id, suite, title, file, line, rules, level } = scenario;
  const unmet = exchanges.find(({ isMet }) => !isMet);
  const outcome = unmet === undefined ? "passed" : outcomeOf(unmet);
  const result: ScenarioResult = { id, suite, title, location: `${file}:${line}`, rules: [...rules], level, outcome };
  if (unmet !== undefined) {
    result.detail = detailOf(unmet, outcome === "unsupported" ? "" : client.implementation.stderr?.());
  }
  return result;
}

async function run(scenarios: readonly Scenario[], client: Client, options: RunOptions): Promise<Run> {
  const { signal, onScenario, onDefect } = options;
  const staging = new Staging(scenarios);
  const results: ScenarioResult[] = [];
  let defects = 0;
  let lastTurn = Date.now();
  const session: Session = {
    client,
    async finish({ file, line, exchanges, defect }: Ending) {
      if (signal?.aborted) session.stopped = "interrupted";
      const scenario = staging.scenarioAt(file, line);
      if (defect !== undefined && onDefect !== undefined) {
        defects++;
        onDefect(scenario, defect);
        return;
      }
      if (defect !== undefined)
        session.stopped ??= `${scenario.file}:${line}: the scenario is itself at fault: ${defect}`;
      if (session.stopped !== undefined) return;
      const result = resultOf(scenario, exchanges, client);
      results.push(result);
      await onScenario?.(result, exchanges);
      if (Date.now() - lastTurn > YIELD_EVERY_MS) lastTurn = await nextTurn(Date.now());
    },
  };

  const environment = { cwd: ROOT, stdout: new PassThrough().resume(), env: {} };
  const provided = { paths: staging.paths, require: [STEPS], format: ["summary"] };
  const { runConfiguration } = await loadConfiguration({ file: false, provided }, environment);
  setSession(session);
  try {
    support ??= loadSupport(runConfiguration, environment);
    await runCucumber({ ...runConfiguration, support: await support }, environment);
  } finally {
    setSession(undefined);
    staging.clear();
  }
  if (session.stopped === undefined && results.length + defects !== scenarios.length) {
    throw new CannotRun(`Cucumber ran ${results.length} of the ${scenarios.length} scenarios chosen`);
  }
  return { scenarios: results, stopped: session.stopped };
}

/** Runs scenarios through Cucumber against one implementation. */
export function runScenarios(scenarios: readonly Scenario[], client: Client, options: RunOptions = {}): Promise<Run> {
  if (scenarios.length === 0) return Promise.resolve({ scenarios: [], stopped: undefined });
  const next = latest.then(() => run(scenarios, client, options));
  latest = next.catch(() => undefined);
  return next;
}
