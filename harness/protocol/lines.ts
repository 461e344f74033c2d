import { MAX_MESSAGE_BYTES } from "./implementation";

/** Stands for a line longer than the protocol allows. It is reported once, and the rest of it is dropped. */
export const TOO_LONG = Symbol("line too long");

const LINE_FEED = 10;

/** Cuts a stream of bytes into lines, holding no more than one message in memory. */
export class LineSplitter {
  private pieces: Buffer[] = [];
  private size = 0;

  *split(chunk: Buffer): Generator<Buffer | typeof TOO_LONG> {
    for (let start = 0; start < chunk.length;) {
      const end = chunk.indexOf(LINE_FEED, start);
      const piece = chunk.subarray(start, end < 0 ? chunk.length : end);
      const wasWithin = this.size <= MAX_MESSAGE_BYTES;
      this.size += piece.length;
      if (this.size <= MAX_MESSAGE_BYTES) this.pieces.push(piece);
      else if (wasWithin) {
        this.pieces = [];
        yield TOO_LONG;
      }
      if (end < 0) return;
      const line = this.size <= MAX_MESSAGE_BYTES ? this.unfinished() : undefined;
      this.pieces = [];
      this.size = 0;
      if (line !== undefined) yield line;
      start = end + 1;
    }
  }

  /** What has come since the last line end. */
  unfinished(): Buffer {
    return this.pieces.length === 1 ? this.pieces[0]! : Buffer.concat(this.pieces);
  }
}
