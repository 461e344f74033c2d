import fc from "fast-check";

/** No term of `formula` has a number outside this universe as its value. */
export const UNIVERSE = [0, 1, 2, 3];

const value = fc.constantFrom(...UNIVERSE);
const text = (strings, ...parts) => fc.tuple(...parts).map((values) => String.raw(strings, ...values));
const rowsOf = (width, of = value) =>
  fc.uniqueArray(fc.array(of, { minLength: width, maxLength: width }), { maxLength: 4, selector: JSON.stringify });

export const predicates = fc.record({ p: rowsOf(2) });

/** Any state over these variables: any partition, and any class may be empty. */
export function state(names, of = value) {
  return fc
    .array(fc.nat(names.length - 1), { minLength: names.length, maxLength: names.length })
    .map((labels) => [...new Set(labels)].map((label) => names.filter((_, i) => labels[i] === label)))
    .chain((classes) => fc.tuple(...classes.map((vars) => rowsOf(vars.length, of).map((rows) => ({ vars, rows })))));
}

/** Any Σ⁺-formula over these ports, with or without modes, and with terms that have no value. */
export function formula(ports, depth = 3, isPositive = true) {
  const leaf = fc.oneof({ arbitrary: fc.constantFrom(...ports), weight: 3 }, value.map(String));
  const list = fc.oneof(
    text`[${leaf}, ${leaf}]`,
    text`interval(${leaf}, ${leaf})`,
    text`tail(interval(${leaf}, 2))`,
    leaf,
  );
  const term = fc.oneof({ arbitrary: leaf, weight: 5 }, text`min(s(${leaf}), 3)`, text`head(${list})`);
  const atoms = fc.oneof(
    text`${term} = ${term}`,
    text`${term} = ${term} = ${leaf}`,
    text`${fc.constantFrom("less", "mod", "mod", ...(isPositive ? ["p", "p"] : []))}(${term}, ${term})`,
    text`member(${term}, ${list})`,
    fc.constantFrom("TRUE", "TRUE", "FALSE"),
  );
  if (depth === 0) return atoms;
  const part = formula(ports, depth - 1, isPositive);
  const Q = fc.constant(`Q${depth}`);
  const body = formula([...ports, `Q${depth}`, `Q${depth}`], depth - 1, isPositive);
  return fc.oneof(
    atoms,
    text`not ${formula(ports, depth - 1, false)}`,
    { arbitrary: text`(${part} and ${part})`, weight: 2 },
    text`(${part} or ${part})`,
    text`${fc.constantFrom("exist", "for_all")} ${Q} in ${list} (${body})`,
    ...(isPositive ? [text`exist ${Q} (${body})`] : []),
  );
}
