// A path that is set again and again remembers what `prepare` found out about it.

import { keysOf } from "../data/keys.ts";
import type { Entry } from "../layers/entry.ts";
import type { Cursor } from "../layers/resolve.ts";
import type { Place } from "./scopes.ts";
import { type Store, storeOf, type Write } from "./store.ts";

/** The place is that of the write's scope, and so are the keys. */
export interface Plan extends Place {
  epoch: number;
  /** Where the value goes in the written layer. */
  entry: Entry;
  keys: readonly string[];
}

/** Whether a write would change nothing in the written layer but the value that its plan points at. */
export function isPlanned({ cell, value }: Write): boolean {
  const plan = cell.plan as Plan | undefined;
  const holds = plan?.epoch === storeOf(cell).epoch && !plan.entry.children;
  return holds && value !== undefined;
}

export function forgetPlans(store: Store): void {
  store.epoch++;
}

/** Drops the plans that `write` is about to outdate, and remembers its own if that will hold. */
export function updatePlans(store: Store, write: Write, cursor: Cursor, scope: Place): void {
  const { cell } = write;
  const { entry, parent } = cursor;
  // Only a `set` has a value. Taking one away can take its parents along, or move the items after it.
  const isRemoval = write.value === undefined;
  if (isRemoval || entry?.children) forgetPlans(store);
  else if (entry?.mode === "replaced" && parent?.entry?.children) {
    if (cell.value === undefined || store.missing.length || store.stack.above.length) return;
    // A transparent scope could lie over that of another plan.
    if (scope.cell !== cell && scope.cursor.shape?.transparent) return;
    cell.plan = { epoch: store.epoch, entry, keys: keysOf(scope.cell), ...scope } satisfies Plan;
  }
}
