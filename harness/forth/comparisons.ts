import type { Comparison, Comparisons } from "../check/comparison";

const HASKELL_TOKEN = /[\p{L}_][\p{L}\p{N}_']*|[0-9]+|->|\S/gu;

const asTokens: Comparison = {
  rule:
    "Compare as a sequence of Haskell tokens: an identifier with its primes, a run of digits, `->`, or any other " +
    "single character that is not white space.",
  asData: (text: string) => text.match(HASKELL_TOKEN) ?? [],
};

const asIntegers: Comparison = {
  rule: "Compare item by item as integers, so that `007` equals `7` and `-0` equals `0`.",
  asData: (stack: string[]) => stack.map((numeral) => numeral.replace(/^(-?)0+(?=.)/, "$1").replace(/^-0$/, "0")),
};

export const comparisons: Comparisons = {
  "forth.translate": { definitions: asTokens },
  "forth.run": { stack: asIntegers },
};
