// A path that is set again and again remembers what `prepare` found out about it.
import type { Keys } from "../data/keys.ts";
import { overwrite, setEntry, type Undo } from "../layers/edit.ts";
import { createEntry, type Entry } from "../layers/entry.ts";
import { type Cursor, resolve } from "../layers/resolve.ts";
import type { Shape } from "../schema/shape.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import type { Place, PlacedScope } from "./scopes.ts";
import { type Store, storeOf, type Write } from "./store.ts";
import type { Resolved } from "./transaction.ts";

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
  /** The scope's validator alone decides a write: there is no `check`, and nothing to inspect. */
  needsOnlyScope: boolean;
  /** The path as events give it, once one has. */
  label: string | undefined;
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
  if (write.edit !== setEntry || write.value === undefined) forgetPlans(store);
  else if (entry?.children) forgetPlansUnder(cell);
  else if (entry?.mode === "replaced" && parent?.entry?.children && willHold(store, cell, scope)) {
    const scopeKeys = keysOf(scope.cell);
    const path = keys.slice(scopeKeys.length);
    const needsOnlyScope = !store.options.check && (scope.cell === cell || !store.hooks?.inspect);
    const { epoch } = store;
    cell.plan = {
      epoch,
      keys,
      entry,
      scope,
      scopeKeys,
      shape: scope.cursor.shape as Shape,
      path,
      needsOnlyScope,
      label: undefined,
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

/** Edits and resolves by the writes' plans. Does nothing unless all of them have one. */
export function replayPlans(
  store: Store,
  writes: readonly Write[],
  undo: Undo,
): Resolved | undefined {
  for (const { cell, value, findValue } of writes) {
    if (value === undefined || findValue || !planOf(cell)) return undefined;
  }
  for (const { cell, value } of writes) {
    overwrite((cell.plan as Plan).entry, createEntry("replaced", value), undo);
  }
  const scopes: PlacedScope[] = [];
  const shared = writes.length > 1 ? new Map<Cell, PlacedScope>() : undefined;
  for (const write of writes) {
    const plan = write.cell.plan as Plan;
    const known = shared?.get(plan.scope.cell);
    if (known) known.setPaths.push(plan.path);
    else {
      const scope = scopeOfPlan(plan, write.verdict);
      scopes.push(scope);
      shared?.set(scope.cell, scope);
    }
  }
  return { stack: store.stack, scopes };
}

function scopeOfPlan(
  { scope, scopeKeys, shape, path }: Plan,
  verdict: Write["verdict"],
): PlacedScope {
  const { cell, cursor } = scope;
  const input = resolve(cursor);
  return { cell, keys: scopeKeys, shape, input, previous: read(cell), setPaths: [path], verdict };
}
