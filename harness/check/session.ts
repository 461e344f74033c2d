import { Client } from "../protocol/client";
import { reference } from "../protocol/reference";
import type { Exchange } from "./exchange";

/** How one scenario ended. */
export interface Ending {
  readonly file: string;
  readonly line: number;
  readonly exchanges: readonly Exchange[];
  /** Set if the scenario or its steps are at fault, not the implementation. */
  readonly defect: string | undefined;
}

/** What the step definitions share with whoever started Cucumber. */
export interface Session {
  readonly client: Client;
  /** Why the run is ending early. Once it is set, no more requests are made. */
  stopped?: string;
  /** Called, and awaited, after each scenario. */
  finish?(ending: Ending): Promise<void>;
}

let current: Session | undefined;

export function setSession(session: Session | undefined): void {
  current = session;
}

/** Under plain `cucumber-js` nobody sets a session, and the steps speak to the reference. */
export async function currentSession(): Promise<Session> {
  return (current ??= { client: await Client.connect(reference()) });
}
