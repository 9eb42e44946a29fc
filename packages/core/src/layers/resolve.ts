// The one place that decides what input a layer makes of what lies beneath it.
import { type Container, isPlain, pick, shallowCopy, valueAt } from "../data/containers.ts";
import type { Keys } from "../data/keys.ts";
import { defaultInput } from "../schema/defaults.ts";
import { branchesOf, childShape } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { childEntry, type Entry, entryKeys } from "./entry.ts";

/** An index far past the end would have the schema walk every gap before it. */
export const MOST_GAPS = 1000;

export const HOLDER = Symbol.for("valiconf.holder");

/** Gives the array beneath, where the holder's keys are indexes into it. */
export interface Holder {
  [HOLDER]?: (cursor: Cursor, start: unknown) => Container | undefined;
}

/** One path in one layer, found without building any input. */
export interface Cursor {
  entry: Entry | undefined;
  shape: Shape | undefined;
  /** The input here if the entry said nothing. */
  beneath: unknown;
  /** The object or array that the entry's keys go into, if it has keys to merge. */
  base: Container | undefined;
  parent: Cursor | undefined;
  /** As the layer has it: an appended item is counted from the layer's first. */
  key: string;
  /** Only in the written layer. */
  written: WrittenLayer | undefined;
}

interface WrittenLayer {
  /** What lies beneath may change. */
  hasSourceBeneath?: boolean;
}

export function rootCursor(
  entry: Entry,
  lower: unknown,
  shape: Shape,
  written?: WrittenLayer,
): Cursor {
  return refresh({
    entry,
    shape,
    beneath: lower,
    base: undefined,
    parent: undefined,
    key: "",
    written,
  });
}

export function descend(parent: Cursor, name: string | number): Cursor {
  const { entry, base } = parent;
  const isAppended = entry?.mode === "appended";
  const key = String(isAppended ? Number(name) - (base?.length as number) : name);
  return refresh({
    entry: entry && childEntry(entry, key),
    shape: childShape(parent.shape, name),
    beneath: pick(base ?? underlay(parent), name),
    base: undefined,
    parent,
    key,
    written: parent.written,
  });
}

export function cursorAt(root: Cursor, keys: Keys): Cursor {
  return keys.reduce(descend, root);
}

/** Brings a cursor up to date with its entry. */
export function refresh(cursor: Cursor): Cursor {
  const { entry } = cursor;
  const merges = entry && entry.mode !== "replaced" && entry.mode !== "cleared" && entry.value;
  cursor.base = entry?.children || merges ? baseOf(cursor, entry as Entry) : undefined;
  return cursor;
}

/** The input at a cursor. It shares parts with the layers: copy it before handing it out. */
export function resolve(cursor: Cursor): unknown {
  const { entry, base, shape } = cursor;
  if (!entry || !base) return entry?.mode === "replaced" ? entry.value : underlay(cursor);
  if (entry.mode === "appended") return [base, entry.value].flat();
  const result = shallowCopy(base);
  for (const key of entryKeys(entry)) {
    const child = childEntry(entry, key);
    const isWhole = child?.mode === "replaced" && !child.children;
    const item = isWhole ? child.value : resolve(descend(cursor, key));
    if (item !== undefined || entry.isList) result[key] = item;
    else delete result[key];
  }
  if (shape?.options && isPlain(result)) dropOtherBranches(result, cursor, shape);
  return result;
}

/** The input at `keys` under a cursor. */
export function resolveAt(root: Cursor, keys: Keys): unknown {
  let cursor = root;
  for (const [depth, key] of keys.entries()) {
    // Only the whole of a union tells which of its keys are dropped.
    if (cursor.shape?.options) return valueAt(resolve(cursor), keys.slice(depth));
    cursor = descend(cursor, key);
  }
  return resolve(cursor);
}

/** What a key written here would lie over: the input beneath, or else the default. */
export function startingPoint(cursor: Cursor): unknown {
  return orDefault(underlay(cursor), cursor.shape);
}

/** What the lower layers and their defaults have here, whatever this layer hides. */
export function lowerAt({ parent, key, beneath }: Cursor): unknown {
  return parent ? pick(orDefault(lowerAt(parent), parent.shape), key) : beneath;
}

/** Whether this layer keeps the lower ones from showing here. */
export function hidesLower({ entry, parent }: Cursor): boolean {
  if (entry?.isList || entry?.mode === "replaced" || entry?.mode === "cleared") return true;
  return entry?.mode !== "restored" && !!parent && hidesLower(parent);
}

export function orDefault(value: unknown, shape: Shape | undefined): unknown {
  return value === undefined ? defaultInput(shape) : value;
}

function underlay(cursor: Cursor): unknown {
  const { entry } = cursor;
  if (entry?.mode === "replaced") return undefined;
  if (entry?.mode === "cleared") return entry.value;
  return entry?.mode === "restored" ? lowerAt(cursor) : cursor.beneath;
}

function baseOf(cursor: Cursor, entry: Entry): Container {
  if (entry.isList) return [] as never;
  if (entry.mode === "replaced") return {};
  const start = startingPoint(cursor);
  if (entry.mode === "appended") return (Array.isArray(start) ? start : []) as never;
  const items = (entry.value as Holder | undefined)?.[HOLDER]?.(cursor, start);
  return items ?? (isPlain(start) ? start : {});
}

/**
 * Takes out the keys that only other branches of a union have. The written layer remembers its own,
 * which come back with their branch. A source's own stay, to be reported as unknown keys.
 */
function dropOtherBranches(merged: Container, cursor: Cursor, union: Shape): void {
  const entry = cursor.entry as Entry;
  const isOwn = (key: string): boolean =>
    (childEntry(entry, key)?.mode ?? "restored") !== "restored";
  const isIn = (branches: readonly Shape[], key: string): boolean =>
    branches.some((branch) => branch.child?.(key));

  const keys = Object.keys(merged);
  const tagged = branchesOf(union, merged);
  // Where no tag picks the branch, the layer's own keys do.
  const telling = keys.filter((key) => isOwn(key) && isIn(tagged, key));
  const picked = tagged.filter((branch) => branch.child && telling.every(branch.child));
  if (!picked.length) return;
  for (const key of keys) {
    const isOfOtherBranch = !isIn(picked, key) && childShape(union, key);
    if (isOfOtherBranch && (cursor.written || !isOwn(key))) delete merged[key];
  }
}
