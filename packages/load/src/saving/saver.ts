import {
  AsyncRequiredError,
  ConfigError,
  deliver,
  holding,
  mustWait,
  rejected,
  runAsync,
  runNow,
  type Saver,
} from "@valiconf/core/internal";
import type { Loader } from "../loader/loader.ts";
import { trySave } from "./save.ts";

const MOST_TRIES = 32;

/** Sends writes to the source that saves, if there is one. */
export function saverOf(loader: Loader): Saver | undefined {
  const { store } = loader;
  const slot = loader.slots.find(({ source }) => source.save);
  if (!slot) return undefined;
  const { source, context } = slot;
  const conflict = (): ConfigError =>
    new ConfigError(
      "conflict",
      `Other writers to ${source.name} came first ${MOST_TRIES} times, so nothing was saved`,
    );
  return {
    now(getWrites) {
      if (source.async) throw new AsyncRequiredError(`Saving to ${source.name}`);
      // Listeners wait for the lock's release: they may be slow, or write.
      holding(store, () => {
        try {
          for (let tries = 0; tries < MOST_TRIES; tries++) {
            const release = source.lock?.(context);
            try {
              if (runNow(trySave(loader, slot, getWrites), mustWait)) return;
            } finally {
              release?.();
            }
          }
          throw conflict();
        } catch (error) {
          throw rejected(store, error);
        }
      });
    },
    async later(getWrites) {
      try {
        for (let tries = 0; tries < MOST_TRIES; tries++) {
          if (await runAsync(trySave(loader, slot, getWrites))) return;
          // Rivals that all tried again at once would collide again.
          await new Promise((wake) =>
            setTimeout(wake, Math.random() * Math.min(5 * 1.5 ** tries, 250)),
          );
        }
        throw conflict();
      } catch (error) {
        throw rejected(store, error);
      } finally {
        deliver(store);
      }
    },
  };
}
