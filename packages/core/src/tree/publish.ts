import { pick } from "../data/containers.ts";
import { type Cell, read } from "./cell.ts";

/**
 * Shows a new snapshot at `cell`, which must not be stale, and queues the listeners at and under
 * it. Returns `watched` with the ancestors added that have listeners: pass those to `announce` once
 * every part of the change is published.
 */
export function publish(cell: Cell, value: unknown, watched?: Watched): Watched | undefined {
  if (Object.is(cell.value, value)) return watched;
  assign(cell, value);
  let result = watched;
  for (let child = cell, parent = cell.parent; parent; child = parent, parent = parent.parent) {
    if (child.listed) break;
    child.listed = true;
    parent.changed ??= [];
    parent.changed.push(child);
    if (parent.stale) break;
    parent.stale = true;
    if (parent.listeners?.size) {
      result ??= [];
      result.push([parent, parent.value]);
    }
  }
  return result;
}

/** Cells with the value that their listeners last saw. */
export type Watched = [cell: Cell, previous: unknown][];

export function announce(watched: Watched): void {
  for (const [cell, previous] of watched) queue(cell, read(cell), previous);
}

function assign(cell: Cell, value: unknown): void {
  if (cell.listeners) queue(cell, value, cell.value);
  cell.value = value;
  if (!cell.children) return;
  for (const [key, child] of cell.children) {
    const next = pick(value, key);
    if (!Object.is(child.value, next)) assign(child, next);
  }
}

function queue({ listeners, store }: Cell, value: unknown, previous: unknown): void {
  for (const listener of listeners ?? []) {
    store.due.push(() => listeners?.has(listener) && listener(value, previous));
  }
}
