import { type Container, copyToFreeze, isPlain, pick } from "./containers.ts";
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

/** It is copied only once it turns out to hold an object or to have changed. */
function snapshotOfObject(next: Container, previous: Container | undefined): unknown {
  let result: Container | undefined;
  let sameKeys = 0;
  let allKeys = 0;
  for (const key in next) {
    let item = next[key];
    if (typeof item === "object" && Object.hasOwn(next, key)) {
      item = snapshot(item, pick(previous, key));
      result ??= copyToFreeze(next);
      result[key] = item;
    }
    if (previous && holds(previous, key, item)) sameKeys++;
    allKeys++;
  }
  const isSame = previous && sameKeys === allKeys && Object.keys(previous).length === allKeys;
  return isSame ? previous : Object.freeze(result ?? copyToFreeze(next));
}

function holds(object: Container, key: string, item: unknown): boolean {
  return Object.is(object[key], item) && (item !== undefined || Object.hasOwn(object, key));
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
