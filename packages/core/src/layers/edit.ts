// The one way in which the written layer changes, in memory and for every store.
import { isContainer, pick } from "../data/containers.ts";
import {
  branchesOf,
  childShape,
  declaredKeys,
  isListShape,
  isRequiredObject,
} from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import { copiedEntry, createEntry, type Entry, expanded } from "./entry.ts";
import { type Cursor, descend, orDefault, refresh, resolve, startingPoint } from "./resolve.ts";

/** Steps that take an edit back, oldest first. */
export type Undo = (() => void)[];

export type Edit = (root: Cursor, keys: readonly string[], undo: Undo, value?: unknown) => void;

export function rollBack(undo: Undo, length = 0): void {
  while (undo.length > length) undo.pop()?.();
}

/** Makes `value` all that there is at `keys`. */
export const setEntry: Edit = (root, keys, undo, value) => {
  if (value === undefined && isAbsent(root, keys)) return;
  let cursor = root;
  for (const key of keys) {
    if (!cursor.entry?.children) {
      overwrite(cursor.entry as Entry, withChildren(cursor, key), undo);
      refresh(cursor);
    }
    cursor = descend(cursor, key);
    if (!cursor.entry) putChild(cursor, createEntry("merged"), undo);
  }
  const entry = cursor.entry as Entry;
  if (value !== undefined) overwrite(entry, createEntry("replaced", value), undo);
  else if (needsClearedEntry(cursor)) overwrite(entry, createEntry("cleared"), undo);
  else putChild(cursor, undefined, undo);
};

/** Whether the schema finds no input at `keys`, not even in the default of a parent. */
function isAbsent(root: Cursor, keys: readonly string[]): boolean {
  let cursor = root;
  let value: unknown = root.base ?? orDefault(resolve(root), root.shape) ?? {};
  for (const key of keys) {
    const start = orDefault(value, cursor.shape);
    const isThere = start === undefined ? isRequiredObject(cursor.shape) : isContainer(start);
    const isOfOtherBranch =
      cursor.shape?.options &&
      !childShape(cursor.shape, key, orDefault(resolve(cursor), cursor.shape));
    if (!isThere || isOfOtherBranch) return true;
    cursor = descend(cursor, key);
    value = cursor.entry ? (cursor.base ?? resolve(cursor)) : pick(start, key);
  }
  return value === undefined;
}

/** Record keys come and go without end, so one that can never hide anything leaves no trace. */
function needsClearedEntry(cursor: Cursor): boolean {
  const parent = cursor.parent?.entry;
  if (!parent || parent.isList) return true;
  if (parent.mode === "replaced") return false;
  // A last key is what `reset` takes its parent back by.
  const isLastKey = parent.children?.size === 1;
  const mayHide = !!cursor.written?.hasSourceBeneath || cursor.beneath !== undefined;
  return mayHide || isLastKey || isDeclared(cursor);
}

export function isDeclared({ parent, key }: Cursor): boolean {
  return !!parent?.shape && declaredKeys(parent.shape).includes(key);
}

/** A cursor's entry, made ready to take `key`. */
function withChildren(cursor: Cursor, key: string): Entry {
  const { mode, value } = cursor.entry as Entry;
  if (isContainer(value)) return expanded(cursor.entry as Entry);
  // A key written under `null` must not bring back what the `null` hid.
  const entry = createEntry(mode === "replaced" ? "cleared" : mode, value);
  const start = startingPoint({ ...cursor, entry });
  // Arrays replace each other, so writing one item makes all of them written.
  if (Array.isArray(start) && mode === "merged") return copiedEntry(start);
  const items = startingItems(start, cursor.shape, key);
  return { ...expanded(createEntry(entry.mode, items ?? {})), value };
}

/** The items to start from, if `key` goes into an array. Where the schema does not say, only a first key of 0 does. */
export function startingItems(
  start: unknown,
  shape: Shape | undefined,
  key: string,
): unknown[] | undefined {
  if (isContainer(start)) return Array.isArray(start) ? start : undefined;
  if (shape?.kind === "tuple") {
    // A tuple has its places from the start, so that a draft can fill them one by one.
    return (shape.keys ?? []).filter((at) => !shape.child?.(at)?.optional).map(() => undefined);
  }
  const isRecord = shape && branchesOf(shape).some(({ kind }) => kind === "record");
  return isListShape(shape) || (key === "0" && !isRecord) ? [] : undefined;
}

/** Changes an entry in place, as plans point at it. */
export function overwrite(entry: Entry, next: Entry, undo: Undo): void {
  const old = { ...entry };
  undo.push(() => Object.assign(entry, old));
  Object.assign(entry, next);
}

/** Gives a cursor another entry, or none. Its parent must have children. */
export function putChild(cursor: Cursor, entry: Entry | undefined, undo: Undo): void {
  const { key, entry: old } = cursor;
  const children = cursor.parent?.entry?.children as Map<string, Entry>;
  const put = (child: Entry | undefined): unknown =>
    child ? children.set(key, child) : children.delete(key);
  undo.push(() => put(old));
  put(entry);
  cursor.entry = entry;
  refresh(cursor);
}
