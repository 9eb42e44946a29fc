/** A path as a list. Array indexes are numbers wherever users see them. */
export type Keys = readonly (string | number)[];

/** A plain object or an array. Every other value is a leaf. */
export type Container = Record<string, unknown>;

export function isPlain(value: unknown): value is Container {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // The last test admits objects from another realm, such as a `vm` context.
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

export function isContainer(value: unknown): value is Container {
  return Array.isArray(value) || isPlain(value);
}

/** The name of a built-in class, also for an instance from another realm. A subclass gives `undefined`. */
export function builtInClassOf(value: unknown): string | undefined {
  if (typeof value !== "object" || value === null) return undefined;
  const tag = Object.prototype.toString.call(value).slice(8, -1);
  const isDirect = value.constructor?.name === tag || value.constructor === Date;
  return isDirect ? tag : undefined;
}

export function shallowCopy(value: Container): Container {
  return (Array.isArray(value) ? [...value] : { ...value }) as Container;
}

/** Reads own keys only, so that `constructor` and `__proto__` never reach a prototype. */
export function pick(value: unknown, key: string | number): unknown {
  return isContainer(value) && Object.hasOwn(value, key) ? value[key] : undefined;
}

export function valueAt(value: unknown, keys: Keys): unknown {
  return keys.reduce(pick, value);
}

/** The path of the first list on the way to `keys`, or else `keys`. A list is stored as one value. */
export function upToList<Key extends string | number>(keys: readonly Key[], data: unknown): Key[] {
  const depth = keys.findIndex((_, end) => Array.isArray(valueAt(data, keys.slice(0, end))));
  return keys.slice(0, depth < 0 ? keys.length : depth);
}

/** A copy of `data` with `value` at `keys`, or with nothing there if it is `undefined`. */
export function withValue(data: unknown, keys: Keys, value: unknown): unknown {
  return withValues(data, [[keys, value]]);
}

/** The same for many paths. Each container is copied once, and not once for each path in it. */
export function withValues(data: unknown, edits: Iterable<readonly [Keys, unknown]>): unknown {
  const copies = new Set<unknown>();
  const put = (old: unknown, [key, ...rest]: Keys, value: unknown): unknown => {
    if (key === undefined) return value;
    if (value === undefined && !isContainer(old)) return old;
    let result = old as Container;
    if (!copies.has(old)) result = isContainer(old) ? shallowCopy(old) : {};
    copies.add(result);
    const item = put(pick(old, key), rest, value);
    if (item === undefined) delete result[key];
    else if (key !== "__proto__") result[key] = item;
    return result;
  };
  let result = data;
  for (const [keys, value] of edits) result = put(result, keys, value);
  return result;
}

/** Every value at or under `value` that is no container. */
export function leavesOf(value: unknown): unknown[] {
  return isContainer(value) ? Object.values(value).flatMap(leavesOf) : [value];
}

/** Gives `value` itself if nothing changes. */
export function mapEntries(
  value: Container,
  convert: (item: unknown, key: string) => [string, unknown],
): unknown {
  let isSame = true;
  const entries = Object.keys(value).map((key) => {
    const item = value[key];
    const entry = convert(item, key);
    isSame &&= entry[0] === key && Object.is(entry[1], item);
    return entry;
  });
  if (isSame) return value;
  return isPlain(value) ? Object.fromEntries(entries) : entries.map(([, item]) => item);
}

/** The keys of two values, each once. A leaf has none. */
export function keysOfBoth(a: unknown, b: unknown): string[] {
  const second = isContainer(b) ? Object.keys(b) : [];
  if (!isContainer(a)) return second;
  return [...Object.keys(a), ...second.filter((key) => !Object.hasOwn(a, key))];
}
