import type { Key } from "./agenda";
import type { AtomGoal, LookupGoal } from "./goals";
import { RELATIONS, upTo } from "./model";
import { divisorsOf, isNatural, type Natural } from "./naturals";
import { Rows } from "./rows";
import { type Index, NO_ROW, Table } from "./table";
import { isInterval, type Slot, type Valuation } from "./valuation";
import { equal, List, type Value } from "./values";

/** Moves to the first or the next way of meeting a goal, and tells whether there is one. */
export type Cursor = (isFirst: boolean) => boolean;

/** GAMMA-MODEL, GAMMA-QUANT */
function holds({ name, args }: AtomGoal, valuation: Valuation): boolean {
  if (name === "list") {
    const list = args[0]!;
    return isInterval(list) ? valuation.ends(list) !== undefined : valuation.evaluate(list) instanceof List;
  }
  const a = valuation.evaluate(args[0]!);
  if (name === "member") {
    const ends = valuation.ends(args[1]!);
    return ends !== undefined && isNatural(a) && ends[0] <= a && a <= ends[1];
  }
  const b = valuation.evaluate(args[1]!);
  // GAMMA-U5: an atom is false if a term of it has no value or is of the wrong sort.
  return a !== undefined && b !== undefined && RELATIONS.get(name)!.apply([a, b], valuation.budget) === true;
}

/** GAMMA-MODEL: an atom without unknowns. */
export function test(goal: AtomGoal, valuation: Valuation): Cursor {
  if (goal.name === "member" && !isInterval(goal.args[1]!)) return testMember(goal, valuation);
  return (isFirst) => isFirst && holds(goal, valuation);
}

/** A list that has been searched this many times in a row gets an index. */
const SEARCHES_BEFORE_INDEX = 16;

function testMember({ args }: AtomGoal, valuation: Valuation): Cursor {
  const { budget } = valuation;
  let latest: List | undefined;
  let searches = 0;
  let elements: Rows;
  return (isFirst) => {
    // GAMMA-MODEL
    const x = isFirst ? valuation.evaluate(args[0]!) : undefined;
    // GAMMA-MODEL
    const list = x === undefined ? undefined : valuation.evaluate(args[1]!);
    // GAMMA-MODEL, GAMMA-U5
    if (!(list instanceof List)) return false;
    [latest, searches] = [list, list === latest ? searches + 1 : 0];
    // GAMMA-MODEL
    if (searches < SEARCHES_BEFORE_INDEX) return RELATIONS.get("member")!.apply([x!, list], budget) === true;
    if (searches === SEARCHES_BEFORE_INDEX)
      elements = Rows.of(
        1,
        Array.from(list, (element) => [element]),
        budget,
      );
    // GAMMA-MODEL
    return elements.has([x!]);
  };
}

/** GAMMA-MODES: gives a variable each of some values in turn. */
export function each(slot: Slot, values: () => Iterable<Value>, { slots }: Valuation): Cursor {
  let rest: Iterator<Value, undefined>;
  return (isFirst) => {
    if (isFirst) rest = values()[Symbol.iterator]() as typeof rest;
    return (slots[slot] = rest.next().value) !== undefined;
  };
}

/** GAMMA-MODES: an atom that has a mode for its one unknown. A `mod` is never asked for the divisors of 0. */
export function generate({ name, args }: AtomGoal, slot: Slot, valuation: Valuation): Cursor {
  const known = args.find((arg) => arg.slot !== slot)!;
  const { slots, budget } = valuation;
  // GAMMA-MODES
  if (name === "=") return (isFirst) => isFirst && (slots[slot] = valuation.evaluate(known)) !== undefined;
  if (name === "member" && isInterval(known)) {
    const numbers = (ends?: [Natural, Natural]) => (ends ? upTo(...ends, budget) : []);
    return each(slot, () => numbers(valuation.ends(known)), valuation);
  }
  // GAMMA-MODES
  const values = (): Iterable<Value> => {
    const value = valuation.evaluate(known);
    if (name === "member") return value instanceof List ? value : [];
    return isNatural(value) ? divisorsOf(value, budget) : [];
  };
  return each(slot, values, valuation);
}

/** Finds the rows that have the known arguments, through an index on them, and gives the unknowns their values. */
export function look({ args, rows }: LookupGoal, unknowns: ReadonlySet<Slot>, valuation: Valuation): Cursor {
  const { slots, budget } = valuation;
  // GAMMA-EXT, GAMMA-PORT4
  const keyColumns = [...args.keys()].filter((column) => !unknowns.has(args[column]!.slot));
  const seen = new Set<Slot>();
  // GAMMA-AGREE1
  const open = args.flatMap(({ slot }, column) => {
    const isRepeat = seen.has(slot);
    seen.add(slot);
    return unknowns.has(slot) ? [{ slot, column, isRepeat }] : [];
  });
  const key: Value[] = [];
  let table: Table | undefined;
  let index: Index | undefined;
  let size = 0;
  let row = NO_ROW;

  /** GAMMA-EXT, GAMMA-PORT4 */
  function first(): number {
    const found = rows();
    if ((size = found.size) === 0) return NO_ROW;
    if (table !== found.table) {
      table = found.table;
      index = keyColumns.length > 0 ? table.index(keyColumns) : undefined;
    }
    for (let i = 0; i < keyColumns.length; i++) {
      const value = valuation.evaluate(args[keyColumns[i]!]!);
      if (value === undefined) return NO_ROW;
      key[i] = value;
    }
    return index ? index.first(key) : size - 1;
  }

  /** GAMMA-AGREE1, GAMMA-EXT, GAMMA-PORT4 */
  function take(): boolean {
    for (const { slot, column, isRepeat } of open) {
      if (!isRepeat) slots[slot] = table!.at(row, column);
      else if (!equal(slots[slot]!, table!.at(row, column))) return false;
    }
    return true;
  }

  // GAMMA-EXT, GAMMA-PORT4
  const next = () => (index ? index.next(row, key) : row - 1);
  // GAMMA-EXT, GAMMA-PORT4
  return (isFirst) => {
    for (row = isFirst ? first() : next(); row !== NO_ROW; row = next()) {
      budget.spend(args.length);
      if (row < size && take()) return true;
    }
    return false;
  };
}

/** Gives `open` the values of those rows that meet a key, through an index on the value of the key's term. */
export function seek(
  open: readonly Slot[],
  rows: () => Iterable<readonly Value[]>,
  { term, known }: Key,
  valuation: Valuation,
): Cursor {
  const { slots, budget } = valuation;
  let source: Iterable<readonly Value[]> | undefined;
  let table: Table;
  let index: Index;
  let key: Value[];
  let row = NO_ROW;

  function first(): number {
    if (source !== rows()) {
      table = new Table(open.length + 1, budget);
      index = table.index([open.length]);
      for (const values of (source = rows())) {
        open.forEach((slot, column) => (slots[slot] = values[column]));
        const value = valuation.evaluate(term);
        if (value !== undefined) table.add([...values, value]);
      }
    }
    const value = valuation.evaluate(known);
    return value === undefined ? NO_ROW : index.first((key = [value]));
  }

  return (isFirst) => {
    if ((row = isFirst ? first() : index.next(row, key)) === NO_ROW) return false;
    open.forEach((slot, column) => (slots[slot] = table.at(row, column)));
    return true;
  };
}
