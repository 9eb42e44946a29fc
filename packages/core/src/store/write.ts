import { keysOf } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { setEntry } from "../layers/edit.ts";
import { originOfWrite, withWrittenCopy } from "../layers/stack.ts";
import type { Cell } from "../tree/cell.ts";
import { loopError, MOST_ROUNDS } from "../tree/notify.ts";
import { copyInput } from "../validation/copy-input.ts";
import { mustWait, runAsync, runNow, type Task } from "../validation/task.ts";
import { rejected } from "./emit.ts";
import { replay } from "./replay.ts";
import { type Note, type Stage, type Store, storeOf, type Write } from "./store.ts";
import { transact, transactInPlace, untilCommitted } from "./transaction.ts";
import { refuseMask } from "./written-mask.ts";

/** `node.set`. */
export function set(cell: Cell, input: unknown): void {
  const store = storeOf(cell);
  const keys = keysOf(cell);
  const value = copyInput(input, keys, originOfWrite, store.options.maxDepth);
  refuseMask(store, keys, value);
  submit(store, { cell, keys, kind: "set", edit: setEntry, value });
}

/** Makes a write now, or adds it to the batch in progress. */
export function submit(store: Store, write: Write): void {
  if (store.staged) store.staged.push(write);
  else store.writeNow(store, () => [write]);
}

/** Collects the writes that `fn` makes. */
export function stage(store: Store, fn: () => unknown, note?: Note): Write[] {
  const outer = store.staged;
  const writes: Write[] = [];
  store.staged = writes;
  try {
    refusePromise(fn(), "A batch");
  } finally {
    store.staged = outer;
  }
  if (note) for (const write of writes) write.note = note;
  return writes;
}

export function refusePromise(result: unknown, caller: string): void {
  if (!(result instanceof Promise)) return;
  result.catch(() => {});
  throw new ConfigError("async_callback", `${caller}'s function must not be async: await first`);
}

export function writeInMemory(store: Store, getWrites: Stage): void {
  const writes = getWrites();
  try {
    if (!replay(store, writes)) runNow(transactInPlace(store, writes), mustWait);
  } catch (error) {
    throw rejected(store, error);
  }
}

export function writeWithSources(store: Store, getWrites: Stage): void {
  const saver = store.hooks?.saver;
  if (saver) saver.now(getWrites);
  else writeInMemory(store, getWrites);
  store.hooks?.afterWrite();
}

export async function writeLater(store: Store, getWrites: Stage): Promise<void> {
  const chainedWrites = store.isNotifying ? (store.chainedWrites ?? 0) + 1 : 0;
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

/** Runs `work` after all the asynchronous changes that were asked for before it. */
export function enqueue<T>(store: Store, work: () => Promise<T>): Promise<T> {
  const result = Promise.resolve(store.queue).then(work);
  store.queue = result.catch(() => {});
  return result;
}
