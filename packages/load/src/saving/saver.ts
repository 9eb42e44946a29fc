import { AsyncRequiredError, ConfigError } from "@valiconf/core";
import {
  deferNotifications,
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
  const stage = onceIfItSaves(getWrites, slot);
  const mustAwait = (): never => {
    throw new AsyncRequiredError(`Validation, or reading ${slot.source.name},`);
  };
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const release = slot.source.lock?.(slot.context);
    try {
      if (!runNow(trySave(loader, slot, stage, "now"), mustAwait)) continue;
      savedNow++;
      return;
    } finally {
      release?.();
    }
  }
  throw conflict(slot);
}

async function saveLater(loader: Loader, slot: Slot, getWrites: Stage): Promise<void> {
  const stage = onceIfItSaves(getWrites, slot);
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (await runAsync(trySave(loader, slot, stage, "later"))) return;
    // Rivals that all tried again at once would collide again.
    const pause = Math.random() * Math.min(5 * 1.5 ** tries, 250);
    await new Promise((wake) => setTimeout(wake, pause));
  }
  throw conflict(slot);
}

/** Counts the synchronous writes of all configs. */
let savedNow = 0;

/** A batch's function that saves through another config would save again each time that it ran. */
function onceIfItSaves(getWrites: Stage, { source }: Slot): Stage {
  let hasSaved = false;
  return () => {
    if (hasSaved) {
      const reason = `${source.name} changed while its function saved through another config`;
      const message = `This batch was not saved, as ${reason}. That other write stands: move it out of the batch`;
      throw new ConfigError("conflict", message);
    }
    const before = savedNow;
    const writes = getWrites();
    hasSaved = savedNow !== before;
    return writes;
  };
}

function conflict({ source }: Slot): ConfigError {
  const message = `Other writers to ${source.name} came first ${MOST_TRIES} times, so nothing was saved`;
  return new ConfigError("conflict", message);
}
