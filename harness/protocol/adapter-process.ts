import { isUtf8 } from "node:buffer";
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { setTimeout as delay } from "node:timers/promises";
import { beyond } from "../../reference/common/limits";
import { excerpt } from "../../reference/common/source";
import { Fault, isFields, MAX_MESSAGE_BYTES, type Reply } from "./implementation";
import { LineSplitter, TOO_LONG } from "./lines";

const STDERR_TAIL = 2_000;
/** How long the pipes get to deliver an ended process's last words. */
const DRAIN_MS = 200;

/** What went wrong on the wire, finely enough for `doctor` to name the mend. */
export type Symptom = "exited" | "silent" | "no-line-end" | "noise" | "wrong-id" | "envelope" | "too-long" | "encoding";

export class WireFault extends Fault {
  constructor(
    readonly symptom: Symptom,
    message: string,
    /** The offending line, if there was one. */
    readonly line = "",
  ) {
    const isLate = symptom === "silent" || symptom === "no-line-end";
    super(symptom === "exited" ? "crashed" : isLate ? "timed-out" : "protocol-error", message);
  }
}

const running = new Set<AdapterProcess>();
process.on("exit", () => {
  for (const adapter of running) adapter.kill();
});

/** One life of an adapter: a shell command in a process group of its own, asked one request at a time. */
export class AdapterProcess {
  /** The first thing that went wrong. After it the process is dead, and every request fails with it. */
  fault: WireFault | undefined;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines = new LineSplitter();
  private readonly ended: Promise<void>;
  private lastId = 0;
  private tail = "";
  private waiting: ((outcome: Reply | WireFault) => void) | undefined;

  constructor(command: string) {
    this.child = spawn(command, { shell: true, detached: process.platform !== "win32" });
    running.add(this);
    // A broken pipe means that the process has gone, which its exit reports better.
    this.child.stdin.on("error", () => undefined);
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.tail = (this.tail + text).slice(-STDERR_TAIL);
    });
    this.child.stdout.on("data", (chunk: Buffer) => {
      for (const line of this.lines.split(chunk)) if (this.fault === undefined) this.receive(line);
    });
    this.ended = this.end().then((how) => {
      this.fail(new WireFault("exited", `the adapter ${how} without answering`));
    });
  }

  get stderr(): string {
    return this.tail;
  }

  /** Rejects with a `WireFault`. With `isLast` the input is closed behind the request. */
  async request(method: string, params: unknown, seconds: number, isLast = false): Promise<Reply> {
    if (this.fault !== undefined) throw this.fault;
    if (this.lastId > 0) this.tail = "";
    const timer = setTimeout(() => {
      this.timeOut(seconds);
    }, seconds * 1000);
    const outcome = await new Promise<Reply | WireFault>((resolve) => {
      this.waiting = resolve;
      this.child.stdin.write(`${JSON.stringify({ jsonrpc: "2.0", id: ++this.lastId, method, params })}\n`);
      if (isLast) this.child.stdin.end();
    });
    clearTimeout(timer);
    // Whatever came in one piece with the reply, such as a second reply, is this request's fault too.
    const fault = outcome instanceof WireFault ? outcome : (this.fault as WireFault | undefined);
    if (fault === undefined) return outcome as Reply;
    await this.ended;
    throw fault;
  }

  /** Closes the adapter's input and says whether it then exited in time. Either way no process is left. */
  async close(seconds: number): Promise<boolean> {
    this.child.stdin.end();
    const exited = await Promise.race([this.ended.then(() => true), delay(seconds * 1000, false, { ref: false })]);
    this.kill();
    await this.ended;
    return exited;
  }

  kill(): void {
    if (!running.delete(this) || this.child.pid === undefined) return;
    try {
      process.kill(-this.child.pid, "SIGKILL");
    } catch {
      // The group is already empty, or the platform has no process groups.
      this.child.kill("SIGKILL");
    }
  }

  /** Waits for the exit, then ends whatever the adapter left behind, which might hold the pipes open. */
  private async end(): Promise<string> {
    const closed = new Promise((resolve) => this.child.once("close", resolve));
    const how = await new Promise<string>((resolve) => {
      this.child.once("error", (error) => {
        resolve(`could not be started (${error.message}), and ended`);
      });
      this.child.once("exit", (code, signal) => {
        resolve(signal === null ? `exited with code ${code!}` : `was ended by ${signal}`);
      });
    });
    await Promise.race([closed, delay(DRAIN_MS, undefined, { ref: false })]);
    this.kill();
    for (const pipe of [this.child.stdin, this.child.stdout, this.child.stderr]) pipe.destroy();
    return how;
  }

  private timeOut(seconds: number): void {
    const unfinished = this.lines.unfinished().toString();
    const late = `no reply within ${seconds} s`;
    if (unfinished === "") this.fail(new WireFault("silent", late));
    else this.fail(new WireFault("no-line-end", `${late}; it wrote ${quoted(unfinished)} with no line end`));
  }

  private receive(line: Buffer | typeof TOO_LONG): void {
    const outcome = readReply(line, this.waiting === undefined ? undefined : this.lastId);
    if (outcome instanceof WireFault) this.fail(outcome);
    else this.settle(outcome);
  }

  private fail(fault: WireFault): void {
    this.fault ??= fault;
    this.kill();
    this.settle(this.fault);
  }

  private settle(outcome: Reply | WireFault): void {
    this.waiting?.(outcome);
    this.waiting = undefined;
  }
}

function quoted(text: string): string {
  return JSON.stringify(excerpt(text, 120));
}

/** JSON can spell zero as -0, which deep equality would tell from 0. */
function withoutSignedZero(_key: string, value: unknown): unknown {
  return value === 0 ? 0 : value;
}

/** Opens a reply's envelope. `id` is that of the request that awaits it, if one does. */
function readReply(line: Buffer | typeof TOO_LONG, id: number | undefined): Reply | WireFault {
  if (line === TOO_LONG) return new WireFault("too-long", `a reply has ${beyond(MAX_MESSAGE_BYTES, "bytes")}`);
  const text = line.toString();
  if (!isUtf8(line)) return new WireFault("encoding", `a line on standard output is not UTF-8: ${quoted(text)}`);
  let message: unknown;
  try {
    message = JSON.parse(text, text.includes("-0") ? withoutSignedZero : undefined);
  } catch {
    // Reported below, with JSON that is no message.
  }
  if (!isFields(message) || !["jsonrpc", "id", "result", "error"].some((key) => key in message)) {
    return new WireFault("noise", `a line on standard output is not a reply: ${quoted(text)}`, text);
  }
  if (id === undefined) return new WireFault("noise", `a reply came that nothing asked for: ${quoted(text)}`, text);
  // A repeated 1 is more likely an id that was never copied.
  if (message.id === id - 1 && message.id > 1) {
    return new WireFault("noise", `the request before this one was answered twice: ${quoted(text)}`, text);
  }
  if (message.id !== id) {
    return new WireFault("wrong-id", `the reply to request ${id} has another id: ${quoted(text)}`, text);
  }
  if (message.jsonrpc !== "2.0" || "result" in message === "error" in message) {
    const needs = '"jsonrpc": "2.0" and exactly one of "result" and "error"';
    return new WireFault("envelope", `a reply needs ${needs}: ${quoted(text)}`, text);
  }
  return ("result" in message ? { result: message.result } : { error: message.error }) as Reply;
}
