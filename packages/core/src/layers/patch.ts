import { type Container, isContainer, pick, shallowCopy } from "../data/containers.ts";
import type { Keys } from "../paths/keys.ts";
import { defaultInput } from "../schema/defaults.ts";
import { branchesOf, childShape, isListShape } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";

/**
 * The written layer: a tree of changes over the layers below. Values are never changed in place, so
 * a write costs the depth of its path, and `reset` can always find what lay beneath.
 */
export interface Patch {
  /**
   * `set` replaces what is below with `value`, even with `undefined`. `reset` shows the lower
   * layers again inside an ancestor that was set.
   */
  mode?: "set" | "reset";
  value?: unknown;
  children?: Map<string, Patch>;
}

/** One position in the merged input, found without building any of it. */
export interface Cursor {
  patch: Patch | undefined;
  shape: Shape | undefined;
  /** The input here, before the patch's children apply. */
  value: unknown;
  /** What the lower layers say here. */
  lower: unknown;
}

export function cursorOn(
  patch: Patch | undefined,
  shape: Shape | undefined,
  lower: unknown,
  inherited: unknown,
): Cursor {
  const own = patch?.mode === "set" ? patch.value : patch?.mode ? lower : inherited;
  // A write under an object that came from a default keeps the rest of that default.
  const value = patch?.children?.size ? containerFor(own, shape) : own;
  return { patch, shape, value, lower };
}

/** What a write goes into. Where the schema does not say, only a first key of 0 makes an array. */
export function containerFor(
  value: unknown,
  shape: Shape | undefined,
  firstKey?: string,
): Container {
  const start = value === undefined ? defaultInput(shape) : value;
  if (isContainer(start)) return start;
  const kinds = shape ? branchesOf(shape).map(({ kind }) => kind) : [];
  const isList = isListShape(shape) || (firstKey === "0" && !kinds.includes("record"));
  // A tuple has its places from the start, so that a draft can fill them one by one.
  const places =
    shape?.kind === "tuple" ? shape.keys?.filter((key) => !shape.child?.(key)?.optional) : [];
  return (isList ? Array.from(places ?? [], () => undefined) : {}) as Container;
}

export function descend({ patch, shape, value, lower }: Cursor, key: string | number): Cursor {
  const next = patch?.children?.get(String(key));
  // Only a patch can ask for what lies beneath, and a default may be costly to make.
  const beneath = next && pick(lower === undefined ? defaultInput(shape) : lower, key);
  return cursorOn(next, childShape(shape, key), beneath, pick(value, key));
}

export function cursorAt(root: Cursor, keys: Keys): Cursor {
  return keys.reduce(descend, root);
}

/** The merged input at a cursor. It shares parts with the layers: copy it before handing it out. */
export function resolve(cursor: Cursor): unknown {
  const children = cursor.patch?.children;
  if (!children?.size) return cursor.value;
  const result = shallowCopy(cursor.value as Container);
  for (const key of children.keys()) {
    result[key] = resolve(descend(cursor, key));
    if (result[key] === undefined && !Array.isArray(result)) delete result[key];
  }
  return result;
}

export function clonePatch({ mode, value, children }: Patch): Patch {
  const entries =
    children && Array.from(children, ([key, child]) => [key, clonePatch(child)] as const);
  return { mode, value, children: entries && new Map(entries) };
}
