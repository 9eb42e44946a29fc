import { type Container, copyToFreeze, pick } from "../data/containers.ts";
import type { Patch } from "../layers/patch.ts";
import type { Keys } from "../paths/keys.ts";
import { declaredKeys, shapeAt } from "../schema/navigate.ts";
import type { Shape } from "../schema/shape.ts";
import type { Store } from "../store/store.ts";

export type Listener = (value: unknown, previous: unknown) => unknown;

/**
 * The output at one path. Cells exist only for paths that were touched.
 *
 * A write marks its ancestors stale, and `read` builds their snapshots when asked. If a cell is
 * stale, so are all above it. A cell with listeners is never left stale.
 */
export interface Cell {
  value: unknown;
  stale: boolean;
  /** The children that changed since `value` was built, and whether the parent lists this one. */
  changed: Cell[] | undefined;
  listed: boolean;
  store: Store;
  parent: Cell | undefined;
  key: string;
  children: Map<string, Cell> | undefined;
  listeners: Set<Listener> | undefined;
  /** Unknown to its parent, so that it can be collected. Always stale. */
  loose: boolean;
  /** While `epoch` is the store's, a write needs only to pass `shape` and land in `patch`. */
  epoch: number;
  shape: Shape | undefined;
  patch: Patch | undefined;
  node: object | undefined;
}

export function createCell(store: Store, parent: Cell | undefined, key: string): Cell {
  return {
    value: undefined,
    stale: !!parent,
    changed: undefined,
    listed: false,
    store,
    parent,
    key,
    children: undefined,
    listeners: undefined,
    loose: !!parent,
    epoch: 0,
    shape: undefined,
    patch: undefined,
    node: undefined,
  };
}

export function read(cell: Cell): unknown {
  return cell.stale ? rebuild(cell) : cell.value;
}

function rebuild(cell: Cell): unknown {
  if (cell.loose) return pick(read(cell.parent as Cell), cell.key);
  const value = copyToFreeze(cell.value as Container);
  for (const child of (cell.changed as Cell[]).splice(0)) {
    value[child.key] = read(child);
    child.listed = false;
  }
  cell.stale = false;
  cell.value = Object.freeze(value);
  return value;
}

export function keysOf(cell: Cell): string[] {
  return cell.parent ? [...keysOf(cell.parent), cell.key] : [];
}

/** The cell under `key`. Looking up endless absent keys must not grow memory, so most stay loose. */
export function childCell(parent: Cell, key: string): Cell {
  const known = parent.children?.get(key);
  if (known) return known;
  const { store } = parent;
  const recent = store.recent?.[0].get(key) ?? store.recent?.[1].get(key);
  const cell = recent?.parent === parent ? recent : createCell(store, parent, key);
  const present = pick(parent.loose ? read(parent) : parent.value, key) !== undefined;
  if (present || store.spare-- > 0 || isDeclared(parent, key)) return attach(cell);
  if (!store.recent || store.recent[0].size > 500) {
    store.recent = [new Map(), store.recent?.[0] ?? new Map()];
  }
  store.recent[0].set(key, cell);
  return cell;
}

export function descendant(cell: Cell, keys: Keys): Cell {
  return keys.map(String).reduce(childCell, cell);
}

function isDeclared(parent: Cell, key: string): boolean {
  const shape = !parent.loose && shapeAt(parent.store.shape, keysOf(parent));
  return !!shape && declaredKeys(shape).includes(key);
}

/** The cell that the tree keeps for this path, which a loose cell becomes if there is none. */
export function attach(cell: Cell): Cell {
  if (!cell.loose) return cell;
  const parent = attach(cell.parent as Cell);
  parent.children ??= new Map();
  const known = parent.children.get(cell.key);
  if (known) return known;
  parent.children.set(cell.key, cell);
  // A stale parent's old snapshot is still right for a key that had no cell.
  cell.value = pick(parent.value, cell.key);
  cell.parent = parent;
  cell.stale = cell.loose = false;
  return cell;
}
