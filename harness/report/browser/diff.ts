/** A stretch of a line, and whether the other side lacks it. */
export type Piece = [text: string, isChanged: boolean];

export interface DiffLine {
  readonly side: "both" | "expected" | "actual";
  readonly pieces: Piece[];
}

/** Past this size of table, all between the common beginning and the common end counts as changed. */
const MOST_CELLS = 4_000_000;

/** The places in `a` and in `b` of the items of a longest common subsequence. */
function matches(a: readonly string[], b: readonly string[]): [number, number][] {
  let [start, endA, endB] = [0, a.length, b.length];
  while (start < endA && start < endB && a[start] === b[start]) start++;
  while (start < endA && start < endB && a[endA - 1] === b[endB - 1]) [endA, endB] = [endA - 1, endB - 1];
  const found = a.slice(0, start).map((_, at): [number, number] => [at, at]);
  const [height, width] = [endA - start + 1, endB - start + 1];
  if (height * width <= MOST_CELLS) {
    const longest = new Uint16Array(height * width);
    const from = (i: number, j: number) => longest[i * width + j]!;
    for (let i = height - 2; i >= 0; i--) {
      for (let j = width - 2; j >= 0; j--) {
        const isSame = a[start + i] === b[start + j];
        longest[i * width + j] = isSame ? from(i + 1, j + 1) + 1 : Math.max(from(i + 1, j), from(i, j + 1));
      }
    }
    for (let i = 0, j = 0; i < height - 1 && j < width - 1;) {
      if (a[start + i] === b[start + j]) found.push([start + i++, start + j++]);
      else if (from(i + 1, j) >= from(i, j + 1)) i++;
      else j++;
    }
  }
  while (endA < a.length) found.push([endA++, endB++]);
  return found;
}

function wordsOf(lines: readonly string[]): string[] {
  return lines.flatMap((line) => [...(line.match(/\\.|[\p{L}\p{N}_]+|[^]/gu) ?? []), "\n"]);
}

function linesOf(side: DiffLine["side"], words: readonly string[], kept: ReadonlySet<number>): DiffLine[] {
  const lines: DiffLine[] = [];
  let pieces: Piece[] = [];
  for (const [at, word] of words.entries()) {
    const last = pieces.at(-1);
    if (word === "\n") {
      lines.push({ side, pieces });
      pieces = [];
    } else if (last?.[1] === !kept.has(at)) last[0] += word;
    else pieces.push([word, !kept.has(at)]);
  }
  return lines;
}

/** Lines that replace others, compared word by word. */
function changed(expected: readonly string[], actual: readonly string[]): DiffLine[] {
  const [a, b] = [wordsOf(expected), wordsOf(actual)];
  const same = matches(a, b);
  return [
    ...linesOf("expected", a, new Set(same.map(([at]) => at))),
    ...linesOf("actual", b, new Set(same.map(([, at]) => at))),
  ];
}

export function diff(expected: string, actual: string): DiffLine[] {
  const [a, b] = [expected.split("\n"), actual.split("\n")];
  const lines: DiffLine[] = [];
  let [nextA, nextB] = [0, 0];
  for (const [atA, atB] of [...matches(a, b), [a.length, b.length] as const]) {
    lines.push(...changed(a.slice(nextA, atA), b.slice(nextB, atB)));
    if (atA < a.length) lines.push({ side: "both", pieces: [[a[atA]!, false]] });
    [nextA, nextB] = [atA + 1, atB + 1];
  }
  return lines;
}
