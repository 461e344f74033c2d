import { createInterface } from "node:readline";
import { asLimit, ProgramError } from "../../reference/common/errors";
import type { Source } from "../../reference/common/source";
import { showError } from "./diagnostic";
import { readSource } from "./files";
import { isTerminal, note, stdout } from "./terminal";

export interface Dialogue {
  readonly name: string;
  /** Shown once, on a terminal. */
  readonly greeting: string;
  /** False while the entry needs another line. `line` is the one just added. */
  isComplete(entry: string, line: string): boolean;
  /** A `ProgramError` is shown, and the dialogue goes on. */
  evaluate(entry: Source): void | Promise<void>;
}

/** Reads entries until the input ends. Prompts are for a terminal; from a pipe, a faulty entry makes the exit code 1. */
export async function converse(dialogue: Dialogue, encoding?: string): Promise<void> {
  const isTyped = isTerminal(0);
  let entry = "";
  const evaluate = async (): Promise<void> => {
    try {
      if (entry.trim() !== "") await dialogue.evaluate({ name: "<entry>", text: entry });
    } catch (thrown) {
      const error = asLimit(thrown);
      if (!(error instanceof ProgramError)) throw error;
      note(showError(error));
      if (!isTyped) process.exitCode = 1;
    }
    stdout.flush();
    entry = "";
  };
  const take = async (line: string): Promise<void> => {
    entry += `${line}\n`;
    if (dialogue.isComplete(entry, line)) await evaluate();
  };

  if (isTyped) await fromTerminal(dialogue, take, () => entry !== "");
  else if (encoding !== undefined) for (const line of readSource("-", encoding).text.split("\n")) await take(line);
  else for await (const line of createInterface({ input: process.stdin })) await take(line.replace(/^\ufeff/, ""));
  await evaluate();
}

async function fromTerminal(
  dialogue: Dialogue,
  take: (line: string) => Promise<void>,
  isOpen: () => boolean,
): Promise<void> {
  note(dialogue.greeting);
  const lines = createInterface({ input: process.stdin, output: process.stderr, prompt: `${dialogue.name}> ` });
  lines.prompt();
  for await (const line of lines) {
    // Out of raw mode, Ctrl-C can end an entry that runs for ever.
    process.stdin.setRawMode(false);
    await take(line);
    process.stdin.setRawMode(true);
    lines.setPrompt(`${isOpen() ? ".".repeat(dialogue.name.length) : dialogue.name}> `);
    lines.prompt();
  }
  note("");
}
