import { AsyncRequiredError, ConfigError } from "@valiconf/core";
import {
  deferNotifications,
  mustWait,
  notify,
  rejected,
  runAsync,
  runNow,
  type Saver,
  type Stage,
} from "@valiconf/core/loader";
import type { Loader, Slot } from "../loader/loader.ts";
import { trySave } from "./save.ts";

const MOST_TRIES = 32;

/** Sends writes to the source that saves, if there is one. */
export function saverOf(loader: Loader): Saver | undefined {
  const { store, writable: slot } = loader;
  if (!slot) return undefined;
  return {
    now(getWrites) {
      if (slot.source.async) throw new AsyncRequiredError(`Saving to ${slot.source.name}`);
      try {
        // Listeners wait for the lock's release: they may be slow, or write.
        deferNotifications(store, () => saveNow(loader, slot, getWrites));
      } catch (error) {
        throw rejected(store, error);
      }
    },
    later: (getWrites) => saveLater(loader, slot, getWrites).finally(() => notify(store)),
  };
}

function saveNow(loader: Loader, slot: Slot, getWrites: Stage): void {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const release = slot.source.lock?.(slot.context);
    try {
      if (runNow(trySave(loader, slot, getWrites), mustWait)) return;
    } finally {
      release?.();
    }
  }
  throw conflict(slot);
}

async function saveLater(loader: Loader, slot: Slot, getWrites: Stage): Promise<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (await runAsync(trySave(loader, slot, getWrites))) return;
    // Rivals that all tried again at once would collide again.
    const pause = Math.random() * Math.min(5 * 1.5 ** tries, 250);
    await new Promise((wake) => setTimeout(wake, pause));
  }
  throw conflict(slot);
}

function conflict({ source }: Slot): ConfigError {
  const message = `Other writers to ${source.name} came first ${MOST_TRIES} times, so nothing was saved`;
  return new ConfigError("conflict", message);
}
