import { type Container, isContainer, isPlain, pick, shallowCopy } from "./containers.ts";
import { copy } from "./copy.ts";
import { equal } from "./equal.ts";

/**
 * A deeply frozen copy of `next` that reuses every part of `previous` that is equal, so that
 * identity alone tells what changed. It copies all else: a library may return the object it was given.
 */
export function snapshot(next: unknown, previous?: unknown): unknown {
  if (typeof next !== "object" || next === null || next === previous) return next;
  if (!isContainer(next)) return equal(previous, next) ? previous : seal(next);

  const result = shallowCopy(next);
  const keys = Object.keys(result);
  const isSameKind = Array.isArray(next) ? Array.isArray(previous) : isPlain(previous);
  let isSame = isSameKind && Object.keys(previous as Container).length === keys.length;
  for (const key of keys) {
    const old = pick(previous, key);
    result[key] = snapshot(result[key], old);
    isSame &&= Object.is(result[key], old) && Object.hasOwn(previous as Container, key);
  }
  return isSame ? previous : Object.freeze(result);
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
  throw new TypeError("Config values are frozen: set a changed copy");
}
