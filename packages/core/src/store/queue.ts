import type { Store } from "./store.ts";

/** Runs `work` after all the asynchronous changes that were asked for before it. */
export function enqueue<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const result = Promise.resolve(store.queue).then(work);
  store.queue = result.catch(() => {});
  return result;
}
