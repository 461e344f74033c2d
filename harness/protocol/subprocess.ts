import { CannotRun } from "../cannot-run";
import { AdapterProcess, WireFault } from "./adapter-process";
import { type Implementation, PROTOCOL, type Reply } from "./implementation";

/** A runtime may take longer to start than a request may take to answer. */
export const MIN_START_SECONDS = 10;
/** So many time-outs with no reply between them mean that the adapter will not recover. */
const MAX_HANGS = 5;
const EXIT_SECONDS = 1;

/** An adapter as an `Implementation`. After a fault it is started afresh for the next request. */
export class Subprocess implements Implementation {
  private adapter: AdapterProcess | undefined;
  private hangs = 0;
  private isClosed = false;

  constructor(
    private readonly command: string,
    private readonly timeoutSeconds: number,
  ) {}

  async request(method: string, params: unknown): Promise<Reply> {
    if (this.hangs === MAX_HANGS) {
      throw new CannotRun(`the adapter timed out ${MAX_HANGS} times in a row; if it is only slow, raise --timeout`);
    }
    if (method === "initialize") return this.start();
    // An adapter that exited after its last answer wronged no request, but noise between requests is reported.
    if (this.adapter === undefined || this.adapter.fault?.symptom === "exited") await this.start();
    try {
      const reply = await this.adapter!.request(method, params, this.timeoutSeconds);
      this.hangs = 0;
      return reply;
    } catch (fault) {
      if (fault instanceof WireFault && fault.outcome === "timed-out") this.hangs++;
      this.lastWords = this.adapter!.stderr;
      this.adapter = undefined;
      throw fault;
    }
  }

  private lastWords = "";

  stderr(): string {
    return this.adapter?.stderr ?? this.lastWords;
  }

  /** Ends the adapter for good: politely, or at once. */
  async close(atOnce = false): Promise<void> {
    this.isClosed = true;
    await this.adapter?.close(atOnce ? 0 : EXIT_SECONDS);
  }

  private async start(): Promise<Reply> {
    await this.adapter?.close(0);
    if (this.isClosed) throw new CannotRun("interrupted");
    const adapter = (this.adapter = new AdapterProcess(this.command));
    try {
      const seconds = Math.max(this.timeoutSeconds, MIN_START_SECONDS);
      return await adapter.request("initialize", { protocol: PROTOCOL }, seconds);
    } catch (fault) {
      const log = adapter.stderr.trim() === "" ? "" : `\n${adapter.stderr.trimEnd()}`;
      const advice = "`pentaspec doctor` with the same --impl looks for the cause.";
      throw new CannotRun(`the adapter did not start: ${(fault as Error).message}. ${advice}${log}`);
    }
  }
}
