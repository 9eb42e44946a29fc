// A path that is set again and again remembers what `prepare` found out about it.
import type { Keys } from "../data/keys.ts";
import type { Entry } from "../layers/entry.ts";
import type { Cursor } from "../layers/resolve.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cell, keysOf, labelOf } from "../tree/cell.ts";
import type { Place } from "./scopes.ts";
import { type Store, storeOf, type Write } from "./store.ts";

export interface Plan {
  epoch: number;
  keys: readonly string[];
  /** Where the value goes in the written layer. */
  entry: Entry;
  scope: Place;
  scopeKeys: readonly string[];
  shape: Shape;
  /** From the scope to the cell. */
  path: Keys;
  /** The cell's own validator alone decides a write: it is the scope, and there is no `check`. */
  standsAlone: boolean;
  /** The scope's path, as events give it. */
  label: string;
}

/** The cell's plan, if a new value there would change nothing else in the written layer. */
export function planOf(cell: Cell): Plan | undefined {
  const plan = cell.plan as Plan | undefined;
  return plan?.epoch === storeOf(cell).epoch && !plan.entry.children ? plan : undefined;
}

export function forgetPlans(store: Store): void {
  store.epoch++;
}

/** Drops the plans that `write` is about to outdate, and remembers its own if that will hold. */
export function updatePlans(store: Store, write: Write, cursor: Cursor, scope: Place): void {
  const { cell, keys } = write;
  const { entry, parent } = cursor;
  // Taking a value away can take its parents along, or move the items after it.
  if (write.kind !== "set" || write.value === undefined) forgetPlans(store);
  else if (entry?.children) forgetPlansUnder(cell);
  else if (entry?.mode === "replaced" && parent?.entry?.children && willHold(store, cell, scope)) {
    const scopeKeys = keysOf(scope.cell);
    const path = keys.slice(scopeKeys.length);
    const standsAlone = scope.cell === cell && !store.options.check;
    const { epoch } = store;
    cell.plan = {
      epoch,
      keys,
      entry,
      scope,
      scopeKeys,
      shape: scope.cursor.shape as Shape,
      path,
      standsAlone,
      label: store.options.onEvent ? labelOf(scope.cell) : "",
    } satisfies Plan;
  }
}

function willHold(store: Store, cell: Cell, scope: Place): boolean {
  if (cell.value === undefined || store.missing.length || store.stack.above.length) return false;
  // A transparent scope could lie over that of another plan.
  return scope.cell === cell || !scope.cursor.shape?.transparent;
}

function forgetPlansUnder({ children }: Cell): void {
  for (const child of children?.values() ?? []) {
    child.plan = undefined;
    forgetPlansUnder(child);
  }
}
