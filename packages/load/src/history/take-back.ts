// Applies a record backwards. It goes by what the store holds now, so it needs no record of what came between.

import { ConfigError, type Shape } from "@valiconf/core";
import {
  equal,
  formatPath,
  isPlain,
  pick,
  shapeAt,
  valueAt,
  withValue,
} from "@valiconf/core/loader";
import type { ChangeRecord, PathChange } from "../contracts/change-record.ts";
import { parentsOf } from "../documents/paths.ts";
import type { Stored } from "../source.ts";
import { asSaved, isCleared } from "./describe-change.ts";

export function takeBack(record: ChangeRecord, now: Stored, shape: Shape): Stored {
  const { id, changes, added, dropped } = record;
  const refuse = (code: string, faulty: PathChange[], reason: string): void => {
    if (!faulty.length) return;
    const paths = faulty.map(({ keys }) => formatPath(keys) || "the config").join(", ");
    throw new ConfigError(code, `Change ${id} was not undone: ${reason.replace("…", () => paths)}`);
  };
  const withheld = (why: string): PathChange[] => changes.filter((each) => each.withheld === why);
  const gone = changes.filter(({ keys }) => !shapeAt(shape, keys));
  const changed = changes.filter((change) => !stillHolds(change, now, shape));
  refuse("cannot_undo", withheld("secret"), "… may hold a secret, whose value is never recorded");
  refuse("cannot_undo", withheld("not storable"), "… held a value that cannot be saved");
  refuse("cannot_undo", gone, "the schema no longer has …");
  refuse("conflict", changed, `… ${changed.length > 1 ? "have" : "has"} changed since`);

  const pathOfMark = (mark: unknown): string => JSON.stringify(pick(mark, "keys"));
  // `was` is not compared: a TOML store leaves it out where it is null, and the record does not.
  const idOfMark = (mark: unknown): string => `${pathOfMark(mark)} ${pick(mark, "mode")}`;
  const addedIds = new Set(added?.modes.map(idOfMark));
  const modes = (now.modes ?? []).filter((mark) => !addedIds.has(idOfMark(mark)));
  const marked = new Set(modes.map(pathOfMark));
  return {
    data: changes.reduce(withValueBefore, now.data),
    removed: [...without(now.removed, added?.removed), ...(dropped?.removed ?? [])],
    modes: [...modes, ...(dropped?.modes ?? []).filter((mark) => !marked.has(pathOfMark(mark)))],
  };
}

function stillHolds({ keys, after, cleared }: PathChange, now: Stored, shape: Shape): boolean {
  const parents = parentsOf(keys).map((parent) => valueAt(now.data, parent));
  const hasRoom = parents.every((parent) => parent === undefined || isPlain(parent));
  const value = asSaved(valueAt(now.data, keys), shapeAt(shape, keys));
  return hasRoom && equal(value, after) && isCleared(now, keys) === !!cleared;
}

/** An object that was made only to hold the value goes with it. */
function withValueBefore(data: unknown, { keys, before, parentsMade = 0 }: PathChange): unknown {
  let result = withValue(data, keys, before);
  for (const parent of parentsOf(keys).slice(1).reverse().slice(0, parentsMade)) {
    if (equal(valueAt(result, parent), {})) result = withValue(result, parent, undefined);
  }
  return result;
}

function without<T>(all: readonly T[], unwanted: readonly T[] = []): T[] {
  return all.filter((item) => !unwanted.some((other) => equal(item, other)));
}
