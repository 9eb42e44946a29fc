import {
  ConfigError,
  commit,
  deliver,
  inTurn,
  originAt,
  redacted,
  rejected,
  report,
  runAsync,
  toJson,
} from "@valiconf/core/internal";
import type { Loaded } from "../source.ts";
import { evaluateSources } from "./compose.ts";
import type { Loader, Slot } from "./loader.ts";
import { asConfigError, keep, readAsync } from "./read.ts";

const MOST_TRIES = 20;

/** Validates and commits what the sources last gave. Gives `false` if the config closed first. */
export async function apply(loader: Loader): Promise<boolean> {
  const { store } = loader;
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const { version } = store;
    const accepted = await runAsync(evaluateSources(loader));
    if (loader.closing.signal.aborted) return false;
    // A synchronous write came in meanwhile, and was not part of what was validated.
    if (store.version !== version) continue;
    commit(store, accepted, (keys) => originAt(accepted.state, keys));
    return true;
  }
  throw new ConfigError("conflict", `Writes overtook this reload ${MOST_TRIES} times`);
}

/** Takes in a change. If it is bad, the last good config stays and `onError` is told. */
export function refresh(loader: Loader, read: () => unknown, source: string): Promise<boolean> {
  const { store, closing } = loader;
  return inTurn(store, async () => {
    try {
      if (closing.signal.aborted) return false;
      await read();
      if (closing.signal.aborted || !(await apply(loader))) return false;
      showResult(loader);
      return true;
    } catch (error) {
      if (closing.signal.aborted) return false;
      report(store, rejected(store, error, (error as { origin?: never }).origin ?? { source }));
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
    const read = (): Promise<void> => {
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
        refresh(loader, () => keep(loader, slot, content), source.name);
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
