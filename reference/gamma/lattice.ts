import type { Relation } from "./relation";
import { State } from "./state";

// In all that follows the empty variables of a state form one class, for which `classOf` gives `undefined`.

/** GAMMA-DEF3, GAMMA-E5, GAMMA-ST6: I ⊑ J. */
export function isBelow(I: State, J: State): boolean {
  if ([...I.variables()].some((x) => J.classOf(x) === undefined)) return false;
  return J.classes().every(({ variables, rows }) => {
    const coarser = I.classOf(variables[0]!);
    if (variables.some((x) => I.classOf(x) !== coarser)) return false;
    return coarser === undefined || [...coarser.project(variables).rows].every((row) => rows.has(row));
  });
}

/** GAMMA-EQUIV, GAMMA-ST1: I ≈ J. */
export function isEquivalent(I: State, J: State): boolean {
  return isBelow(I, J) && isBelow(J, I);
}

/** GAMMA-ST4, GAMMA-E5: the classes of θ_I ∧ θ_J, but for that of the variables that are empty in both. */
function intersections(I: State, J: State): string[][] {
  const byClasses = new Map<Relation | undefined, Map<Relation | undefined, string[]>>();
  for (const x of new Set([...I.variables(), ...J.variables()])) {
    const byClassInJ = byClasses.get(I.classOf(x)) ?? new Map<Relation | undefined, string[]>();
    const variables = byClassInJ.get(J.classOf(x)) ?? [];
    variables.push(x);
    byClasses.set(I.classOf(x), byClassInJ.set(J.classOf(x), variables));
  }
  return [...byClasses.values()].flatMap((byClassInJ) => [...byClassInJ.values()].map((W) => W.sort()));
}

/** GAMMA-ST4, GAMMA-ST5, GAMMA-ST6, GAMMA-ST7: I ⊔ J. */
export function join(I: State, J: State): State {
  const K = new State(I.budget);
  for (const W of intersections(I, J)) {
    const projections = [I, J].flatMap((state) => state.classOf(W[0]!)?.project(W) ?? []);
    K.assign(projections.reduce((a, b) => a.union(b)));
  }
  return K;
}

/** GAMMA-ST3: the classes of I and J that make up the class of x in θ_I ∨ θ_J. Each overlaps an earlier one. */
function overlapping(x: string, I: State, J: State): Set<Relation | undefined> {
  const classes = new Set([I.classOf(x)]);
  for (const own of classes) for (const y of own?.variables ?? []) classes.add(I.classOf(y)).add(J.classOf(y));
  return classes;
}

/** GAMMA-ST3, GAMMA-ST6, GAMMA-ST7: I ⊓ J. A tuple is in both streams when it agrees with a row of every class. */
export function meet(I: State, J: State): State {
  const K = new State(I.budget);
  const unmet = new Set(I.classes());
  for (const { variables } of unmet) {
    const merged = overlapping(variables[0]!, I, J);
    const classes = [...merged].filter((own) => own !== undefined);
    for (const own of classes) unmet.delete(own);
    if (!merged.has(undefined)) K.assign(classes.reduce((a, b) => a.combine(b, I.budget)));
  }
  return K;
}
