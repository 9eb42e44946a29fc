import { pick, valueAt } from "../data/containers.ts";
import { defaultInput } from "../schema/defaults.ts";
import { type Cursor, containerFor, descend, type Patch, resolve } from "./patch.ts";

/** Steps that take an edit back, oldest first. */
export type Undo = (() => void)[];

const EMPTY: Patch = { mode: undefined, value: undefined, children: undefined };

/** Writes `value` at `keys` into the patch under `root`. Returns the patch that holds it. */
export function setInPatch(
  root: Cursor,
  keys: readonly string[],
  value: unknown,
  undo: Undo,
): Patch {
  return change(open(root, keys, undo), { mode: "set", value, children: undefined }, undo);
}

/** Drops what was written at and under `keys`. */
export function resetInPatch(root: Cursor, keys: readonly string[], undo: Undo): void {
  const trail = [root];
  for (const key of keys) trail.push(descend(trail.at(-1) as Cursor, key));
  const { patch } = trail.pop() as Cursor;
  const parent = trail.at(-1);
  const key = keys.at(-1) as string;
  const depth = trail.findLastIndex((cursor) => cursor.patch?.mode);
  const above = trail[depth]?.patch;
  if (parent && above?.mode === "set") {
    // Inside a value that was written whole, dropping the patch would show that value.
    const lower = hasLower(trail, keys);
    const written = valueAt(above.value, keys.slice(depth, -1));
    if (!lower && Array.isArray(written)) {
      const rest = (resolve(parent) as unknown[]).filter((_, index) => `${index}` !== key);
      setInPatch(root, keys.slice(0, -1), rest, undo);
      return;
    }
    if (lower || pick(written, key) !== undefined) {
      change(open(root, keys, undo), { ...EMPTY, mode: "reset" }, undo);
      return;
    }
  }
  if (!patch) return;
  change(patch, EMPTY, undo);
  prune(trail, keys, undo);
}

function hasLower(trail: Cursor[], keys: readonly string[]): boolean {
  const beneath = keys.reduce(
    (lower, key, depth) =>
      pick(lower === undefined ? defaultInput(trail[depth]?.shape) : lower, key),
    trail[0]?.lower,
  );
  return beneath !== undefined;
}

/** Makes the patches along `keys`. */
function open(root: Cursor, keys: readonly string[], undo: Undo): Patch {
  let cursor = root;
  for (const key of keys) {
    const patch = cursor.patch as Patch;
    const value = containerFor(cursor.value, cursor.shape, key);
    // Arrays replace each other, so writing one item makes the whole array a written value.
    if (Array.isArray(value) && patch.value !== value) change(patch, { mode: "set", value }, undo);
    patch.children ??= new Map();
    const { children } = patch;
    if (!children.has(key)) {
      children.set(key, { ...EMPTY });
      undo.push(() => children.delete(key));
    }
    cursor = descend({ ...cursor, value }, key);
  }
  return cursor.patch as Patch;
}

/** An empty patch would keep an optional parent present. */
function prune(trail: Cursor[], keys: readonly string[], undo: Undo): void {
  for (let depth = trail.length - 1; depth >= 0; depth--) {
    const key = keys[depth] as string;
    const children = trail[depth]?.patch?.children as Map<string, Patch>;
    const child = children.get(key) as Patch;
    if (child.mode || child.children?.size) return;
    if (Array.isArray(trail[depth]?.value)) {
      // An item stays, as dropping it would move the ones after it.
      change(child, { mode: "set", value: trail[depth + 1]?.value }, undo);
      return;
    }
    children.delete(key);
    undo.push(() => children.set(key, child));
  }
}

function change(patch: Patch, fields: Patch, undo: Undo): Patch {
  const { mode, value, children } = patch;
  undo.push(() => Object.assign(patch, { mode, value, children }));
  return Object.assign(patch, fields);
}
