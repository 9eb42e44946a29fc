import { enqueue, notify, rootNode, runAsync } from "@valiconf/core/loader";
import type { Loaded } from "../source.ts";
import { apply, reportRefused } from "./apply.ts";
import { asConfigError } from "./ask.ts";
import type { Loader, Slot } from "./loader.ts";
import { keep, readAsync } from "./read.ts";

/**
 * Takes in a change, if `read` finds one, and tells whether the config now shows every source. If
 * the change is bad, the last good config stays and `onError` is told.
 */
export function refresh(
  loader: Loader,
  read: () => boolean | Promise<boolean>,
  source: string | undefined,
): Promise<boolean> {
  const { store, closing } = loader;
  return enqueue(store, async () => {
    try {
      closing.signal.throwIfAborted();
      const hasNews = await read();
      closing.signal.throwIfAborted();
      if (!hasNews) return !isHeldBack(loader);
      await runAsync(apply(loader));
      showResult(loader);
      return true;
    } catch (error) {
      if (source && !closing.signal.aborted) reportRefused(loader, error, source);
      return false;
    } finally {
      if (loader.options.watch) for (const slot of loader.slots) retryWhileFailing(loader, slot);
      notify(store);
    }
  });
}

function isHeldBack({ slots }: Loader): boolean {
  return slots.some(({ latest, accepted }) => latest !== accepted);
}

/** A write may have overridden the value that held other changes back. If not, that was told before. */
export function retryHeldBack(loader: Loader): void {
  if (isHeldBack(loader)) refresh(loader, () => isHeldBack(loader), undefined);
}

/** For a source that may hold something new, and whose watch may not tell. */
export function readAgain(loader: Loader, slot: Slot): void {
  refresh(loader, () => readAsync(loader, [slot]), undefined);
}

/**
 * A source tells of a change once, so a read that fails is tried until it works, or the config would
 * stay behind for good. `onError` has heard of the first failure.
 */
function retryWhileFailing(loader: Loader, slot: Slot): void {
  if (!slot.failedReads || slot.retry || loader.closing.signal.aborted) return;
  const pause = Math.min(100 * 2 ** slot.failedReads, LONGEST_PAUSE) * (0.5 + Math.random() / 2);
  const read = (): Promise<boolean> =>
    readAsync(loader, [slot]).catch((error) => {
      if (slot.failedReads) return false;
      throw error;
    });
  slot.retry = setTimeout(() => {
    slot.retry = undefined;
    refresh(loader, read, slot.source.name);
  }, pause);
  // It is for the watch to keep the process alive. A browser's timer is a number.
  (slot.retry as { unref?(): void }).unref?.();
}

const LONGEST_PAUSE = 5000;

export function showResult({ debug, store }: Loader): void {
  debug?.(`config: ${JSON.stringify(rootNode(store))}`);
}

export function startWatching(loader: Loader): void {
  // Sources that change in the same moment are read together, and make one change.
  let waiting: Set<Slot> | undefined;
  const readSoon = (slot: Slot): void => {
    if (waiting) {
      waiting.add(slot);
      return;
    }
    const slots = new Set([slot]);
    const read = (): Promise<boolean> => {
      if (waiting === slots) waiting = undefined;
      return readAsync(loader, [...slots]);
    };
    waiting = slots;
    refresh(loader, read, slot.source.name);
  };
  for (const slot of loader.slots) {
    const { source, context } = slot;
    const changed = (content?: Loaded): void => {
      if (!content) readSoon(slot);
      else {
        // A read asked for after this must also run after it, or this older content would win.
        waiting = undefined;
        slot.inbox.push(content);
        // A write may have emptied the inbox by then.
        const next = (): boolean =>
          slot.inbox.length > 0 && keep(loader, slot, slot.inbox.shift() as Loaded);
        refresh(loader, next, source.name);
      }
    };
    try {
      for (const watcher of [source, loader.fileFollower]) {
        const stop = watcher?.watch?.(changed, context);
        if (stop) loader.stops.push(stop);
      }
    } catch (error) {
      throw asConfigError(error, slot);
    }
  }
}
