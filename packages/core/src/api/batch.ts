import { storeOf } from "../store/store.ts";
import { stage, writeLater } from "../store/write.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/** What a store's history says of a change. */
export interface BatchOptions {
  /** By default the user and the host, as in `deploy@web-1`. */
  by?: string | undefined;
  reason?: string | undefined;
}

/**
 * Stages the writes in `fn`, validates them together and tells each listener once. Reads in `fn`
 * see the state before it.
 *
 * @example
 * batch(config, () => {
 *   config.lo.set(10);
 *   config.hi.set(20);
 * });
 */
export function batch(config: ReadableNode<unknown>, fn: () => void, options?: BatchOptions): void {
  const store = storeOf(cellOf(config));
  const outer = store.staged;
  if (outer) for (const write of stage(store, fn, options)) outer.push(write);
  else store.writeNow(store, () => stage(store, fn, options));
}

/**
 * `batch` for a schema or a store that must be awaited. Calls commit in order. `fn` is synchronous,
 * and runs again if the config changed while its writes were being validated.
 *
 * @example
 * await batchAsync(config, () => config.count.set(config.count.get() + 1));
 */
export async function batchAsync(
  config: ReadableNode<unknown>,
  fn: () => void,
  options?: BatchOptions,
): Promise<void> {
  const store = storeOf(cellOf(config));
  await writeLater(store, () => stage(store, fn, options));
}
