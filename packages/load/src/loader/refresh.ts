import { enqueue, notify, rootNode, runAsync } from "@valiconf/core/loader";
import type { Loaded } from "../source.ts";
import { apply, reportRefused } from "./apply.ts";
import type { Loader, Slot } from "./loader.ts";
import { asConfigError, keep, readAsync } from "./read.ts";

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
