import {
  type Container,
  createHolder,
  isIndex,
  isPlain,
  type Keys,
  pathId,
  pick,
} from "@valiconf/core/loader";

/** The paths above `keys`, from the root down. */
export function parentsOf(keys: Keys): Keys[] {
  return keys.map((_, end) => keys.slice(0, end));
}

/** Tells whether a path is one of `paths`, or lies above or under one, however many they are. */
export function overlapsAny(paths: readonly Keys[]): (keys: Keys) => boolean {
  const own = new Set(paths.map(pathId));
  const above = new Set(paths.flatMap(parentsOf).map(pathId));
  return (keys) =>
    above.has(pathId(keys)) || [keys, ...parentsOf(keys)].some((path) => own.has(pathId(path)));
}

/** Changes `data` in place. Keys are defined and not assigned, so none can reach a prototype. */
export function putAt(data: unknown, keys: Keys, given: unknown): void {
  let parent = data as Container;
  for (const [depth, key] of keys.entries()) {
    const present = pick(parent, key);
    const next = keys[depth + 1];
    // A list has only items: any other key would be its `length`, or be lost.
    const takesNext = isPlain(present) || (Array.isArray(present) && isIndex(next ?? ""));
    const value = next === undefined ? given : takesNext ? present : createHolder();
    const attributes = { enumerable: true, writable: true, configurable: true };
    if (Object.hasOwn(parent, key)) parent[key] = value;
    else Object.defineProperty(parent, key, { value, ...attributes });
    parent = value as Container;
  }
}
