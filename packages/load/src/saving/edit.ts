import {
  cursorAt,
  cursorOn,
  isContainer,
  isPlain,
  type Keys,
  type Patch,
  pick,
  resetInPatch,
  resolve,
  type Shape,
  setInPatch,
  startsWith,
  valueAt,
  type Write,
} from "@valiconf/core/internal";
import { mergeStored, withValue } from "../layers/merge.ts";
import type { Stored } from "../source.ts";

/** A stored layer after one write. `lower` is all that lies beneath it, merged. */
export function edit(stored: Stored, write: Write, lower: unknown, shape: Shape): Stored {
  const { keys, value, reset } = write;
  const patch: Patch = {};
  if (!reset) {
    const merged = mergeStored(lower, stored, shape);
    setInPatch(cursorOn(patch, shape, merged, merged), keys, value, []);
    return storeReplaced(stored, patch, keys, merged, lower, shape);
  }
  const depth = keys.findIndex((_, end) => Array.isArray(valueAt(stored.data, keys.slice(0, end))));
  if (depth < 0) return drop(stored, keys);
  const list = keys.slice(0, depth);
  setInPatch(cursorOn(patch, shape, lower, lower), list, valueAt(stored.data, list), []);
  resetInPatch(cursorOn(patch, shape, lower, lower), keys, []);
  return storeReplaced(stored, patch, keys, lower, lower, shape);
}

/** Stores the highest value that `patch` replaces: the written one, or the array that holds it. */
function storeReplaced(
  stored: Stored,
  patch: Patch,
  path: readonly string[],
  beneath: unknown,
  lower: unknown,
  shape: Shape,
): Stored {
  const root = cursorOn(patch, shape, beneath, beneath);
  const depth = path.findIndex((_, end) => cursorAt(root, path.slice(0, end)).patch?.mode);
  const keys = depth < 0 ? path : path.slice(0, depth);
  const value = resolve(cursorAt(root, keys));
  const parent = keys.slice(0, -1);
  let { data } = stored;
  // Taking a key out of a default object needs that object to be there.
  if (!isContainer(valueAt(data, parent))) data = withValue(data, parent, {});
  data = withValue(data, keys, value);
  const removed = stored.removed.filter((other) => !startsWith(other, keys));
  const shown = valueAt(mergeStored(lower, { data, removed }, shape), keys);
  return { data, removed: [...removed, ...leftOver(shown, value, keys)] };
}

/** The paths at which lower layers show through a value that should have replaced them. */
function leftOver(shown: unknown, value: unknown, keys: Keys): Keys[] {
  if (value === undefined) return shown === undefined ? [] : [keys];
  if (!isPlain(shown) || shown === value) return [];
  return Object.keys(shown).flatMap((key) =>
    leftOver(shown[key], pick(value, key), [...keys, key]),
  );
}

function drop(stored: Stored, keys: Keys): Stored {
  const removed = stored.removed.filter((other) => !startsWith(other, keys));
  let { data } = stored;
  if (valueAt(data, keys) === undefined && removed.length === stored.removed.length) return stored;
  data = withValue(data, keys, undefined);
  // An object left empty would keep an optional parent present.
  for (let path = keys.slice(0, -1); path.length; path = path.slice(0, -1)) {
    const parent = valueAt(data, path);
    const isNeeded = removed.some((other) => startsWith(other, path));
    if (!isPlain(parent) || Object.keys(parent).length || isNeeded) break;
    data = withValue(data, path, undefined);
  }
  return { data, removed };
}
