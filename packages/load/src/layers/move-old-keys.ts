// Moves the values of one layer from their old paths to today's.

import { ConfigLoadError, type Origin, type Shape } from "@valiconf/core";
import {
  type Container,
  copy,
  createHolder,
  equal,
  isContainer,
  isHolder,
  isListShape,
  isPlain,
  type Keys,
  pathId,
  pick,
  shapeAt,
  type Task,
  valueAt,
} from "@valiconf/core/loader";
import { parentsOf } from "../sources/paths.ts";
import { convertOldValue } from "./convert-old-value.ts";
import { currentPath, isSingle, movedPath, type Rename, type Renames } from "./renames.ts";

/** One old key that a layer has. */
export interface OldKey {
  /** Where the source has it, and today's name for that. */
  from: Keys;
  to: Keys;
  /** The layer has the new name too, or the key is obsolete. */
  isIgnored: boolean;
  /** The author's, for an obsolete key. */
  message: string | undefined;
  /** Another old key of the layer, which has the same new path and another value. */
  rival?: Keys;
}

export interface Moved {
  oldKeys: OldKey[];
  renames: Renames;
  /** The layer's data before anything moved. */
  given: unknown;
  /** Where the source has what now stands at `keys`. */
  sourcePath(keys: Keys): Keys;
}

export interface Moving {
  /** Changed in place. */
  data: Container;
  root: Shape;
  origin(keys: Keys): Origin;
  isSecret(keys: Keys): boolean;
}

/** One rename's moves: the paths that values came from, by the `pathId` of those that they went to. */
interface Pass {
  rename: Rename;
  moves: Map<string, Keys>;
}

/** Gives nothing if the layer has no old key. */
export function* moveOldKeys(layer: Moving, renames: Renames): Task<Moved | undefined> {
  const { data } = layer;
  if (!nextToMove(layer, renames)) return undefined;
  const given = copy(data);
  const oldKeys = new Map<string, OldKey>();
  const passes: Pass[] = [];
  const sourcePath = (keys: Keys): Keys =>
    passes.reduceRight((path, pass) => pathBefore(path, pass) ?? path, keys);
  const passTo = (keys: Keys): Pass | undefined =>
    passes.findLast((pass) => pathBefore(keys, pass));

  for (let next = nextToMove(layer, renames); next; next = nextToMove(layer, renames)) {
    const [rename, paths] = next;
    const pass: Pass = { rename, moves: new Map() };
    /** `target` is given if the value could not go there. */
    const note = (keys: Keys, value: unknown, target?: Keys): void => {
      const from = sourcePath(keys);
      const to = currentPath(renames, keys, isSingle(value));
      const oldKey: OldKey = { from, to, isIgnored: !!target, message: rename.message };
      // A newer name has come by this same rename, or in one section with the old name.
      const other = rename.to && target && passTo(target);
      const isRival = other && other.rename !== rename && other !== passTo(keys);
      if (isRival && (rename.convert || !equal(valueAt(data, target), value)))
        oldKey.rival = sourcePath(target);
      // An object that an earlier move made is not the user's.
      if (valueAt(given, from) !== undefined) oldKeys.set(pathId(from), oldKey);
    };

    for (const [index, keys] of paths.entries()) {
      const old = takeOut(layer, keys, paths[index + 1]);
      let value = old;
      const target = movedPath(rename, keys);
      if (rename.convert && isFree(data, target)) {
        const fail = (reason: string): never => {
          throw new ConfigLoadError(reason, layer.origin(sourcePath(keys)));
        };
        const isSecret = layer.isSecret(currentPath(renames, keys, isSingle(old)));
        value = yield* convertOldValue(value, rename, isSecret, fail);
      } else if (rename.convert || !rename.to) {
        note(keys, old, target);
        continue;
      }
      const parts = partsToPut(valueAt(data, target), value, []);
      // A section that writes have begun to move is still one use of the old name.
      const isOne =
        parts.length > 1 && parts.every(([inside]) => isFree(data, [...target, ...inside]));
      if (isOne) note(keys, old);
      for (const [inside, part] of parts) {
        const from = [...keys, ...inside];
        const to = [...target, ...inside];
        if (!isOne) note(from, inside.length ? part : old, isFree(data, to) ? undefined : to);
        if (!isFree(data, to) || part === undefined) continue;
        putIn(layer, to, part);
        pass.moves.set(pathId(to), from);
      }
    }
    passes.push(pass);
  }
  return { oldKeys: [...oldKeys.values()], renames, given, sourcePath };
}

