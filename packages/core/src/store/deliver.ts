import { ConfigError } from "../errors/config-error.ts";
import type { Origin } from "../errors/issue.ts";
import type { EventDetail } from "./events.ts";
import type { Store } from "./store.ts";

export const MOST_ROUNDS = 100;
/** Listeners that each write twice would run out of memory long before the last round. */
const MOST_CALLS = 100_000;

/** Calls the listeners that are due. What they write is delivered in the next round. */
export function deliver(store: Store): void {
  if (store.busy) return;
  store.busy = true;
  for (let round = 0; store.due.length; round++) {
    const calls = store.due;
    store.due = [];
    if (round === MOST_ROUNDS || (round && calls.length > MOST_CALLS)) {
      report(store, loopError());
      store.due = [];
    } else for (const call of calls) guard(store, call);
  }
  store.busy = false;
}

export function loopError(): ConfigError {
  const problem = "Listeners keep writing in answer to each other's changes: the loop was cut";
  return new ConfigError("listener_loop", problem);
}

/** Runs `work` and only then calls the listeners that it made due. */
export function holding<T>(store: Store, work: () => T): T {
  const { busy } = store;
  store.busy = true;
  try {
    return work();
  } finally {
    store.busy = busy;
    deliver(store);
  }
}

/** Runs a user's callback, whose failure must not undo or stop anything. */
export function guard(store: Store, call: () => unknown): void {
  try {
    const result = call();
    if (result instanceof Promise) result.catch((error: unknown) => report(store, error));
  } catch (error) {
    report(store, error);
  }
}

export function report(store: Store, error: unknown): void {
  try {
    (store.options.onError ?? console.error)(error);
  } catch (failure) {
    console.error(failure);
  }
}

/** Queues an event behind the listeners that are already due. */
export function emit(
  store: Store,
  detail: EventDetail,
  origin: Origin | undefined,
  paths: readonly string[] = [],
): void {
  const { onEvent } = store.options;
  const time = new Date();
  if (onEvent) store.due.push(() => onEvent({ ...detail, time, paths, origin }));
}
