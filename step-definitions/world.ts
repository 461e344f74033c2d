import { After, setDefaultTimeout, setWorldConstructor, Status } from "@cucumber/cucumber";
import { CannotRun } from "../harness/cannot-run";
import { type Judge, judgeOf } from "../harness/check/comparison";
import { detailOf, type Exchange } from "../harness/check/exchange";
import { currentSession } from "../harness/check/session";
import type { Expectation } from "../harness/formats/case.gen";
import { readPackaged } from "../harness/package";
import { Fault, type Fields, keepFault } from "../harness/protocol/implementation";
import { showDetail } from "../harness/report/failure";

/** The implementation's answer is not the expected one. */
class Unmet extends Error {}

/**
 * What a step can do: gather params, ask, and say what the answer must be. A step never sees an answer, so every
 * scenario is plain data that can be exported, and all comparing is done in one place.
 */
export class World {
  readonly #exchanges: Exchange[] = [];
  #given: Fields = {};
  #judge: Judge | undefined;
  /** Cucumber forgets a step's error when further steps follow it, so the world remembers this one. */
  #isUnmet = false;

  /** The params gathered so far. They go with every later request of the scenario. */
  get params(): Readonly<Fields> {
    return this.#given;
  }

  given(params: Fields): void {
    this.#given = { ...this.#given, ...params };
  }

  /** A step must return this promise: "skipped" is how Cucumber learns that the method is unsupported. */
  async ask(method: string, more: Fields = {}): Promise<"skipped" | undefined> {
    const session = await currentSession();
    if (session.stopped !== undefined) return "skipped";
    const params = { ...this.#given, ...more };
    this.#judge = await judgeOf(method);
    try {
      const answer = await session.client.ask(method, params).catch(keepFault);
      this.#exchanges.push({ method, params, answer, expected: [], isMet: false });
      return answer instanceof Fault && answer.outcome === "unsupported" ? "skipped" : undefined;
    } catch (error) {
      if (!(error instanceof CannotRun)) throw error;
      session.stopped ??= error.message;
      return "skipped";
    }
  }

  /** The latest request's result has these fields. Several steps may each name some. */
  expectResult(fields: Fields): void {
    this.expect({ result: { ...this.#exchanges.at(-1)?.expected[0]?.result, ...fields } });
  }

  /** The latest request's answer is any one of these. */
  expect(...expected: Expectation[]): void {
    const exchange = this.#exchanges.at(-1);
    if (exchange === undefined) throw new Error("it expects an answer before it asks");
    const { answer } = exchange;
    exchange.expected = expected;
    exchange.isMet = !(answer instanceof Fault) && expected.some((one) => this.#judge!(answer, one));
    this.#isUnmet = !exchange.isMet;
    if (this.#isUnmet) throw new Unmet(`\n${showDetail(detailOf(exchange))}`);
  }

  /** The text of a file in golden/, such as "foli/superstructure.foli". */
  golden(path: string): string {
    return readPackaged("golden", path);
  }

  /** Hands the scenario's exchanges to the session, and fails a scenario that could not have failed. */
  static {
    After(async function (this: World, { pickle, result, error }) {
      const exchanges = this.#exchanges;
      const isIdle = exchanges.length === 0 || exchanges.some(({ expected }) => expected.length === 0);
      let defect: string | undefined;
      if (result?.status === Status.PASSED) defect = isIdle ? "it does not check an answer" : undefined;
      else if (result?.status !== Status.SKIPPED && !this.#isUnmet) {
        defect = error instanceof Error ? error.message : `a step is ${result!.status.toLowerCase()}`;
      }
      await (await currentSession()).finish?.({ file: pickle.uri, line: pickle.location!.line, exchanges, defect });
      if (defect !== undefined && result?.status === Status.PASSED) throw new Error(defect);
    });
  }
}

setWorldConstructor(World);
// Engines have budgets and adapters have --timeout; a clock on each step would only blur their outcomes.
setDefaultTimeout(-1);
