import {
  copy,
  equal,
  findUnknownKeys,
  inputAt,
  isPlain,
  isRequiredObject,
  type Keys,
  ownValue,
  pathId,
  rollBack,
  type Stack,
  setEntry,
  shapeAt,
  type Task,
  type Undo,
  type Validation,
  validateInput,
  valueAt,
  type Write,
  writtenCursor,
} from "@valiconf/core/loader";
import { parentsOf } from "../sources/paths.ts";

/**
 * Writes back the keys that this schema does not know, where a write took away the object that held
 * them. Another version of the program may need them. `output` is that of `before`.
 */
export function* keepUnknownKeys(
  before: Stack,
  after: Stack,
  output: unknown,
  writes: readonly Write[],
): Task<void> {
  const { shape } = after;
  const oldData = ownValue(before.written.entry);
  if (!writes.some(({ keys }) => isPlain(valueAt(oldData, keys)))) return;
  const data = ownValue(after.written.entry) ?? {};
  const undo: Undo = [];
  const named = new Set(writes.flatMap(({ keys }) => [keys, ...parentsOf(keys)].map(pathId)));
  const kept = new Set<unknown>();
  const wrapped: Keys[] = [];
  for (const keys of yield* findUnknownKeys(shape, { input: inputAt(before), output })) {
    const value = valueAt(oldData, keys);
    // A key of a union's other branch is the schema's own, though the present branch lacks it.
    const isOfOtherBranch = shapeAt(shape, keys.slice(0, -1))?.options && shapeAt(shape, keys);
    const isGone = value !== undefined && valueAt(data, keys) === undefined;
    const isNamed = named.has(pathId(keys));
    if (isGone && !isNamed && !isOfOtherBranch && hasPlaceFor(keys, data, after)) {
      setEntry(writtenCursor(after), keys.map(String), undo, value);
      kept.add(keys.at(-1));
      if (parentsOf(keys).some((path) => shapeAt(shape, path, data)?.inner)) wrapped.push(keys);
    }
  }
  if (!undo.length) return;
  // A strict object refuses them, and nothing invalid may be stored.
  const validation = yield* validateInput(shape, inputAt(after));
  if (validation.issues.length || (yield* areRead(wrapped, validation, after))) {
    rollBack(undo);
    return;
  }
  // The writes did not bring these keys, so they are not refused for them.
  for (const write of writes.filter(({ value }) => isPlain(value))) {
    const { hadKey } = write;
    write.hadKey = (name, value) => kept.has(name) || !!hadKey?.(name, value);
  }
}

/** A wrapper's step may read a key that the schema inside lacks, which would then undo the write. */
function* areRead(paths: Keys[], { input, output }: Validation, { shape }: Stack): Task<boolean> {
  if (!paths.length) return false;
  const without = (whole: unknown): unknown => {
    const rest = copy(whole);
    for (const keys of paths) {
      const parent = valueAt(rest, keys.slice(0, -1));
      if (isPlain(parent)) delete parent[keys.at(-1) as string];
    }
    return rest;
  };
  const written = yield* validateInput(shape, without(input));
  return !equal(without(output), without(written.output));
}

/** An object that is always there may be made again to hold a key. A record's entry is gone. */
function hasPlaceFor(keys: Keys, data: unknown, { shape }: Stack): boolean {
  return parentsOf(keys).every((path) => {
    const parent = valueAt(data, path);
    if (parent !== undefined) return isPlain(parent);
    const isDeclared = shapeAt(shape, path.slice(0, -1))?.keys?.includes(String(path.at(-1)));
    return isDeclared && isRequiredObject(shapeAt(shape, path));
  });
}
