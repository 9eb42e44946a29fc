import { isContainer, isPlain, pick } from "../data/containers.ts";
import { equal } from "../data/equal.ts";
import { isRequiredObject } from "../schema/navigate.ts";
import {
  type Edit,
  isDeclared,
  overwrite,
  putChild,
  rollBack,
  startingItems,
  type Undo,
} from "./edit.ts";
import { copiedEntry, createEntry, type Entry, expanded } from "./entry.ts";
import {
  type Cursor,
  cursorAt,
  descend,
  hidesLower,
  lowerAt,
  orDefault,
  refresh,
  resolve,
  startingPoint,
} from "./resolve.ts";

/** Drops what was written at and under `keys`, so that the lower layers show there. */
export const resetEntry: Edit = (root, keys, undo) => {
  const steps = undo.length;
  let cursor = root;
  for (const key of keys) {
    if (!cursor.entry && isLeftOutButShown(cursor) && lowerAt(cursorAt(root, keys)) !== undefined)
      putChild(cursor, createEntry("merged", {}), undo);
    const { entry } = cursor;
    if (entry && !entry.children && isContainer(entry.value))
      overwrite(entry, expanded(entry), undo);
    // Nothing was written here, or the parent stands as `null` or cleared.
    if (!entry?.children) return rollBack(undo, steps);
    cursor = descend(refresh(cursor), key);
  }
  const { parent, entry } = cursor;
  if (!parent) overwrite(entry as Entry, createEntry("merged"), undo);
  else if (parent.entry?.isList) resetItem(cursor, parent, undo);
  else resetKey(cursor, parent, undo);
  if (entry) prune(parent, undo);
};

/** An object that a write above it left out, and that the schema shows all the same. */
function isLeftOutButShown(cursor: Cursor): boolean {
  const { entry, parent, shape, beneath } = cursor;
  const isLeftOut = !entry || entry.mode === "merged";
  if (!isLeftOut || !parent || !hidesLower(parent) || isInList(parent)) return false;
  const hasSibling = (parent.entry?.children?.size ?? 0) > (entry ? 1 : 0);
  const parentStays = hasSibling || parent.entry?.mode === "replaced" || isLeftOutButShown(parent);
  if (!parentStays) return false;
  if (beneath !== undefined) return isPlain(beneath);
  const isAlwaysThere = isRequiredObject(shape) || isPlain(startingPoint(cursor));
  return isAlwaysThere && isDeclared(cursor) && !parent.shape?.options;
}

function resetItem(item: Cursor, list: Cursor, undo: Undo): void {
  const entry = list.entry as Entry;
  const lower = valueToCopy(item);
  if (!item.entry) {
    // An array has no gaps, so only the item just past its end can come back.
    const isNext = Number(item.key) === entry.children?.size;
    if (lower !== undefined && isNext) putChild(item, copiedEntry(lower), undo);
  } else if (lower !== undefined) {
    putChild(item, copiedEntry(lower), undo);
  } else {
    const rest = [...(entry.children ?? [])].filter(([key]) => key !== item.key);
    const moved = (key: string): string => (+key > +item.key ? String(+key - 1) : key);
    const children = new Map(rest.map(([key, child]) => [moved(key), child]));
    overwrite(entry, { ...entry, children }, undo);
  }
}

function resetKey(cursor: Cursor, parent: Cursor, undo: Undo): void {
  const old = cursor.entry;
  if (old?.mode === "restored" && !old.children) return;
  putChild(cursor, undefined, undo);
  if (!hidesLower(parent) || (isLeftOver(parent) && !isLeftOutButShown(parent))) return;

  if (isInList(parent)) {
    const lower = valueToCopy(cursor);
    // An array is saved whole, so it holds a copy of the lower value and does not follow it.
    const isHidden = lower !== undefined && !equal(lower, cursor.beneath);
    if (isHidden) putChild(cursor, copiedEntry(lower), undo);
    return;
  }
  const lower = lowerAt(cursor);
  const mayGainLower = old && parent.entry?.mode === "replaced" && isDeclared(cursor);
  if (lower !== undefined || mayGainLower) putChild(cursor, createEntry("restored"), undo);
}

/** As `lowerAt`, but an array under a cleared entry goes back to what it was made from. */
function valueToCopy(cursor: Cursor): unknown {
  const { parent, key } = cursor;
  if (!parent) return cursor.beneath;
  const mode = parent.entry?.mode;
  if (mode === "cleared" || mode === "restored") return pick(startingPoint(parent), key);
  return pick(orDefault(valueToCopy(parent), parent.shape), key);
}

function isInList({ entry, parent }: Cursor): boolean {
  return !!entry?.isList || (!!parent && isInList(parent));
}

/** Whether an entry has come to say nothing that would not show without it. */
function isLeftOver(cursor: Cursor): boolean {
  const { mode, children, isList } = cursor.entry as Entry;
  if (!isList) return mode !== "replaced" && !children?.size;
  if (mode !== "replaced") {
    return equal(resolve(cursor), startingItems(startingPoint(cursor), cursor.shape, "0"));
  }
  const isItem = cursor.parent?.entry?.isList;
  return !isItem && equal(resolve(cursor), startingPoint({ ...cursor, entry: undefined }));
}

/** Takes back the parents that a write made, as they would keep an optional section present. */
function prune(start: Cursor | undefined, undo: Undo): void {
  for (let cursor = start; cursor; cursor = cursor.parent) {
    if (!isLeftOver(cursor)) continue;
    const entry = cursor.entry as Entry;
    const keepsMode = entry.mode === "cleared" || entry.mode === "restored";
    if (keepsMode) overwrite(entry, createEntry(entry.mode, entry.value), undo);
    else if (!cursor.parent) overwrite(entry, createEntry("merged"), undo);
    else if (!hasItemAfter(cursor)) putChild(cursor, undefined, undo);
  }
}

/** Such an item stays, as dropping it would move the next. */
function hasItemAfter({ parent, key }: Cursor): boolean {
  return !!parent?.entry?.isList && !!parent.entry.children?.has(String(Number(key) + 1));
}
