import { pick } from "../data/containers.ts";
import type { Cell } from "./cell.ts";

/** Ancestors that have listeners, each with the value that those last saw. */
export type Watched = [cell: Cell, previous: unknown][];

/**
 * Shows a new snapshot at `cell`, which must not be stale, and queues the listeners at and under
 * it. Adds to `watched` the ancestors that have listeners: queue theirs once
 * every part of the change is published.
 */
export function publish(cell: Cell, value: unknown, watched: Watched): void {
  if (Object.is(cell.value, value)) return;
  assign(cell, value);
  for (let child = cell, parent = cell.parent; parent; child = parent, parent = parent.parent) {
    if (child.isListed) break;
    child.isListed = true;
    parent.changed ??= [];
    parent.changed.push(child);
    if (parent.isStale) break;
    parent.isStale = true;
    if (parent.listeners?.size) watched.push([parent, parent.value]);
  }
}

function assign(cell: Cell, value: unknown): void {
  if (cell.listeners) queueListeners(cell, value, cell.value);
  if (value === undefined) cell.tree.untilSweep--;
  cell.value = value;
  if (!cell.children) return;
  for (const child of cell.children.values()) {
    const next = pick(value, child.key);
    if (!Object.is(child.value, next)) assign(child, next);
  }
}

export function queueListeners({ listeners, tree }: Cell, value: unknown, previous: unknown): void {
  for (const listener of listeners ?? []) {
    tree.pending.push(() => listeners?.has(listener) && listener(value, previous));
  }
}
