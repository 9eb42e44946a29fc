import type { Store } from "./store.ts";

/** Runs `work` after all the asynchronous changes that were asked for before it. */
export function inTurn<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const result = Promise.resolve(store.turn).then(work);
  store.turn = result.catch(() => {});
  return result;
}