function nextToMove({ data, root }: Moving, renames: Renames): [Rename, Keys[]] | undefined {
  for (const rename of renames) {
    const isOld = (keys: Keys): boolean => !rename.becomesSection || isSingle(valueAt(data, keys));
    const paths = pathsMatching(data, rename.from, []).filter(isOld);
    if (paths.length) return [rename, paths];
  }
  // With all its keys commented out, a section that they have left would be an unknown key.
  const isLeftOver = (keys: Keys): boolean =>
    [null, {}, []].some((empty) => equal(valueAt(data, keys), empty)) && !shapeAt(root, keys);
  for (const from of renames.flatMap((rename) => parentsOf(rename.from).slice(1) as string[][])) {
    const paths = from.at(-1) === "*" ? [] : pathsMatching(data, from, []).filter(isLeftOver);
    if (paths.length) return [{ from, message: "its keys have been renamed or removed" }, paths];
  }
  return undefined;
}

function pathsMatching(value: unknown, pattern: readonly string[], keys: Keys): Keys[] {
  const wanted = pattern[keys.length];
  if (wanted === undefined) return value === undefined ? [] : [keys];
  const names = wanted === "*" && isContainer(value) ? Object.keys(value) : [wanted];
  return names.flatMap((key) => pathsMatching(pick(value, key), pattern, [...keys, key]));
}

function pathBefore(keys: Keys, { moves }: Pass): Keys | undefined {
  for (let depth = keys.length; depth > 0; depth--) {
    const from = moves.get(pathId(keys.slice(0, depth)));
    if (from) return [...from, ...keys.slice(depth)];
  }
  return undefined;
}

/** Lists that were made to hold a moved key, and that the rest of their items may still join. */
const madeLists = /* @__PURE__ */ new WeakSet<object>();

/** Where the layer has a section under both names, they meet key by key. */
function partsToPut(present: unknown, value: unknown, inside: Keys): [Keys, unknown][] {
  const meet = isPlain(value) ? isPlain(present) : madeLists.has(present as object);
  if (!meet || !isContainer(value)) return [[inside, value]];
  return Object.keys(value).flatMap((key) =>
    partsToPut(pick(present, key), value[key], [...inside, key]),
  );
}

function isFree(data: unknown, keys: Keys): boolean {
  const parents = parentsOf(keys).map((parent) => valueAt(data, parent));
  const hasRoom = parents.every((parent) => parent === undefined || isContainer(parent));
  return hasRoom && valueAt(data, keys) === undefined;
}

/** A section that held nothing else goes too, but not an item or an entry that the schema has. */
function takeOut({ data, root }: Moving, keys: Keys, next: Keys = []): unknown {
  const value = valueAt(data, keys);
  // A section that holds the `next` path is not empty, and may be too large to look through each time.
  const shared = keys.findIndex((key, depth) => key !== next[depth]);
  let end = keys.length;
  for (; end > shared + 1; end--) {
    const parent = valueAt(data, keys.slice(0, end - 1)) as Container;
    const isRest = (key: string): boolean => key !== keys[end - 1] && !isEmptyItem(parent, key);
    const { kind } = shapeAt(root, keys.slice(0, end - 2)) ?? {};
    if (Object.keys(parent).some(isRest) || kind === "array" || kind === "record") break;
  }
  const parent = valueAt(data, keys.slice(0, end - 1)) as Container;
  const key = keys[end - 1] as string;
  // A list has no gaps.
  if (Array.isArray(parent) && end < keys.length) parent[key] = {};
  else delete parent[key];
  return value;
}

function isEmptyItem(parent: Container, key: string): boolean {
  return Array.isArray(parent) && equal(parent[key], {});
}

function putIn({ data, root }: Moving, keys: Keys, value: unknown): void {
  let parent = data;
  for (const [depth, key] of keys.slice(0, -1).entries()) {
    if (pick(parent, key) === undefined) {
      const container = isListShape(shapeAt(root, keys.slice(0, depth + 1))) ? [] : {};
      if (Array.isArray(container)) madeLists.add(container);
      parent[key] = isHolder(data) ? createHolder() : container;
    }
    parent = parent[key] as Container;
  }
  parent[keys.at(-1) as string] = value;
}
