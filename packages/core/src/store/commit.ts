import { changedPaths } from "../data/changes.ts";
import { parsePath } from "../data/keys.ts";
import { originAt } from "../layers/origin.ts";
import { originOfWrite } from "../layers/stack.ts";
import { attach, labelOf, read } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { announce, publish, type Watched } from "../tree/publish.ts";
import { sweepIfNeeded } from "../tree/sweep.ts";
import { emitChange } from "./emit.ts";
import type { Accepted } from "./evaluate.ts";
import { forgetPlans } from "./plan.ts";
import type { Store } from "./store.ts";

/** Makes an accepted change the config, and tells listeners. It cannot fail. */
export function commit(
  store: Store,
  { stack, outputs, missing }: Accepted,
  isWrite: boolean,
): void {
  // The first load is no change.
  const wantsEvent = store.options.onEvent && store.version > 0;
  if (stack !== store.stack) forgetPlans(store);
  store.stack = stack;
  store.missing = missing;
  store.version++;

  let watched: Watched | undefined;
  const paths: string[] = [];
  for (const { scope, value } of outputs) {
    // A cell with no value may have been freed while the change waited.
    const cell = attach(scope.cell);
    const previous = read(cell);
    if (wantsEvent) changedPaths(previous, value, scope.label ?? labelOf(cell), paths);
    watched = publish(cell, value, watched);
  }
  if (watched) announce(watched);
  const first = paths[0];
  if (first !== undefined) {
    emitChange(store, isWrite ? originOfWrite() : originAt(stack, parsePath(first)), paths);
  }
  sweepIfNeeded(store);
  notify(store);
}
