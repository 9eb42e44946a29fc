import { types } from "node:util";
import { runInThisContext } from "node:vm";
import { isContainer, shallowCopy } from "@valiconf/core/loader";

/**
 * A script runs in Node's main realm. Where the program has a realm of its own, as under Jest, the
 * script's Date is no `instanceof Date` to a schema, so its built-in values are made again.
 */
export function inThisRealm(value: unknown): unknown {
  return runInThisContext("Object") === Object ? value : remake(value, new Map());
}

/** `made` keeps a cycle a cycle, for the loader to report. */
function remake(value: unknown, made: Map<unknown, unknown>): unknown {
  if (made.has(value)) return made.get(value);
  if (types.isDate(value)) return new Date(value.getTime());
  if (types.isRegExp(value)) return new RegExp(value.source, value.flags);
  if (types.isMap(value)) {
    const map = new Map();
    made.set(value, map);
    for (const [key, item] of value) map.set(remake(key, made), remake(item, made));
    return map;
  }
  if (types.isSet(value)) {
    const set = new Set();
    made.set(value, set);
    for (const item of value) set.add(remake(item, made));
    return set;
  }
  if (!isContainer(value)) return value;
  // Spreading makes `__proto__` an own key, so assigning to it below changes no prototype.
  const container = shallowCopy(value);
  made.set(value, container);
  for (const [key, item] of Object.entries(container)) {
    Reflect.set(container, key, remake(item, made));
  }
  return container;
}
