import { ConfigError } from "../errors/config-error.ts";
import { clonePatch } from "../layers/patch.ts";
import { commit } from "../store/commit.ts";
import type { Store, Write } from "../store/store.ts";
import { evaluateWrites, rejected, setOrigin, stage, transact } from "../store/transact.ts";
import { inTurn } from "../store/turn.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../types/node.ts";
import { runAsync } from "../validation/task.ts";

const MOST_TRIES = 20;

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
export function batch(config: ReadableNode<unknown>, fn: () => void): void {
  const { store } = cellOf(config);
  const outer = store.staged;
  if (outer) for (const write of stage(store, fn)) outer.push(write);
  else transact(store, () => stage(store, fn));
}

/**
 * `batch` for a schema or a store that must be awaited. Calls commit in order. `fn` is synchronous,
 * and runs again if the config changed while its writes were being validated.
 *
 * @example
 * await batchAsync(config, () => config.count.set(config.count.get() + 1));
 */
export async function batchAsync(config: ReadableNode<unknown>, fn: () => void): Promise<void> {
  const { store } = cellOf(config);
  const getWrites = (): Write[] => stage(store, fn);
  await inTurn(store, () => store.saver?.later(getWrites) ?? transactAsync(store, getWrites));
}

async function transactAsync(store: Store, getWrites: () => Write[]): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const writes = getWrites();
    const { version } = store;
    // A copy, as synchronous writes go on while this one waits.
    const state = { ...store.state, patch: clonePatch(store.state.patch) };
    try {
      const isDraft = store.missing.length > 0;
      const accepted = await runAsync(evaluateWrites(store, state, writes, [], isDraft));
      if (store.version === version) return commit(store, accepted, setOrigin);
    } catch (error) {
      if (store.version === version) throw rejected(store, error);
    }
  }
  throw new ConfigError("conflict", `Other writes overtook this batch ${MOST_TRIES} times`);
}
