// Delivery is synchronous when the resolver is, because a promise for each step costs more than writing a small file.
import type { Awaitable } from '../contract/resolver.js';

export function isPromise<T>(value: Awaitable<T>): value is Promise<T> {
  return typeof (value as Promise<T> | undefined)?.then === 'function';
}

/** `then` for a value that may be ready now, so that synchronous resolvers cost no promise. */
export function after<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return isPromise(value) ? Promise.resolve(value).then(next) : next(value);
}

/** `try` and `catch` for an action that may or may not return a promise. */
export function attempt<T, U>(
  action: () => Awaitable<T>,
  onValue: (value: T) => Awaitable<U>,
  onError: (error: unknown) => Awaitable<U>,
): Awaitable<U> {
  let value: Awaitable<T>;
  try {
    value = action();
  } catch (error) {
    return onError(error);
  }
  return isPromise(value) ? Promise.resolve(value).then(onValue, onError) : onValue(value);
}

/** Runs each action in turn, whatever the others do, then throws the first error. */
export async function runAll(actions: Iterable<() => unknown>): Promise<void> {
  const errors: unknown[] = [];
  for (const action of actions) {
    try {
      await action();
    } catch (error) {
      errors.push(error);
    }
  }
  if (errors.length > 0) throw errors[0];
}
