import { methods } from "../../dist/reference/refal/methods.js";

export const infer = (program, types) => methods["refal.infer"](types === undefined ? { program } : { program, types });
export const run = (program, expression) => methods["refal.run"]({ program, expression });
export const generalise = (...patterns) => methods["refal.generalise"]({ patterns }).pattern;

// An oracle that shares no code with the engine. A term is a string, or an array for a pair of brackets.

/** Reads words, numbers, variables and round brackets. */
export function read(text) {
  const levels = [[]];
  for (const [token] of text.matchAll(/[()]|[^\s()]+/g)) {
    if (token === ")") levels.pop();
    else if (token === "(") levels.at(-1).push(levels[levels.push([]) - 1]);
    else levels.at(-1).push(token);
  }
  return levels[0];
}

export const write = (terms) => terms.map((term) => (Array.isArray(term) ? `(${write(term)})` : term)).join(" ");

/** Every way in which a value matches a pattern, with the leftmost e-variable shortest first. */
export function* matches(pattern, value, bound = {}) {
  if (pattern.length === 0) {
    if (value.length === 0) yield bound;
    return;
  }
  const [first, ...rest] = pattern;
  const kind = typeof first === "string" ? /^([set])(\.|$)/.exec(first)?.[1] : undefined;
  for (let length = kind === "e" ? 0 : 1; length <= Math.min(value.length, kind === "e" ? Infinity : 1); length++) {
    const [part, after] = [value.slice(0, length), value.slice(length)];
    if (Array.isArray(first)) {
      if (Array.isArray(part[0]))
        for (const inner of matches(first, part[0], bound)) yield* matches(rest, after, inner);
    } else if (kind === undefined) {
      if (first === part[0]) yield* matches(rest, after, bound);
    } else if (kind !== "s" || !Array.isArray(part[0])) {
      if (first === kind) yield* matches(rest, after, bound);
      else if (write(bound[first] ?? part) === write(part)) yield* matches(rest, after, { ...bound, [first]: part });
    }
  }
}

export const fits = (value, format) => format !== "@" && !matches(read(format), value).next().done;
