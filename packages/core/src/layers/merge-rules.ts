import { isPlain } from "../data/containers.ts";
import type { Shape } from "../schema/shape.ts";
import { createEntry, type Entry, usualMode } from "./entry.ts";
import { expandedKeepingHolder, isHolder } from "./holder.ts";
import { resolve, rootCursor } from "./resolve.ts";

export type MergeRule = "replace" | "append";

/** Each rule with what is left of its path, in which `*` matches one key. */
export type MergeRules = readonly (readonly [path: readonly string[], rule: MergeRule])[];

/** A source's data as an entry, with the modes that the `merge` option asks for. */
export function entryOf(data: unknown, rules: MergeRules = []): Entry {
  if (data === undefined) return createEntry("merged");
  const rule = rules.findLast(([path]) => !path.length)?.[1];
  const entry = createEntry(usualMode(undefined, data), data);
  if (rule === "append" && Array.isArray(data)) entry.mode = "appended";
  if (rule === "replace" && entry.mode === "merged" && !isHolder(data)) entry.mode = "replaced";
  if (!rules.length || !isPlain(data) || entry.mode === "replaced") return entry;

  const result = expandedKeepingHolder(entry);
  for (const [key, item] of Object.entries(data)) {
    result.children?.set(key, entryOf(item, rulesUnder(rules, key)));
  }
  return result;
}

function rulesUnder(rules: MergeRules, key: string): MergeRules {
  const matching = rules.filter(([path]) => path[0] === "*" || path[0] === key);
  return matching.map(([path, rule]) => [path.slice(1), rule]);
}

/** `data` over `lower`, by the usual rules. It changes neither, and may share parts with both. */
export function merge(lower: unknown, data: unknown, shape: Shape): unknown {
  return resolve(rootCursor(entryOf(data), lower, shape));
}
