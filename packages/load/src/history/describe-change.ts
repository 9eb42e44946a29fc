// Makes the record of a change, from the written layer before and after it.

import { ConfigError, type Shape } from "@valiconf/core";
import {
  equal,
  holdsSecrets,
  isPlain,
  isSecret,
  isUnknownKey,
  type Keys,
  maskInput,
  maskKey,
  overlaps,
  pathId,
  pick,
  type Secrets,
  secretsAt,
  shapeAt,
  upToList,
  valueAt,
} from "@valiconf/core/loader";
import type {
  Draft,
  HistoryKeeper,
  MarkerPart,
  PathChange,
  SavedChange,
} from "../contracts/change-record.ts";
import { nodeProcess } from "../contracts/process.ts";
import { parentsOf } from "../documents/paths.ts";
import type { Stored } from "../source.ts";
import { encode } from "../stored/encode.ts";
import { isMark } from "../stored/marks.ts";

/** Gives nothing if the store was only tidied. */
function describeChange(change: SavedChange): Draft | undefined {
  const { before, after, writes, secrets } = change;
  const added = onlyIn(after, before);
  const dropped = onlyIn(before, after);

  const paths = differences(before.data ?? {}, after.data ?? {}, secrets, []);
  // Clearing a lower layer's value, or showing it again, changes only the marker.
  for (const path of [added, dropped].flatMap(pathsIn)) {
    const keys = upToList(path, after.data);
    const isAt = (other: Keys): boolean => overlaps(other, keys);
    if (writes.some((write) => isAt(write.keys)) && !paths.some(isAt)) paths.push(keys);
  }
  if (!paths.length) return undefined;

  const { by, reason, undoes } = writes.find(({ note }) => note)?.note ?? {};
  return {
    time: new Date().toISOString(),
    by: by ? String(by) : localAuthor(),
    reason: reason ? String(reason) : undefined,
    undoes,
    changes: paths.map((keys) => changeAt(keys, change)),
    added,
    dropped,
  };
}

/** The deepest paths at which two layers differ. A list is one value, and so is a secret. */
function differences(
  before: unknown,
  after: unknown,
  secrets: Secrets,
  keys: string[],
): string[][] {
  if (equal(before, after)) return [];
  const areObjects = [before, after].every((value) => value === undefined || isPlain(value));
  const names = areObjects ? Object.keys({ ...(before as object), ...(after as object) }) : [];
  if (!names.length || isSecret(secrets)) return [keys];
  return names.flatMap((key) =>
    differences(pick(before, key), pick(after, key), secretsAt(secrets, [key]), [...keys, key]),
  );
}

function changeAt(keys: string[], change: SavedChange): PathChange {
  const { shape, secrets, wasInvalid } = change;
  const values = [change.before, change.after].map(({ data }) => valueAt(data, keys));
  const saved = values.map((value) => asSaved(value, shapeAt(shape, keys)));
  let [before, after] = saved.map((value) => maskInput(secrets, keys, value, "saved"));
  let shownKeys = keys;
  if (wasInvalid && holdsSecrets(secrets)) {
    before = maskInput(secrets, keys, before, "refused");
    shownKeys = keys.map((key, depth) => {
      const isUnknown = isUnknownKey(secretsAt(secrets, keys.slice(0, depth)), key);
      return isUnknown ? maskKey(key, valueAt(change.before.data, keys.slice(0, depth + 1))) : key;
    });
  }

  const isMade = (parent: Keys): boolean => valueAt(change.before.data ?? {}, parent) === undefined;
  const made = values[1] === undefined ? [] : parentsOf(keys).filter(isMade);
  const hasSecret = !equal([before, after], saved);
  const lost = saved.includes(NOT_STORABLE) ? "not storable" : undefined;
  return {
    keys: shownKeys,
    before,
    after,
    parentsMade: made.length || undefined,
    cleared: isCleared(change.after, keys) || undefined,
    withheld: hasSecret ? "secret" : lost,
  };
}

const NOT_STORABLE = "[not storable]";

/** A hand may have written what no write could, such as YAML's `.nan`. */
export function asSaved(value: unknown, shape: Shape | undefined): unknown {
  if (value === undefined) return undefined;
  try {
    return encode(value, { raw: undefined, typed: undefined }, shape);
  } catch {
    return NOT_STORABLE;
  }
}

export function isCleared({ data, removed }: Stored, keys: Keys): boolean {
  return valueAt(data, keys) === undefined && removed.some((path) => pathId(path) === pathId(keys));
}

/** What one marker has and the other lacks. */
function onlyIn(one: Stored, other: Stored): MarkerPart | undefined {
  const others = new Set([...other.removed, ...(other.modes ?? [])].map(textOf));
  const removed = one.removed.filter((keys) => !others.has(textOf(keys)));
  const modes = (one.modes ?? []).filter(isMark).filter((mark) => !others.has(textOf(mark)));
  return removed.length || modes.length ? { removed, modes } : undefined;
}

const textOf = (value: unknown): string => JSON.stringify(value);

function pathsIn(part: MarkerPart | undefined): string[][] {
  const { removed = [], modes = [] } = part ?? {};
  return [...removed, ...modes.map((mark) => pick(mark, "keys"))] as string[][];
}

function localAuthor(): string {
  const system = nodeProcess().getBuiltinModule?.("node:os");
  const ask = (question: () => string | undefined): string => {
    try {
      return question() ?? "unknown";
    } catch {
      // A container may run as a user who has no name, and Deno needs a permission.
      return "unknown";
    }
  };
  return `${ask(() => system?.userInfo().username)}@${ask(() => system?.hostname())}`;
}

/** `size` is the store's `history` option. */
export function historyKeeper(
  size: number | undefined,
  read: HistoryKeeper["read"],
): HistoryKeeper | undefined {
  if (size === undefined || size === 0) return undefined;
  if (Number.isSafeInteger(size) && size > 0) return { size, read, describe: describeChange };
  throw new ConfigError("invalid_option", "history is the number of changes to keep, such as 50");
}
