import type { ReadableNode } from "@valiconf/core";
import { type Keys, pathId, valueAt } from "@valiconf/core/loader";
import type { Renames } from "../layers/renames.ts";
import { KEPT } from "../loader/keeping.ts";
import { loaderOf } from "../loader/loader.ts";
import { parentsOf } from "../sources/paths.ts";
import { isSealed } from "../stores/cipher.ts";
import { isHeld } from "../stores/held.ts";

/** What a config's store held when it was last read, valid or not. Every path is today's name. */
export interface SavedValues {
  hasStore: boolean;
  keepsHistory: boolean;
  renames: Renames;
  /** As JSON data, with its secrets open. */
  valueAt(keys: Keys): unknown;
  /** The sealed text that holds the value, if any does. */
  sealedAt(keys: Keys): string | undefined;
  /** Whether the store says that there is no value, whatever lower layers have. */
  isRemoved(keys: Keys): boolean;
  /** What `skipInvalid` does without. */
  leftOut: { keys: Keys; message: string }[];
}

export function savedValuesOf(config: ReadableNode<unknown>): SavedValues {
  const loader = loaderOf(config);
  const slot = loader?.writable;
  const [content = {}] = slot?.latest ?? [];
  const kept = isHeld(content) ? content : undefined;
  const { data, removed = [] } = kept?.held.content ?? content;
  const moved = loader?.layers.get(content)?.moved;
  const storedPath = (keys: Keys): Keys => moved?.sourcePath(keys) ?? keys;
  const removedIds = new Set(removed.map(pathId));
  return {
    hasStore: !!slot,
    keepsHistory: !!slot?.source[KEPT]?.history,
    renames: loader?.renames ?? [],
    valueAt: (keys) => valueAt(data, storedPath(keys)),
    sealedAt(keys) {
      const path = storedPath(keys);
      const onTheWay = [...parentsOf(path), path];
      return onTheWay.map((each) => valueAt(kept?.held.opened.stored, each)).find(isSealed);
    },
    isRemoved: (keys) => removedIds.has(pathId(keys)),
    leftOut: kept?.skipped.map(({ path, message }) => ({ keys: path, message })) ?? [],
  };
}
