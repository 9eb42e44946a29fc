import { isPlain, pick } from "./containers.ts";
import { equal } from "./equal.ts";
import { extendPath } from "./keys.ts";

/** Adds to `found` the deepest paths at which two values differ. An array counts as one value. */
export function changedPaths(before: unknown, after: unknown, path: string, found: string[]): void {
  if (!isPlain(before) || !isPlain(after)) {
    if (!equal(before, after)) found.push(path);
    return;
  }
  for (const key of Object.keys(before)) {
    const old = before[key];
    if (!Object.is(old, after[key]))
      changedPaths(old, pick(after, key), extendPath(path, key), found);
  }
  for (const key of Object.keys(after)) {
    if (!Object.hasOwn(before, key))
      changedPaths(undefined, after[key], extendPath(path, key), found);
  }
}
