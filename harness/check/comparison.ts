import { isDeepStrictEqual } from "node:util";
import type { Expectation } from "../formats/case.gen";
import type { Answer } from "../protocol/client";
import { loadComparisons, suiteOf } from "../suites";

/** How one field of a result is compared, where plain equality of JSON would judge its spelling. */
export interface Comparison {
  /** The rule in words, exact enough to implement: exported cases carry it. */
  readonly rule: string;
  /** Equal data give deeply equal forms. It gets any value that fits the schema, and must not throw on one. */
  readonly asData: (value: never) => unknown;
  /** Takes the place of deep equality, for a field of which only a part can be promised. Equal forms must meet. */
  readonly meets?: (answer: never, expected: never) => boolean;
}

/** By method, then by field. A field that is not named is compared as JSON. */
export type Comparisons = Readonly<Record<string, Readonly<Record<string, Comparison>> | undefined>>;

/** Tells whether an answer to one method meets an expectation. */
export type Judge = (answer: Answer, expected: Expectation) => boolean;

const bySuite = new Map<string, Comparisons>();

export async function judgeOf(method: string): Promise<Judge> {
  const suite = suiteOf(method)!;
  if (!bySuite.has(suite)) bySuite.set(suite, await loadComparisons(suite));
  const fields = bySuite.get(suite)![method];
  const agrees = (field: string, answer: unknown, expected: unknown): boolean => {
    const comparison = fields?.[field];
    if (comparison === undefined || answer === undefined || expected === undefined)
      return isDeepStrictEqual(answer, expected);
    const { asData, meets = isDeepStrictEqual } = comparison;
    return meets(asData(answer as never) as never, asData(expected as never) as never);
  };
  return (answer, expected) => {
    if ("error" in answer) return isDeepStrictEqual(answer.error, expected.error);
    return (
      expected.result !== undefined &&
      Object.entries(expected.result).every(([field, value]) => agrees(field, answer.result[field], value))
    );
  };
}
