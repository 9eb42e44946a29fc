import { isContainer, isPlain, pick } from "../data/containers.ts";

/**
 * How an entry meets what lies beneath it.
 *
 * - `merged`: its keys lie over those beneath, or over the default where nothing is beneath.
 * - `replaced`: it is the whole value. Nothing beneath shows, and no default.
 * - `cleared`: it hides the lower layers. Keys written into it later lie over the default.
 * - `restored`: it shows the lower layers again, inside a parent that hides them.
 * - `appended`: its items follow those beneath.
 */
export type Mode = "merged" | "replaced" | "cleared" | "restored" | "appended";

/** What one layer says at one path. */
export interface Entry {
  mode: Mode;
  /** Its value, until it has `children`. A holder stays, and so does the `null` or the like of a cleared entry. */
  value: unknown;
  /** Its keys, once one of them has to be told apart from the rest. */
  children: Map<string, Entry> | undefined;
  /** The children are all the items of an array. Arrays never merge. */
  isList: boolean;
}

export function createEntry(mode: Mode, value?: unknown): Entry {
  return { mode, value, children: undefined, isList: false };
}

/** The mode of a value that has none of its own: objects merge, unless their parent is whole. */
export function usualMode(parent: Entry | undefined, value: unknown): Mode {
  const isWhole = !isPlain(value) || parent?.mode === "replaced" || parent?.isList;
  return isWhole ? "replaced" : "merged";
}

export function entryKeys({ children, value }: Entry): Iterable<string> {
  return children?.keys() ?? (isContainer(value) ? Object.keys(value) : []);
}

export function childEntry(parent: Entry, key: string): Entry | undefined {
  if (parent.children) return parent.children.get(key);
  const value = pick(parent.value, key);
  return value === undefined ? undefined : createEntry(usualMode(parent, value), value);
}

/** The same entry, with a child for each key of its value. */
export function expanded(entry: Entry): Entry {
  const { mode, value } = entry;
  const children = new Map<string, Entry>();
  const result: Entry = { mode, value: undefined, children, isList: Array.isArray(value) };
  for (const [key, item] of Object.entries(value as object)) {
    children.set(key, createEntry(usualMode(result, item), item));
  }
  return result;
}

/** A lower value as a written one, taken apart as it will be when a store gives it back. */
export function copiedEntry(value: unknown): Entry {
  if (!isContainer(value)) return createEntry("replaced", value);
  const entry = expanded(createEntry("replaced", value));
  for (const [key, item] of Object.entries(value)) entry.children?.set(key, copiedEntry(item));
  return entry;
}

/** What an entry itself holds, with nothing from beneath it. */
export function ownValue(entry: Entry | undefined): unknown {
  if (!entry?.children) return entry?.value;
  const result = (entry.isList ? [] : {}) as Record<string, unknown>;
  for (const [key, child] of entry.children) {
    const item = ownValue(child);
    if (item !== undefined || entry.isList) result[key] = item;
  }
  return result;
}

/** Values are never changed in place, so only the entries are copied. */
export function copyEntry({ mode, value, children, isList }: Entry): Entry {
  if (!children) return createEntry(mode, value);
  const copies = new Map<string, Entry>();
  for (const [key, child] of children) copies.set(key, copyEntry(child));
  return { mode, value, children: copies, isList };
}
