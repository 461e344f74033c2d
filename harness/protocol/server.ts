import { isUtf8 } from "node:buffer";
import { once } from "node:events";
import type { Readable, Writable } from "node:stream";
import { ProgramError } from "../../reference/common/errors";
import { beyond } from "../../reference/common/limits";
import { excerpt } from "../../reference/common/source";
import { replyToException } from "./implement";
import { ERROR_CODES, type Implementation, isFields, MAX_MESSAGE_BYTES, type Reply } from "./implementation";
import { LineSplitter, TOO_LONG } from "./lines";
import { roundedNumbers } from "./numbers";

type Id = string | number | null;

function encode(id: Id, reply: Reply): string {
  try {
    const line = JSON.stringify({ jsonrpc: "2.0", id, ...reply });
    if (Buffer.byteLength(line) <= MAX_MESSAGE_BYTES) return line;
    throw new ProgramError("limit", `the reply has ${beyond(MAX_MESSAGE_BYTES, "bytes")}`);
  } catch (error) {
    return JSON.stringify({ jsonrpc: "2.0", id, ...replyToException(error) });
  }
}

function refuse(id: Id, code: number, message: string): string {
  return encode(id, { error: { code, message } });
}

/** The reply to one line. A blank line and a notification (a request without an id) get none. */
async function answer(implementation: Implementation, line: Buffer | typeof TOO_LONG): Promise<string | undefined> {
  if (line === TOO_LONG) {
    return refuse(null, ERROR_CODES.invalidRequest, `the line has ${beyond(MAX_MESSAGE_BYTES, "bytes")}`);
  }
  if (!isUtf8(line)) return refuse(null, ERROR_CODES.parseError, "the line is not UTF-8");
  const text = line.toString().trim();
  if (text === "") return undefined;
  let request: unknown;
  try {
    request = JSON.parse(text);
  } catch {
    return refuse(null, ERROR_CODES.parseError, "the line is not JSON");
  }
  const { jsonrpc, id, method, params } = isFields(request) ? request : ({} as Record<string, undefined>);
  const isId = id === null || typeof id === "string" || typeof id === "number";
  if (jsonrpc !== "2.0" || typeof method !== "string" || !(isId || id === undefined)) {
    const message = 'a request is one object with "jsonrpc": "2.0", an "id", a "method" and "params"';
    return refuse(isId ? id : null, ERROR_CODES.invalidRequest, message);
  }
  if (!isId) return undefined;
  // Schemas refuse numbers that are too large, but cannot see a fraction that parsing has rounded away.
  for (const { text: numeral } of roundedNumbers(text)) {
    if (!Number.isSafeInteger(Number(numeral))) continue;
    return refuse(id, ERROR_CODES.invalidParams, `${excerpt(numeral)} would be rounded to a whole number`);
  }
  return encode(id, await implementation.request(method, params).catch(replyToException));
}

/** Speaks the adapter protocol for an implementation, until the input closes. */
export async function serve(
  implementation: Implementation,
  input: Readable = process.stdin,
  output: Writable = process.stdout,
): Promise<void> {
  const lines = new LineSplitter();
  const respond = async (line: Buffer | typeof TOO_LONG): Promise<void> => {
    const reply = await answer(implementation, line);
    if (reply !== undefined && !output.write(`${reply}\n`)) await once(output, "drain");
  };
  for await (const chunk of input) {
    for (const line of lines.split(chunk as Buffer)) await respond(line);
  }
  await respond(lines.unfinished());
}
