// A store keeps an old key until a write touches its value, as an older program may share the store.
import {
  type Container,
  changedPaths,
  equal,
  isContainer,
  isPlain,
  type Keys,
  overlaps,
  parsePath,
  pathId,
  pick,
  shallowCopy,
  upToList,
  valueAt,
  type Write,
  withValue,
} from "@valiconf/core/loader";
import type { Content, Stored } from "../source.ts";
import { overlapsAny } from "../sources/paths.ts";
import type { Moved } from "./move-old-keys.ts";
import { currentPath, type Renames } from "./renames.ts";
import type { SourceLayer } from "./source-layer.ts";

/** A store's marker with today's paths. */
export function currentMarker(
  { removed = [], modes }: Content,
  renames: Renames,
): Omit<Stored, "data"> {
  if (!renames.length) return { removed, modes };
  return {
    removed: removed.map((keys) => currentPath(renames, keys)),
    modes: modes?.map((mark) => {
      const keys = pick(mark, "keys");
      return Array.isArray(keys) ? { ...(mark as object), keys: currentPath(renames, keys) } : mark;
    }),
  };
}

/** `next` with each value that the writes left alone under the name that `base` has it by. */
export function withOldKeys(
  next: Stored,
  base: Content,
  { data, marker, moved }: SourceLayer,
  writes: readonly Write[],
): Stored {
  const changed: string[] = [];
  changedPaths(data, next.data, "", changed);
  const written = writes.flatMap(({ keys, reaches = [keys] }) => reaches);
  const isTouched = overlapsAny([...changed.map(parsePath), ...written]);

  const asItWas = <T>(item: T, current: readonly T[] = [], old: readonly T[] = []): T => {
    const isOwn = isTouched((pick(item, "keys") ?? item) as Keys);
    return (!isOwn && old[current.findIndex((each) => equal(each, item))]) || item;
  };
  return {
    data: moved ? withUntouchedMovedBack(next.data, moved, isTouched) : next.data,
    removed: next.removed.map((keys) => asItWas(keys, marker.removed, base.removed)),
    ...(next.modes && { modes: next.modes.map((mark) => asItWas(mark, marker.modes, base.modes)) }),
  };
}

function withUntouchedMovedBack(
  data: unknown,
  { oldKeys, given, sourcePath }: Moved,
  isTouched: (keys: Keys) => boolean,
): unknown {
  const going = oldKeys.filter(
    ({ from, to }) => isTouched(upToList(to, data)) || isTouched(upToList(from, given)),
  );
  const staying = oldKeys.filter(({ from }) => !going.some((other) => overlaps(from, other.from)));
  const stayingIds = new Set(staying.map(({ from }) => pathId(from)));

  const stays = (keys: Keys): boolean =>
    sourcePath(keys).some((_, at, path) => stayingIds.has(pathId(path.slice(0, at + 1))));

  /** Leaves out the values that stay, and the objects that were made to hold them. */
  const withoutStaying = (value: unknown, keys: Keys): unknown => {
    if (!isContainer(value) || !Object.keys(value).length) return stays(keys) ? undefined : value;
    const rest: Container = shallowCopy(value);
    for (const key of Object.keys(value)) {
      rest[key] = withoutStaying(value[key], [...keys, key]);
      if (rest[key] === undefined) delete rest[key];
    }
    const isOwn = !stays(keys) && isPlain(valueAt(given, sourcePath(keys)));
    return Object.keys(rest).length || isOwn ? rest : undefined;
  };

  let result = withoutStaying(data, []);
  for (const { from } of staying) {
    // A write to any item touches them all, so a list comes back whole.
    const path = upToList(from, given);
    result = withValue(result, path, valueAt(given, path));
  }
  return result;
}
