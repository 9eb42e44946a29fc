import type { Loaded } from "../source.ts";
import type { Loader, Slot } from "./loader.ts";
import { asConfigError, keep, readAsync } from "./read.ts";
import { refresh } from "./refresh.ts";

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
      for (const watcher of [source, loader.options.fileFollower]) {
        const stop = watcher?.watch?.(changed, context);
        if (stop) loader.stops.push(stop);
      }
    } catch (error) {
      throw asConfigError(error, slot);
    }
  }
}
