// Applies a record backwards. It goes by what the store holds now, so it needs no record of what came between.
import { ConfigError, type Shape } from "@valiconf/core";
import {
  type Container,
  equal,
  formatPath,
  isPlain,
  type Keys,
  pathId,
  pick,
  shapeAt,
  valueAt,
  withValues,
} from "@valiconf/core/loader";
import { isMark } from "../layers/marks.ts";
import type { Stored } from "../source.ts";
import { overlapsAny, parentsOf } from "../sources/paths.ts";
import type { ChangeRecord, PathChange } from "./change-record.ts";
import { asSaved, clearedIn } from "./describe-change.ts";

export function takeBack(record: ChangeRecord, now: Stored, shape: Shape): Stored {
  const { id, changes, added, dropped } = record;
  const refuse = (code: string, faulty: PathChange[], reason: string): void => {
    if (!faulty.length) return;
    const paths = faulty.map(({ keys }) => formatPath(keys) || "the config").join(", ");
    throw new ConfigError(code, `Change ${id} was not undone: ${reason.replace("…", () => paths)}`);
  };
  const isCleared = clearedIn(now);
  // Records of 0.3.0 list the defaults that it copied, which any later write drops. They also count a
  // key as cleared if an object that was set whole hid it.
  const pathsOf = (marks: readonly unknown[] = [], mode: RegExp): Keys[] =>
    marks.filter(isMark).flatMap((mark) => (mode.test(mark.mode) ? [mark.keys] : []));
  const copied = new Set(pathsOf(added?.modes, /copied/).map(pathId));
  const isNearHiding = overlapsAny(pathsOf(now.modes, /replaced|cleared/));
  const stillHolds = ({ keys, after, cleared }: PathChange): boolean => {
    const parents = parentsOf(keys).map((parent) => valueAt(now.data, parent));
    const hasRoom = parents.every((parent) => parent === undefined || isPlain(parent));
    const value = asSaved(valueAt(now.data, keys), shapeAt(shape, keys));
    if (copied.has(pathId(keys)) && value === undefined) return true;
    const isAsLeft = cleared ? isCleared(keys) || isNearHiding(keys) : !isCleared(keys);
    return hasRoom && equal(value, after) && isAsLeft;
  };
  const withheld = (why: string): PathChange[] => changes.filter((each) => each.withheld === why);
  const gone = changes.filter(({ keys }) => !shapeAt(shape, keys));
  const changed = changes.filter((change) => !stillHolds(change));
  refuse("cannot_undo", withheld("secret"), "… may hold a secret, whose value is never recorded");
  refuse("cannot_undo", withheld("not storable"), "… held a value that cannot be saved");
  refuse("cannot_undo", gone, "the schema no longer has …");
  refuse("conflict", changed, `… ${changed.length > 1 ? "have" : "has"} changed since`);

  const pathOfMark = (mark: unknown): string => JSON.stringify(pick(mark, "keys"));
  // `was` is not compared: a TOML store leaves it out where it is null, and the record does not.
  const idOfMark = (mark: unknown): string => `${pathOfMark(mark)} ${pick(mark, "mode")}`;
  const addedMarks = new Set(added?.modes.map(idOfMark));
  const addedPaths = new Set(added?.removed.map(pathId));
  const modes = (now.modes ?? []).filter((mark) => !addedMarks.has(idOfMark(mark)));
  const removed = now.removed.filter((keys) => !addedPaths.has(pathId(keys)));
  const marked = new Set(modes.map(pathOfMark));
  return {
    data: withValuesBefore(now.data, changes),
    removed: [...removed, ...(dropped?.removed ?? [])],
    modes: [...modes, ...(dropped?.modes ?? []).filter((mark) => !marked.has(pathOfMark(mark)))],
  };
}

function withValuesBefore(data: unknown, changes: readonly PathChange[]): unknown {
  // Every object on the way to a change is now a copy, which the next two steps may alter.
  const result = withValues(
    data,
    changes.map(({ keys, before }) => [keys, before]),
  );
  dropEmptyParents(result, changes);
  restoreOrder(result, changes);
  return result;
}

/** An object that was made only to hold a value goes with it. */
function dropEmptyParents(data: unknown, changes: readonly PathChange[]): void {
  const made = changes.flatMap(({ keys, parentsMade = 0 }) =>
    parentsOf(keys).slice(1).reverse().slice(0, parentsMade),
  );
  const distinct = [...new Map(made.map((keys) => [pathId(keys), keys])).values()];
  for (const keys of distinct.sort((a, b) => b.length - a.length)) {
    if (!equal(valueAt(data, keys), {})) continue;
    delete (valueAt(data, keys.slice(0, -1)) as Container)[keys.at(-1) as string];
  }
}

/** A key that comes back has gone last in its object, and is moved to where it stood. */
function restoreOrder(data: unknown, changes: readonly PathChange[]): void {
  const placesIn = new Map<Container, Map<Keys[number], number>>();
  for (const { keys, places = [] } of changes) {
    for (const [count, place] of places.entries()) {
      const depth = keys.length - places.length + count;
      const parent = valueAt(data, keys.slice(0, depth));
      if (!isPlain(parent)) continue;
      placesIn.set(parent, (placesIn.get(parent) ?? new Map()).set(keys[depth], place));
    }
  }
  for (const [parent, places] of placesIn) {
    const entries = Object.entries(parent);
    const placeOf = ([key]: [string, unknown]): number => places.get(key) as number;
    const ordered = entries.filter(([key]) => !places.has(key));
    const returning = entries.filter(([key]) => places.has(key));
    for (const entry of returning.sort((a, b) => placeOf(a) - placeOf(b))) {
      ordered.splice(placeOf(entry), 0, entry);
    }
    for (const [key, value] of ordered) {
      delete parent[key];
      parent[key] = value;
    }
  }
}
