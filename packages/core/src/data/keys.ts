import { type Keys, pick } from "./containers.ts";

export type { Keys };

const INDEX = /^(0|[1-9]\d*)$/;
const NAME = /^[\p{L}\p{N}_$@/:-]+$/u;

export function isIndex(key: string | number): boolean {
  return INDEX.test(key as string);
}

export function startsWith(keys: Keys, prefix: Keys): boolean {
  return prefix.every((key, depth) => depth < keys.length && String(key) === String(keys[depth]));
}

/** Whether one path is the other, or lies under it. */
export function overlaps(a: Keys, b: Keys): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

/** A path as a key for a `Map`. The index `0` and the key `"0"` give the same one, but not the root and `[""]`. */
export function pathId(keys: readonly PropertyKey[]): string {
  return keys.map((key) => `${String(key)}\0`).join("");
}

interface Step {
  parent: Step | undefined;
  key: string;
}

/** The path of a cell or a cursor. */
export function keysOf(last: Step): string[] {
  const keys: string[] = [];
  for (let at = last; at.parent; at = at.parent) keys.push(at.key);
  return keys.reverse();
}

/** Only the data can tell `ports[80]` from the record key in `ports.80`. */
export function withIndexes(keys: Keys, data: unknown): Keys {
  let value = data;
  return keys.map((key) => {
    const typed = Array.isArray(value) && isIndex(key) ? Number(key) : String(key);
    value = pick(value, key);
    return typed;
  });
}

/** `server.port`, `hosts[0]`, `domains["a.example"]`. */
export function formatPath(keys: Keys): string {
  return keys.reduce(extendPath, "");
}

export function extendPath(path: string, key: string | number): string {
  const isName = typeof key === "string" && NAME.test(key);
  if (!isName) return `${path}[${JSON.stringify(key)}]`;
  return path ? `${path}.${key}` : key;
}

/** Reads what `formatPath` writes, and `hosts.0` too. */
export function parsePath(path: string | Keys): string[] {
  if (typeof path !== "string") return path.map(String);
  return (path.match(/\["(?:\\.|[^"\\])*"\]|[^.[\]]+/g) ?? []).map((part) =>
    part[0] === "[" ? JSON.parse(part)[0] : part,
  );
}
