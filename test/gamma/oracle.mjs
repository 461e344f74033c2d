// The paper's equations, with the adopted errata, applied by brute force. It shares only the parser with the engine:
// it has no modes, indexes or sharing, and tries every value of a finite universe for every unknown.
import { parseProcedure } from "../../dist/reference/gamma/parser.js";

const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);
const restrict = (tuple, W) => Object.fromEntries(W.toSorted().map((x) => [x, tuple[x]]));
const project = (tuples, W) => [
  ...new Map(tuples.map((t) => restrict(t, W)).map((t) => [JSON.stringify(t), t])).values(),
];
const product = (sets) => sets.reduce((all, set) => all.flatMap((a) => set.map((b) => ({ ...a, ...b }))), [{}]);
const unique = (names) => [...new Set(names)];

// A state is a list of { vars, tuples } without empty classes.
const normal = (classes) => classes.filter(({ vars, tuples }) => vars.length > 0 && tuples.length > 0);
const classOf = (I, x) => I.find(({ vars }) => vars.includes(x));
const cut = ({ vars, tuples }, keep) => ({ vars: vars.filter(keep), tuples: project(tuples, vars.filter(keep)) });
const without = (I, W) => normal(I.map((own) => cut(own, (x) => !W.includes(x))));
const only = (I, W) => normal(I.map((own) => cut(own, (x) => W.includes(x))));
const stream = (I, W) => (W.every((x) => classOf(I, x)) ? product(only(I, W).map(({ tuples }) => tuples)) : []);

export const fromJson = (state) =>
  normal(
    state.map(({ vars, rows }) => ({
      vars,
      tuples: rows.map((row) => Object.fromEntries(vars.map((x, i) => [x, row[i]]))),
    })),
  );
export const toJson = (I) => I.map(({ vars, tuples }) => ({ vars, rows: tuples.map((t) => vars.map((x) => t[x])) }));

/** Statement 4. */
export function join(I, J) {
  const names = unique([...I, ...J].flatMap(({ vars }) => vars));
  const together = (x, y) => classOf(I, x) === classOf(I, y) && classOf(J, x) === classOf(J, y);
  return unique(names.map((x) => names.filter((y) => together(x, y)).join()))
    .map((text) => text.split(","))
    .map((vars) => ({ vars, tuples: project([...stream(I, vars), ...stream(J, vars)], vars) }));
}

const numeric =
  (f) =>
  (...args) =>
    args.every(Number.isInteger) ? f(...args) : undefined;
const listed =
  (f) =>
  (...args) =>
    Array.isArray(args.at(-1)) ? f(...args) : undefined;
const MODEL = {
  s: numeric((a) => a + 1),
  plus: numeric((a, b) => a + b),
  times: numeric((a, b) => a * b),
  min: numeric(Math.min),
  max: numeric(Math.max),
  interval: numeric((a, b) => Array.from({ length: b - a + 1 }, (_, i) => a + i)),
  cons: listed((x, l) => [x, ...l]),
  head: listed((l) => l[0]),
  tail: listed((l) => (l.length > 0 ? l.slice(1) : undefined)),
  append: listed((l, m) => (Array.isArray(l) ? [...l, ...m] : undefined)),
  length: listed((l) => l.length),
  less: numeric((a, b) => a < b),
  mod: numeric((a, b) => (a === 0 ? b === 0 : b % a === 0)),
  member: listed((x, l) => l.some((y) => same(x, y))),
};

const namesOf = (port) => [port.unfixed, port.input, port.output].filter(Boolean);

function portsOf(node, bound = []) {
  if (node.kind === "port") return bound.includes(node.unfixed) ? [] : [node];
  const beside = [node.formula, node.range, node.first, node.second, node.args, node.parts, node.fictitious];
  const inBody = node.body ? portsOf(node.body, [...bound, node.variable ?? ""]) : [];
  const emptied = node.kind === "empty" ? [{ output: node.name }] : [];
  return [...beside.flat().flatMap((part) => (part ? portsOf(part, bound) : [])), ...inBody, ...emptied];
}

const withRole = (P, role) => unique(portsOf(P).flatMap((port) => port[role] ?? []));

function evaluate(node, v, e) {
  const args = node.args?.map((arg) => evaluate(arg, v, e));
  if (args?.includes(undefined)) return undefined;
  const holds = (part, more) => Boolean(evaluate(part, { ...v, ...more }, e));
  switch (node.kind) {
    case "port":
      return v[namesOf(node)[0]];
    case "constant":
      return node.value;
    case "list":
      return args;
    case "function":
    case "relation":
      return MODEL[node.name](...args);
    case "predicate":
      return e.predicates[node.name].some((row) => same(row, args));
    case "equality":
      return args.every((arg) => same(arg, args[0]));
    case "not":
      return !holds(node.body);
    case "and":
      return node.parts.every((part) => holds(part));
    case "or":
      return node.parts.some((part) => holds(part));
    case "exist":
    case "for_all": {
      const values = node.range ? evaluate(node.range, v, e) : e.universe;
      const quantify = node.kind === "exist" ? "some" : "every";
      return Array.isArray(values) && values[quantify]((value) => holds(node.body, { [node.variable]: value }));
    }
    default:
      return node.kind === "TRUE";
  }
}

function formula(P, I, u, e) {
  const [In, W] = [withRole(P, "input"), withRole(P, "output")];
  const pairs = portsOf(P).map(namesOf);
  const inputs = stream(I, In);
  const holds = (v) => pairs.every((names) => same(v[names[0]], v[names.at(-1)])) && evaluate(P.formula, v, e);
  const candidates = product(W.map((y) => e.valuesFor(y).map((value) => ({ [y]: value }))));
  const found = candidates.filter((b) => inputs.some((a) => holds({ ...u, ...a, ...b })));
  if (W.length > 0) return normal([...without(I, W), { vars: W, tuples: project([...stream(I, W), ...found], W) }]);
  return found.length > 0 ? join(I, [{ vars: ["TruthValue"], tuples: [{ TruthValue: true }] }]) : I;
}

function loop(P, I, u, e) {
  const Out = withRole(P, "output");
  const lists = classOf(I, P.list);
  if (!lists) return without(I, Out);
  const branch = (a) =>
    a[P.list].reduce(
      (J, b) => apply(P.body, J, { ...u, [P.index]: b }, e),
      [...without(I, lists.vars), { vars: lists.vars, tuples: [a] }],
    );
  const J = lists.tuples.map(branch).reduce(join);
  return [...only(J, Out), ...without(J, Out)];
}

const parse = (text) => parseProcedure({ name: "oracle", text });

function apply(P, I, u, e) {
  if (P.kind === "empty") return without(I, [P.name]);
  if (P.kind === "sequence") return apply(P.second, apply(P.first, I, u, e), u, e);
  if (P.kind === "variable") return apply(parse(e.procedures[P.name]), I, u, e);
  return (P.kind === "loop" ? loop : formula)(P, I, u, e);
}

/** `universe` is what an unbounded `exist` tries, and `valuesFor(y)` what the output y does. */
export function bruteForce({ procedure, state = [], unfixed = {}, ...e }, universe, valuesFor = () => universe) {
  return toJson(apply(parse(procedure), fromJson(state), unfixed, { ...e, universe, valuesFor }));
}
