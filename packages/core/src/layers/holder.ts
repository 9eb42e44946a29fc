// A holder brings its own rule for arrays, so a config with no sources or overrides need not bundle it.
import type { Container } from "../data/containers.ts";
import { isIndex } from "../data/keys.ts";
import { isListShape } from "../schema/navigate.ts";
import { type Entry, entryKeys, expanded } from "./entry.ts";
import { type Cursor, HOLDER, type Holder, MOST_GAPS } from "./resolve.ts";

/**
 * An object that exists only to hold a variable or a flag, and so changes nothing but its leaf.
 * Over an array its keys change single items.
 */
export function createHolder(entries: Container = {}): Container {
  return Object.defineProperty(entries, HOLDER, {
    value: itemsToChange satisfies Holder[typeof HOLDER],
  });
}

export function isHolder(value: unknown): boolean {
  return typeof value === "object" && value !== null && HOLDER in value;
}

/** As `expanded`, but a holder stays beside its children, as its rule still applies to them. */
export function expandedKeepingHolder(entry: Entry): Entry {
  return { ...expanded(entry), value: isHolder(entry.value) ? entry.value : undefined };
}

function itemsToChange({ entry, shape }: Cursor, start: unknown): Container | undefined {
  if (!Array.isArray(start) && !isListShape(shape)) return undefined;
  const items = (Array.isArray(start) ? start : []) as Container & unknown[];
  const keys = [...entryKeys(entry as Entry)];
  const limit = items.length + keys.length + MOST_GAPS;
  return keys.every((key) => isIndex(key) && Number(key) < limit) ? items : undefined;
}
