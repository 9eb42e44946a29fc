import {
  type Container,
  createHolder,
  isIndex,
  isPlain,
  type Keys,
  pick,
} from "@valiconf/core/loader";

/** Changes `data` in place. Keys are defined and not assigned, so none can reach a prototype. */
export function putAt(data: unknown, keys: Keys, given: unknown): void {
  let parent = data as Container;
  for (const [depth, key] of keys.entries()) {
    const present = pick(parent, key);
    const next = keys[depth + 1];
    // A list has only items: any other key would be its `length`, or be lost.
    const takesNext = isPlain(present) || (Array.isArray(present) && isIndex(next ?? ""));
    const value = next === undefined ? given : takesNext ? present : createHolder();
    if (Object.hasOwn(parent, key)) parent[key] = value;
    else
      Object.defineProperty(parent, key, {
        value,
        enumerable: true,
        writable: true,
        configurable: true,
      });
    parent = value as Container;
  }
}
