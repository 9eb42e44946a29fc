// A store keeps an old key until a write touches its value, as an older program may share the store.
import {
  type Container,
  changedPaths,
  equal,
  isContainer,
  isPlain,
  type Keys,
  parsePath,
  pathId,
  pick,
  shallowCopy,
  upToList,
  valueAt,
  type Write,
  withValues,
} from "@valiconf/core/loader";
import type { Content, Stored } from "../source.ts";
import { overlapsAny, parentsOf } from "../sources/paths.ts";
import type { Moved, OldKey } from "./move-old-keys.ts";
import { currentPath, type Renames, stepsOf } from "./renames.ts";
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

  return {
    data: moved ? withUntouchedMovedBack(next.data, moved, isTouched) : next.data,
    removed: next.removed.map(asItWas(marker.removed, base.removed, isTouched)),
    ...(next.modes && { modes: next.modes.map(asItWas(marker.modes, base.modes, isTouched)) }),
  };
}

/** Gives an untouched item of the marker as `old` has it. `current` is `old` with today's paths. */
function asItWas<T>(
  current: readonly T[] | undefined,
  old: readonly T[] | undefined,
  isTouched: (keys: Keys) => boolean,
): (item: T) => T {
  const pathOf = (item: T): Keys => (pick(item, "keys") ?? item) as Keys;
  const idOf = (item: T): string => JSON.stringify([pathOf(item), pick(item, "mode")]);
  const indexes = new Map(current?.map((item, index) => [idOf(item), index]));
  return (item) => {
    const index = indexes.get(idOf(item)) ?? -1;
    const isUntouched = equal(current?.[index], item) && !isTouched(pathOf(item));
    return (isUntouched && old?.[index]) || item;
  };
}

type Move = Pick<OldKey, "from" | "to" | "isIgnored">;

/** The old paths that no write has touched. A section gives up only the keys that one has. */
function stayingPaths(
  data: unknown,
  { oldKeys, renames, given }: Moved,
  isTouched: (keys: Keys) => boolean,
): Keys[] {
  const goes = ({ from, to }: Move): boolean =>
    isTouched(upToList(to, data)) || isTouched(upToList(from, given));
  const holdsGoing = new Set(
    oldKeys.filter(goes).flatMap(({ from }) => parentsOf(from).map(pathId)),
  );
  const partsOf = (move: Move): Move[] => {
    if (!goes(move) && !holdsGoing.has(pathId(move.from))) return [move];
    const section = valueAt(given, move.from);
    const names = isPlain(section) ? Object.keys(section) : [];
    const isConverted = stepsOf(renames, move.from).some(([{ convert }]) => convert);
    // What is left of an ignored section could come to count.
    if (!names.length || isConverted || move.isIgnored) return [move];
    return names.flatMap((name) => {
      const from = [...move.from, name];
      return partsOf({ from, to: currentPath(renames, from), isIgnored: false });
    });
  };
  const parts = oldKeys.flatMap(partsOf);
  const isNearGoing = overlapsAny(parts.filter(goes).map(({ from }) => from));
  return parts.map(({ from }) => from).filter((from) => !isNearGoing(from));
}

function withUntouchedMovedBack(
  data: unknown,
  moved: Moved,
  isTouched: (keys: Keys) => boolean,
): unknown {
  const { given, sourcePath } = moved;
  const staying = stayingPaths(data, moved, isTouched);
  const stayingIds = new Set(staying.map(pathId));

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

  // A write to any item touches them all, so a list comes back whole.
  const paths = staying.map((from) => upToList(from, given));
  return withValues(
    withoutStaying(data, []),
    paths.map((path) => [path, valueAt(given, path)]),
  );
}
