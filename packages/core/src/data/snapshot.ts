import { type Container, copyToFreeze, isPlain } from "./containers.ts";
import { copy } from "./copy.ts";
import { equal } from "./equal.ts";

/**
 * A deeply frozen copy of `next` that reuses every part of `previous` that is equal, so that
 * identity alone tells what changed. It always copies: a library may return the object it was given.
 */
export function snapshot(next: unknown, previous?: unknown): unknown {
  if (typeof next !== "object" || next === null) return next;
  if (Array.isArray(next))
    return snapshotOfArray(next, Array.isArray(previous) ? previous : undefined);
  if (isPlain(next)) return snapshotOfObject(next, isPlain(previous) ? previous : undefined);
  return equal(previous, next) ? previous : seal(next);
}

function snapshotOfArray(next: unknown[], previous: unknown[] | undefined): unknown {
  const result = [...next];
  let isSame = previous?.length === result.length;
  for (let index = 0; index < result.length; index++) {
    const old = previous?.[index];
    result[index] = snapshot(result[index], old);
    isSame &&= Object.is(result[index], old);
  }
  return isSame ? previous : Object.freeze(result);
}

function snapshotOfObject(next: Container, previous: Container | undefined): unknown {
  if (previous && hasSameValues(next, previous)) return previous;
  const result = copyToFreeze(next);
  let hasObjects = false;
  for (const key in result) {
    const item = result[key];
    if (typeof item !== "object" || !Object.hasOwn(result, key)) continue;
    const old = previous && Object.hasOwn(previous, key) ? previous[key] : undefined;
    result[key] = snapshot(item, old);
    hasObjects = true;
  }
  const isSame = hasObjects && previous && hasSameValues(result, previous);
  return isSame ? previous : Object.freeze(result);
}

function hasSameValues(a: Container, b: Container): boolean {
  let count = 0;
  for (const key in a) {
    const value = a[key];
    if (!Object.is(value, b[key]) || (value === undefined && !Object.hasOwn(b, key))) return false;
    count++;
  }
  return count === Object.keys(b).length;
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
