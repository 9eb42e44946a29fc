import { ConfigError } from "../errors/config-error.ts";
import { withWrittenCopy } from "../layers/stack.ts";
import { loopError, MOST_ROUNDS } from "../tree/notify.ts";
import { mustWait, runAsync, runNow, type Task } from "../validation/task.ts";
import { rejected } from "./emit.ts";
import { enqueue } from "./queue.ts";
import { isPlanned, replay } from "./replay.ts";
import type { Note, Stage, Store, Write } from "./store.ts";
import { transact, untilCommitted } from "./transaction.ts";

/** Makes a write now, or adds it to the batch in progress. */
export function submit(store: Store, write: Write): void {
  if (store.staged) store.staged.push(write);
  else writeNow(store, () => [write]);
}

/** Collects the writes that `fn` makes. */
export function stage(store: Store, fn: () => unknown, note?: Note): Write[] {
  const outer = store.staged;
  const writes: Write[] = [];
  store.staged = writes;
  try {
    const result = fn();
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new ConfigError("async_callback", "A batch's function must not be async: await first");
    }
  } finally {
    store.staged = outer;
  }
  if (note) for (const write of writes) write.note = note;
  return writes;
}

export function writeNow(store: Store, getWrites: Stage): void {
  const saver = store.hooks?.saver;
  if (saver) saver.now(getWrites);
  else {
    const writes = getWrites();
    try {
      if (writes.every(isPlanned)) replay(store, writes);
      else runNow(transact(store, { writes }), mustWait);
    } catch (error) {
      throw rejected(store, error);
    }
  }
  store.hooks?.afterWrite();
}

export async function writeLater(store: Store, getWrites: Stage): Promise<void> {
  const chainedWrites = store.isNotifying ? store.chainedWrites + 1 : 0;
  if (chainedWrites > MOST_ROUNDS) throw loopError();
  const tryInMemory = (): Task<boolean> => {
    const writes = getWrites();
    // A draft may have a part that was never awaited, and only the whole can tell.
    const isWhole = store.missing.length > 0;
    return transact(store, { writes, stack: withWrittenCopy(store.stack), isWhole });
  };
  await enqueue(store, async () => {
    store.chainedWrites = chainedWrites;
    try {
      await (store.hooks?.saver?.later(getWrites) ?? runAsync(untilCommitted(tryInMemory)));
    } catch (error) {
      throw rejected(store, error);
    } finally {
      store.chainedWrites = 0;
    }
    store.hooks?.afterWrite();
  });
}
