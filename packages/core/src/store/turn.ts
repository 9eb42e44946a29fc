import { ConfigError } from "../errors/config-error.ts";
import type { Task } from "../validation/task.ts";
import type { Store } from "./store.ts";

/** Runs `work` after all the asynchronous changes that were asked for before it. */
export function inTurn<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const result = Promise.resolve(store.turn).then(work);
  store.turn = result.catch(() => {});
  return result;
}

const MOST_TRIES = 20;

/** Repeats `work` until it has run with no commit in between, as its verdict would otherwise be stale. */
export function* undisturbed<T>(store: Store, work: () => Task<T>): Task<T> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { version } = store;
    try {
      const result = yield* work();
      if (store.version === version) return result;
    } catch (error) {
      if (store.version === version) throw error;
    }
  }
  throw new ConfigError("conflict", `Other writes overtook this change ${MOST_TRIES} times`);
}
