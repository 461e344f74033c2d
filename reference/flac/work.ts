import { ProgramError } from "../common/errors";
import { beyond } from "../common/limits";

/** One step can copy, compare or multiply without bound, so a run with a step budget has one for that work too. */
export class Work {
  private done = 0;
  private limit = Infinity;

  /** Starts the count for a run of at most `maxSteps` steps. */
  restart(maxSteps: number): void {
    this.done = 0;
    this.limit = Math.max(10_000_000, maxSteps) * 8;
  }

  spend(operations: number): void {
    if ((this.done += operations) > this.limit) {
      throw new ProgramError("limit", `the run took ${beyond(this.limit, "operations on nodes")}`);
    }
  }
}
