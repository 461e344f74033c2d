// Faults in an Ohm grammar. Each makes one expression accept more or less, and keeps its arity.
import { grammar, pexprs } from "ohm-js";

const NEVER = '~"" ';
const OTHER_REPEATS = { "*": ["+", "?"], "+": ["*", ""], "?": [""] };

const isSimple = (expression) =>
  [pexprs.Apply, pexprs.Terminal, pexprs.Range].some((type) => expression instanceof type);

const rewritten = ({ source: { startIdx, endIdx, contents } }, rewrite) => ({
  start: startIdx,
  end: endIdx,
  replacement: rewrite(contents),
});

function* faultsIn(expression, whole) {
  if (expression instanceof pexprs.Alt) {
    for (const term of expression.terms) yield rewritten(term, (text) => NEVER + text);
  } else if (expression instanceof pexprs.Seq) {
    const needed = expression.factors.filter((factor) => isSimple(factor) && !factor.isNullable(whole));
    for (const factor of needed) yield rewritten(factor, (text) => `${text}?`);
  } else if (expression instanceof pexprs.Iter) {
    for (const other of OTHER_REPEATS[expression.operator]) {
      yield rewritten(expression, (text) => text.slice(0, -1) + other);
    }
    yield rewritten(expression, (text) => `(${NEVER}${text.slice(0, -1)})${expression.operator}`);
  } else if (expression instanceof pexprs.Not || expression instanceof pexprs.Lookahead) {
    yield rewritten(expression, () => "");
  }
  const parts = expression.terms ?? expression.factors ?? expression.args ?? [expression.expr ?? []].flat();
  for (const part of parts) yield* faultsIn(part, whole);
}

export function grammarFaults(text) {
  const whole = grammar(text);
  return Object.values(whole.rules).flatMap(({ body }) => [
    ...(isSimple(body) ? [rewritten(body, (only) => NEVER + only)] : []),
    ...faultsIn(body, whole),
  ]);
}
