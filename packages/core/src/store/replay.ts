// The one shortcut. It only ever accepts: whatever needs a closer look is left to the transaction.
import { isContainer, valueAt } from "../data/containers.ts";
import { snapshot } from "../data/snapshot.ts";
import { rollBack, type Undo } from "../layers/edit.ts";
import { resolve } from "../layers/resolve.ts";
import type { Cell } from "../tree/cell.ts";
import { startValidator } from "../validation/task.ts";
import { scanKeys } from "../validation/unknown-keys.ts";
import { commit } from "./commit.ts";
import { changedDefaults } from "./lasting-defaults.ts";
import { isPlanned, type Plan } from "./plan.ts";
import { noteSetPath, placeScope } from "./scopes.ts";
import type { Accepted, PlacedScope, Store, Write } from "./store.ts";

/** Commits writes that all have a plan and are plainly valid. Else it alters nothing, and gives `false`. */
export function replay(store: Store, writes: readonly Write[]): boolean {
  if (store.options.check || store.hooks?.inspect || !writes.every(isPlanned)) return false;
  const undo: Undo = [];
  for (const write of writes) {
    const { entry } = write.cell.plan as Plan;
    const { value } = entry;
    undo.push(() => Object.assign(entry, { value }));
    entry.value = write.value;
  }
  let outputs: Accepted["outputs"] | undefined;
  try {
    outputs = plainOutputs(store, writes);
  } finally {
    if (!outputs) rollBack(undo);
  }
  if (outputs) commit(store, { stack: store.stack, outputs, missing: store.missing });
  return !!outputs;
}

/** The new snapshots, if each scope is valid at once, and each write shows and has no unknown key. */
function plainOutputs(store: Store, writes: readonly Write[]): Accepted["outputs"] | undefined {
  const scopes = new Map<Cell, PlacedScope>();
  for (const write of writes) {
    const { cell, cursor, keys } = write.cell.plan as Plan;
    if (!scopes.has(cell)) scopes.set(cell, placeScope(cell, keys, cursor.shape, resolve(cursor)));
    noteSetPath(write, scopes);
  }
  const outputs: Accepted["outputs"] = [];
  for (const scope of scopes.values()) {
    const { shape, input } = scope;
    const verdict = startValidator(shape, input);
    if (verdict instanceof Promise || verdict.issues) return undefined;
    const output = verdict.value;
    for (const { path } of scope.sets) {
      const written = valueAt(input, path);
      if (written === undefined || valueAt(output, path) === undefined) return undefined;
      const hasKeys = typeof written === "object";
      if (hasKeys && scanKeys(shape, { input, output }, path).length) return undefined;
    }
    const value = snapshot(output, scope.previous);
    const defaults = isContainer(value) ? changedDefaults(store.stack, scope, value) : undefined;
    if (defaults && [...defaults.values()].some(Boolean)) return undefined;
    outputs.push({ scope, value, defaults });
  }
  return outputs;
}
