import { isPlain, keysOfBoth, pick } from "./containers.ts";
import { equal } from "./equal.ts";
import { extendPath } from "./keys.ts";

/** Adds to `found` the deepest paths at which two values differ. An array counts as one value. */
export function changedPaths(before: unknown, after: unknown, path: string, found: string[]): void {
  if (Object.is(before, after)) return;
  if (!isPlain(before) || !isPlain(after)) {
    if (!equal(before, after)) found.push(path);
    return;
  }
  for (const key of keysOfBoth(before, after)) {
    changedPaths(pick(before, key), pick(after, key), extendPath(path, key), found);
  }
}
