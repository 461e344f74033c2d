/** A program's text, with the name that diagnostics call it by. */
export interface Source {
  readonly name: string;
  readonly text: string;
}

/** A point in a source. The offset counts UTF-16 units from 0. */
export interface Place {
  readonly source: Source;
  readonly offset: number;
}

const lineStarts = new WeakMap<Source, number[]>();

function startsOfLines(source: Source): number[] {
  let starts = lineStarts.get(source);
  if (starts === undefined) {
    starts = [0];
    for (const end of source.text.matchAll(/\r\n?|\n/g)) starts.push(end.index + end[0].length);
    lineStarts.set(source, starts);
  }
  return starts;
}

/** The line and column of a place, both from 1. LF, CRLF and CR each end a line. */
export function locate({ source, offset }: Place): { line: number; column: number } {
  const starts = startsOfLines(source);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle]! <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - starts[low]! + 1 };
}

/** A user's text cut to a length that fits in a message. */
export function excerpt(text: string, length = 60): string {
  return text.length <= length ? text : `${text.slice(0, length - 1)}…`;
}
