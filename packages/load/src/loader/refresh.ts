import { deliver, inTurn, redacted, runAsync, toJson } from "@valiconf/core/internal";
import type { Loaded } from "../source.ts";
import { apply, reportRefusal } from "./apply.ts";
import type { Loader, Slot } from "./loader.ts";
import { asConfigError, keep, readAsync } from "./read.ts";

/**
 * Takes in a change, if `read` finds one. If it is bad, the last good config stays and `onError` is
 * told.
 */
export function refresh(
  loader: Loader,
  read: () => boolean | Promise<boolean>,
  source: string,
): Promise<boolean> {
  const { store, closing } = loader;
  return inTurn(store, async () => {
    try {
      if (closing.signal.aborted) return false;
      if (!(await read()))
        return !closing.signal.aborted && loader.slots.every((slot) => slot.good === slot.contents);
      if (closing.signal.aborted || !(await runAsync(apply(loader)))) return false;
      showResult(loader);
      return true;
    } catch (error) {
      if (!closing.signal.aborted) reportRefusal(loader, error, source);
      return false;
    } finally {
      deliver(store);
    }
  });
}

export function showResult({ debug, store }: Loader): void {
  debug?.(`config: ${JSON.stringify(toJson(redacted(store.root)))}`);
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
      const stop = source.watch?.(changed, context);
      if (stop) loader.stops.push(stop);
    } catch (error) {
      throw asConfigError(error, slot);
    }
  }
}
