// Makes the record of a change, from the written layer before and after it.

import type { Shape } from "@valiconf/core";
import {
  equal,
  holdsSecrets,
  isPlain,
  isSecret,
  isUnknownKey,
  type Keys,
  maskInput,
  maskKey,
  pathId,
  perObject,
  pick,
  type Secrets,
  secretsAt,
  shapeAt,
  upToList,
  valueAt,
} from "@valiconf/core/loader";
import { isMark, withoutOldSecrets } from "../layers/marks.ts";
import type { SavedChange } from "../loader/keeping.ts";
import { encode } from "../saving/encode.ts";
import type { Stored } from "../source.ts";
import { overlapsAny, parentsOf } from "../sources/paths.ts";
import { nodeProcess } from "../sources/process.ts";
import type { Draft, MarkerPart, PathChange } from "./change-record.ts";

/** Gives nothing if the store was only tidied. */
export function describeChange(change: SavedChange): Draft | undefined {
  const { before, after, writes, secrets } = change;
  const added = onlyIn(after, before);
  const dropped = onlyIn(before, after);

  const paths = differences(before.data ?? {}, after.data ?? {}, secrets, []);
  // Clearing a lower layer's value, or showing it again, changes only the marker.
  const isWritten = overlapsAny(writes.flatMap(({ keys, reaches = [keys] }) => reaches));
  const isListed = overlapsAny(paths);
  const marked = [added, dropped]
    .flatMap(pathsIn)
    .map((path) => upToSecret(upToList(path, after.data), secrets))
    .filter((keys) => isWritten(keys) && !isListed(keys));
  for (const keys of outermost(marked)) paths.push(keys);
  if (!paths.length) return undefined;

  const { by, reason, undoes, revertsTo } = writes.find(({ note }) => note)?.note ?? {};
  return {
    time: new Date().toISOString(),
    by: by ? String(by) : localAuthor(),
    reason: reason ? String(reason) : undefined,
    undoes,
    revertsTo,
    changes: paths.map(describer(change)),
    added: publicPart(added, secrets),
    dropped: publicPart(dropped, secrets),
  };
}

function outermost(paths: string[][]): string[][] {
  const byId = new Map(paths.map((keys) => [pathId(keys), keys]));
  return [...byId.values()].filter(
    (keys) => !parentsOf(keys).some((above) => byId.has(pathId(above))),
  );
}

/** The keys inside a secret are part of it. */
function upToSecret(keys: string[], secrets: Secrets): string[] {
  const depth = keys.findIndex((_, end) => isSecret(secretsAt(secrets, keys.slice(0, end))));
  return depth < 0 ? keys : keys.slice(0, depth);
}

function publicPart(part: MarkerPart | undefined, secrets: Secrets): MarkerPart | undefined {
  const isPublic = (keys: unknown): boolean => upToSecret(keys as string[], secrets) === keys;
  const removed = part?.removed.filter(isPublic) ?? [];
  const modes = part?.modes.filter((mark) => isPublic(pick(mark, "keys"))) ?? [];
  return removed.length || modes.length
    ? withoutOldSecrets({ removed, modes }, secrets)
    : undefined;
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

function describer(change: SavedChange): (keys: string[]) => PathChange {
  const isCleared = clearedIn(change.after);
  const placesIn = perObject(
    (parent: object) => new Map(Object.keys(parent).map((key, place) => [key, place])),
  );
  return (keys) => {
    const places = keys.flatMap((key, depth) => {
      const parent = valueAt(change.before.data, keys.slice(0, depth));
      const isGone = valueAt(change.after.data, keys.slice(0, depth + 1)) === undefined;
      return (isGone && isPlain(parent) ? placesIn(parent).get(key) : undefined) ?? [];
    });
    const wasRemoved = places.length > 0 && valueAt(change.before.data, keys) !== undefined;
    return {
      ...valuesAt(keys, change),
      places: wasRemoved ? places : undefined,
      cleared: isCleared(keys) || undefined,
    };
  };
}

function valuesAt(keys: string[], change: SavedChange): PathChange {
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

export function clearedIn({ data, removed }: Stored): (keys: Keys) => boolean {
  const ids = new Set(removed.map(pathId));
  return (keys) => valueAt(data, keys) === undefined && ids.has(pathId(keys));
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
