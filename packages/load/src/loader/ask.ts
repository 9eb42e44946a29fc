// Calling a source, which may answer at once or later.
import { ConfigError, ConfigLoadError, type Verdict } from "@valiconf/core";
import type { Task } from "@valiconf/core/loader";
import type { Awaitable } from "../source.ts";
import type { Slot } from "./loader.ts";

/** A query builder gives a promise of its own kind. */
export function isThenable<T>(value: Awaitable<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === "function";
}

/** Stays synchronous if `value` is there already. */
export function afterwards<T, R>(
  value: Awaitable<T>,
  next: (value: T) => Awaitable<R>,
): Awaitable<R> {
  return isThenable(value) ? Promise.resolve(value).then(next) : next(value);
}

/** Calls the source, and waits if it must through the same driver as validation. */
export function* ask<T>(slot: Slot, call: () => Awaitable<T>, explain = asConfigError): Task<T> {
  try {
    const result = call();
    if (!isThenable(result)) return result;
    // A task is handed only answers, and a synchronous write does not wait for this one at all.
    const outcome = Promise.allSettled([result]) as Promise<unknown> as Promise<Verdict>;
    const [settled] = (yield outcome) as unknown as [PromiseSettledResult<T>];
    if (settled.status === "rejected") throw settled.reason;
    return settled.value;
  } catch (error) {
    throw explain(error, slot);
  }
}

export function asConfigError(error: unknown, { source }: Slot): unknown {
  if (error instanceof ConfigError) return error;
  return new ConfigLoadError(reasonOf(error), { source: source.name }, error);
}

export function reasonOf(error: unknown): string {
  // A host with several addresses fails with a code and no message.
  return error instanceof Error ? error.message || Object(error).code : String(error);
}
