import { type Container, pick, shallowCopy } from "../data/containers.ts";
import type { Shape } from "../schema/shape.ts";

export type Listener = (value: unknown, previous: unknown) => unknown;

/** One config's snapshots, listeners and nodes. */
export interface Tree {
  root: Cell;
  shape: Shape;
  /** What a node does when it is set or shown, and where a listener's error goes. */
  write(cell: Cell, input: unknown): void;
  redact(cell: Cell): unknown;
  /** In place of `read` in a node's `get`, if the config began as a draft that refuses what it lacks. */
  readDraft?: (cell: Cell) => unknown;
  options: { onError?: (error: unknown) => void };
  /** Calls to listeners that are still to be made, and whether they are being made or deferred. */
  pending: (() => unknown)[];
  isNotifying: boolean;
  /** How many more cells may be made or emptied before the unused ones are freed. */
  untilSweep: number;
  /** How many record keys with no value have been given a node for good. */
  keptEmptyCells: number;
}

/**
 * The output at one path. Cells exist only for paths that were touched.
 *
 * A write marks its ancestors stale, and `read` builds their snapshots when asked. If a cell is
 * stale, so are all above it. A cell with listeners is never left stale.
 */
export interface Cell {
  value: unknown;
  isStale: boolean;
  /** The children that changed since `value` was built, and whether the parent lists this one. */
  changed: Cell[] | undefined;
  isListed: boolean;
  tree: Tree;
  parent: Cell | undefined;
  key: string;
  children: Map<string, Cell> | undefined;
  listeners: Set<Listener> | undefined;
  /** Unknown to its parent, so that it can be collected. It is always stale. */
  isDetached: boolean;
  /** Never freed, so that its node keeps its identity. */
  isKept: boolean;
  /** What the store remembers about writing here. */
  plan: unknown;
  node: object | undefined;
}

export function createCell(tree: Tree, parent: Cell | undefined, key: string): Cell {
  return {
    value: undefined,
    isStale: !!parent,
    changed: undefined,
    isListed: false,
    tree,
    parent,
    key,
    children: undefined,
    listeners: undefined,
    isDetached: !!parent,
    isKept: false,
    plan: undefined,
    node: undefined,
  };
}

export function read(cell: Cell): unknown {
  return cell.isStale ? rebuild(cell) : cell.value;
}

function rebuild(cell: Cell): unknown {
  if (cell.isDetached) return pick(read(cell.parent as Cell), cell.key);
  const value = shallowCopy(cell.value as Container);
  for (const child of (cell.changed as Cell[]).splice(0)) {
    value[child.key] = read(child);
    child.isListed = false;
  }
  cell.isStale = false;
  cell.value = Object.freeze(value);
  return value;
}

/** The cell that the tree keeps for this path, which a detached cell becomes if there is none. */
export function attach(cell: Cell): Cell {
  if (!cell.isDetached) return cell;
  const parent = attach(cell.parent as Cell);
  parent.children ??= new Map();
  const known = parent.children.get(cell.key);
  if (known) return known;
  parent.children.set(cell.key, cell);
  // A stale parent's old snapshot is still right for a key that had no cell.
  cell.value = pick(parent.value, cell.key);
  cell.parent = parent;
  cell.isStale = false;
  cell.isDetached = false;
  cell.tree.untilSweep--;
  return cell;
}
