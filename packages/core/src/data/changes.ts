import { isPlain, pick } from "./containers.ts";
import { equal } from "./equal.ts";
import type { Keys } from "./keys.ts";

/** Adds to `found` the deepest paths at which two values differ. An array counts as one value. */
export function changedPaths(before: unknown, after: unknown, keys: Keys, found: Keys[]): void {
  if (!isPlain(before) || !isPlain(after)) {
    if (!equal(before, after)) found.push(keys);
    return;
  }
  const visit = (key: string): void => {
    const old = pick(before, key);
    const value = pick(after, key);
    if (!Object.is(old, value)) changedPaths(old, value, [...keys, key], found);
  };
  for (const key of Object.keys(before)) visit(key);
  for (const key of Object.keys(after)) {
    if (!Object.hasOwn(before, key)) visit(key);
  }
}
