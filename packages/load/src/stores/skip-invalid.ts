// `skipInvalid`: the config does without a saved value that the schema refuses, and the store keeps it.
import { ValidationError } from "@valiconf/core";
import {
  asError,
  type Keys,
  pick,
  type Task,
  upToList,
  valueAt,
  withValues,
} from "@valiconf/core/loader";
import { currentPath } from "../layers/renames.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { addToMessage } from "../loader/read.ts";
import type { Stored } from "../source.ts";
import { contentOf, liesIn, type Skipped, type StoreContent } from "./held.ts";

/** A start without the option. If a value of the store `name` stops it, the error says what to do. */
export function* applyOrAdvise(name: string, apply: () => Task<void>): Task<void> {
  try {
    yield* apply();
  } catch (error) {
    const issues = error instanceof ValidationError ? error.issues : [];
    if (!issues.some(({ origin }) => origin?.source === name)) throw error;
    const advice = `To repair what ${name} holds, use the command's "set PATH VALUE" or "unset PATH". To start without it, pass skipInvalid: true`;
    throw addToMessage(error as Error, [advice]);
  }
}

/**
 * Leaves out stored values until the schema accepts the rest, and gives the error that made it do
 * so. If that does not help, the fault is another source's, and the error is thrown.
 */
export function* applyWhatIsValid(loader: Loader, apply: () => Task<void>): Task<unknown> {
  const slot = loader.writable as Slot;
  const before = slot.latest;
  const { held, skipped } = before[0] as StoreContent;
  // Another source may have changed so that they are valid now.
  if (skipped.length) slot.latest = [contentOf(held)];
  let first: unknown;
  for (;;) {
    const tried = slot.latest;
    const content = tried[0] as StoreContent;
    try {
      yield* apply();
      return first;
    } catch (error) {
      // A write has read something newer meanwhile, which must not be replaced by this.
      if (slot.latest !== tried) throw error;
      first ??= asError(error);
      const isEmpty = content.data === undefined;
      slot.latest = isEmpty ? before : [withoutRefused(loader, content, error)];
      if (isEmpty) throw first;
    }
  }
}

/** Leaves out the values that `error` is about, or all if it names none of them. */
function withoutRefused(loader: Loader, content: StoreContent, error: unknown): StoreContent {
  const { data, held, skipped } = content;
  const moved = loader.layers.get(content)?.moved;
  const nearestStored = (keys: Keys): Keys =>
    keys.length && valueAt(data, keys) === undefined ? nearestStored(keys.slice(0, -1)) : keys;
  const issues =
    error instanceof ValidationError ? error.issues : [{ keys: [], message: `${error}` }];
  const refused = issues.map(({ keys: named, message }): Skipped => {
    const keys = nearestStored(upToList(moved?.sourcePath(named) ?? named, data));
    return { keys, path: currentPath(loader.renames, keys), message };
  });
  // A rule about a whole section may hold once a single value in it is gone.
  const depth = Math.max(...refused.map(({ keys }) => keys.length));
  return contentOf(held, [...skipped, ...refused.filter(({ keys }) => keys.length === depth)]);
}

/** `next` with what `base` had left out put back, as the store had it. */
export function withSkipped(next: Stored, { held, skipped }: StoreContent): Stored {
  if (!skipped.length) return next;
  const { data, removed = [], modes = [] } = held.content;
  const isSkipped = liesIn(skipped);
  return {
    data: withValues(
      next.data,
      skipped.map(({ keys }) => [keys, valueAt(data, keys)]),
    ),
    removed: [...next.removed, ...removed.filter(isSkipped)],
    modes: [...(next.modes ?? []), ...modes.filter((mark) => isSkipped(pick(mark, "keys")))],
  };
}
