/**
 * Recursion that does not use the JavaScript stack. Write the function as a generator that returns `Deep<T>`,
 * recurse with `yield* descend(f(x))`, and start it with `complete(f(x))`.
 */
export type Deep<T> = Generator<Deep<unknown>, T, unknown>;

export function* descend<T>(call: Deep<T>): Deep<T> {
  return (yield call) as T;
}

/** An exception ends the whole computation: the suspended callers do not get to catch it. */
export function complete<T>(call: Deep<T>): T {
  const callers: Deep<unknown>[] = [];
  let current: Deep<unknown> | undefined = call;
  let value: unknown;
  while (current !== undefined) {
    const step: IteratorResult<Deep<unknown>, unknown> = current.next(value);
    if (step.done) {
      value = step.value;
      current = callers.pop();
    } else {
      callers.push(current);
      current = step.value;
    }
  }
  return value as T;
}
