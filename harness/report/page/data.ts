// What a page hands to its script, which draws a scenario only when someone opens it.
import type { Status, STATUSES } from "../status";

export interface PageData {
  readonly statuses: typeof STATUSES;
  /** The implementations, if the page compares them. */
  readonly columns: readonly string[];
  readonly scenarios: readonly ScenarioData[];
}

export interface ScenarioData {
  readonly id: string;
  readonly suite: string;
  readonly title: string;
  readonly location: string;
  readonly level: string;
  readonly rules: readonly string[];
  /** Its Gherkin; empty if this version has no such scenario. */
  readonly steps: string;
  /** One for each implementation. */
  readonly runs: readonly RunData[];
}

export interface RunData {
  readonly status: Status;
  /** Present if it was judged and did not pass: what happened, whether or not that binds. */
  readonly outcome?: Status;
  /** The reason in the known-failures file. */
  readonly reason?: string;
  readonly method?: string;
  readonly params?: readonly (readonly [name: string, text: string])[];
  readonly expected?: string;
  readonly actual?: string;
  readonly stderr?: string;
}
