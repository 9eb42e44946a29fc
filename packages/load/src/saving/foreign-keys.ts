import {
  isPlain,
  isRequiredObject,
  judge,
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
  input: unknown,
  writes: readonly Write[],
): Task<unknown> {
  const { shape } = store;
  if (!writes.some(({ keys }) => isPlain(valueAt(before.raw, keys)))) return data;
  // A key of a union's other branch is the schema's own, though the present branch lacks it.
  const isForeign = (keys: Keys): boolean =>
    !shapeAt(shape, keys.slice(0, -1))?.options || !shapeAt(shape, keys);
  let result = data;
  let withThem = input;
  for (const keys of (yield* undeclaredKeys(shape, before.merged, read(store.root))).filter(
    isForeign,
  )) {
    const value = valueAt(before.raw, keys);
    const hasPlace = keys.every((_, depth) => {
      const above = keys.slice(0, depth);
      const parent = valueAt(result, above);
      if (parent !== undefined || !depth) return isPlain(parent);
      // An object that is always there may be made again to hold them. A record's entry is gone.
      const isDeclared = shapeAt(shape, above.slice(0, -1))?.keys?.includes(String(above.at(-1)));
      return isDeclared && isRequiredObject(shapeAt(shape, above));
    });
    if (value === undefined || !hasPlace || valueAt(result, keys) !== undefined) continue;
    result = withValue(result, keys, value);
    withThem = withValue(withThem, keys, value);
  }
  // A strict object refuses them, and nothing invalid may be stored.
  return result === data || (yield* judge(shape, withThem)).problems.length ? data : result;
}
