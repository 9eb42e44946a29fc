// A path that is set again and again remembers what `prepare` found out about it.
import type { Entry } from "../layers/entry.ts";
import type { Cursor } from "../layers/resolve.ts";
import { type Cell, keysOf } from "../tree/cell.ts";
import type { Place } from "./scopes.ts";
import { type Store, storeOf, type Write } from "./store.ts";

export interface Plan {
  epoch: number;
  /** Where the value goes in the written layer. */
  entry: Entry;
  scope: Place;
  scopeKeys: readonly string[];
}

/** Whether a write would change nothing in the written layer but the value that its plan points at. */
export function isPlanned({ cell, value, workOut }: Write): boolean {
  const plan = cell.plan as Plan | undefined;
  const holds = plan?.epoch === storeOf(cell).epoch && !plan.entry.children;
  return holds && value !== undefined && !workOut;
}

export function forgetPlans(store: Store): void {
  store.epoch++;
}

/** Drops the plans that `write` is about to outdate, and remembers its own if that will hold. */
export function updatePlans(store: Store, write: Write, cursor: Cursor, scope: Place): void {
  const { cell } = write;
  const { entry, parent } = cursor;
  // Taking a value away can take its parents along, or move the items after it.
  const isRemoval = write.kind !== "set" || write.value === undefined;
  if (isRemoval || entry?.children) forgetPlans(store);
  else if (entry?.mode === "replaced" && parent?.entry?.children && willHold(store, cell, scope)) {
    cell.plan = { epoch: store.epoch, entry, scope, scopeKeys: keysOf(scope.cell) } satisfies Plan;
  }
}

function willHold(store: Store, cell: Cell, scope: Place): boolean {
  if (cell.value === undefined || store.missing.length || store.stack.above.length) return false;
  // A transparent scope could lie over that of another plan.
  return scope.cell === cell || !scope.cursor.shape?.transparent;
}
