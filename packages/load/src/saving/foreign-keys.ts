import {
  isPlain,
  isRequiredObject,
  type Keys,
  read,
  type Store,
  shapeAt,
  type Task,
  undeclaredKeys,
  valueAt,
  type Write,
} from "@valiconf/core/internal";
import { withValue } from "../layers/merge.ts";

/**
 * Puts back the keys that this schema does not know, where a write replaced the object that held
 * them. Another version of the program may need them.
 */
export function* withForeignKeys(
  store: Store,
  data: unknown,
  before: { raw: unknown; merged: unknown },
  writes: readonly Write[],
): Task<unknown> {
  const { shape } = store;
  if (!writes.some(({ keys }) => isPlain(valueAt(before.raw, keys)))) return data;
  // A key of a union's other branch is the schema's own, though the present branch lacks it.
  const isForeign = (keys: Keys): boolean =>
    !shapeAt(shape, keys.slice(0, -1))?.options || !shapeAt(shape, keys);
  let result = data;
  for (const keys of (yield* undeclaredKeys(shape, before.merged, read(store.root))).filter(
    isForeign,
  )) {
    const value = valueAt(before.raw, keys);
    const hasPlace = keys.every((_, depth) => {
      const above = keys.slice(0, depth);
      const parent = valueAt(result, above);
      return parent === undefined
        ? !depth || isRequiredObject(shapeAt(shape, above))
        : isPlain(parent);
    });
    if (value !== undefined && hasPlace) result = withValue(result, keys, value);
  }
  return result;
}
