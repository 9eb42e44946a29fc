import { copyToFreeze, isContainer } from "./containers.ts";
import { copy } from "./copy.ts";
import { equal } from "./equal.ts";

/**
 * A deeply frozen copy of `next` that reuses every part of `previous` that is equal, so that
 * identity alone tells what changed. It always copies: a library may return the object it was given.
 */
export function snapshot(next: unknown, previous?: unknown): unknown {
  if (typeof next !== "object" || next === null) return next;
  if (!isContainer(next)) return equal(previous, next) ? previous : seal(next);
  const before =
    isContainer(previous) && Array.isArray(previous) === Array.isArray(next) && previous;
  const result = copyToFreeze(next);
  let same = before && Object.keys(before).length === Object.keys(result).length;
  for (const key in result) {
    let item = result[key];
    if (!same && typeof item !== "object") continue;
    if (!Object.hasOwn(result, key)) continue;
    const known = before && Object.hasOwn(before, key);
    const old = known ? before[key] : undefined;
    if (typeof item === "object") result[key] = item = snapshot(item, old);
    same &&= known && Object.is(item, old);
  }
  return same ? previous : Object.freeze(result);
}

/** `Object.freeze` does not stop `date.setTime()` or `map.clear()`, so the mutators are shadowed. */
function seal(leaf: object): object {
  const result = copy(leaf) as object;
  if (result === leaf) return leaf;
  if (result instanceof Map) for (const [key, item] of result) result.set(key, snapshot(item));
  for (const target of result instanceof URL ? [result.searchParams, result] : [result]) {
    const members = Object.getOwnPropertyDescriptors(Object.getPrototypeOf(target));
    for (const [name, { get, set }] of Object.entries(members)) {
      if (set) Object.defineProperty(target, name, { get, set: refuse });
      else if (/^(set|add|append|delete|clear|sort|getOrInsert)/.test(name)) {
        Object.defineProperty(target, name, { value: refuse });
      }
    }
  }
  return result;
}

function refuse(): never {
  throw new TypeError("Config values are frozen: change a copy and pass it to set()");
}
