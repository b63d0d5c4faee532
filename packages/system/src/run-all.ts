/**
 * Runs every step, in order, whatever the others throw, and waits for any that gives a promise.
 * The first error is thrown, with a later one attached to it as `suppressed`.
 */
export function runAll(
  steps: readonly (() => unknown)[],
  errors: unknown[] = [],
): undefined | Promise<void> {
  for (let index = 0; index < steps.length; index++) {
    try {
      const result = steps[index]?.();
      if (!isThenable(result)) continue;
      return Promise.resolve(result)
        .catch((error: unknown) => errors.push(error))
        .then(() => runAll(steps.slice(index + 1), errors));
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length === 0) return undefined;
  const [first, second] = errors;
  if (errors.length > 1 && first !== second) {
    const attached = Object(first) === first && Reflect.set(first as object, "suppressed", second);
    if (!attached) throw new AggregateError(errors, `${String(first)}; then ${String(second)}`);
  }
  throw first;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === "function";
}

/** Runs `work` and then `cleanUp`, as `runAll` does, and gives the work's result. */
export function withCleanUp<T>(work: () => T, cleanUp: () => unknown): T | Promise<Awaited<T>> {
  let result: T;
  const workAndRemember = () => {
    result = work();
    return result;
  };
  const outcome = () => result;
  const pending = runAll([workAndRemember, cleanUp]);
  return pending ? (pending.then(outcome) as Promise<Awaited<T>>) : outcome();
}
