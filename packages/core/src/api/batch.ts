import { clonePatch } from "../layers/patch.ts";
import { commit } from "../store/commit.ts";
import { loopError, MOST_ROUNDS } from "../store/deliver.ts";
import type { Accepted } from "../store/evaluate.ts";
import type { Store, Write } from "../store/store.ts";
import { evaluateWrites, rejected, setOrigin, stage, transact } from "../store/transact.ts";
import { inTurn, undisturbed } from "../store/turn.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../types/node.ts";
import { runAsync, type Task } from "../validation/task.ts";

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
  const echoes = store.busy ? store.echoes + 1 : 0;
  if (echoes > MOST_ROUNDS) throw loopError();
  await inTurn(store, async () => {
    store.echoes = echoes;
    try {
      await (store.saver?.later(getWrites) ?? runAsync(transactAsync(store, getWrites)));
    } finally {
      store.echoes = 0;
    }
  });
}

function* transactAsync(store: Store, getWrites: () => Write[]): Task<void> {
  const attempt = (): Task<Accepted> => {
    const writes = getWrites();
    // A copy, as synchronous writes go on while this one waits.
    const state = { ...store.state, patch: clonePatch(store.state.patch) };
    return evaluateWrites(store, state, writes, [], store.missing.length > 0);
  };
  try {
    commit(store, yield* undisturbed(store, attempt), setOrigin);
  } catch (error) {
    throw rejected(store, error);
  }
}
