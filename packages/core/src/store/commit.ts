import { changedPaths } from "../data/changes.ts";
import { formatPath, isIndex, type Keys, withIndexes } from "../data/keys.ts";
import { originAt } from "../layers/origin.ts";
import { originOfWrite } from "../layers/stack.ts";
import { attach, read } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { announce, publish, type Watched } from "../tree/publish.ts";
import { sweepIfNeeded } from "../tree/sweep.ts";
import { emit } from "./emit.ts";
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
  const changed: Keys[] = [];
  for (const output of outputs) {
    // A cell with no value may have been freed while the change waited.
    const cell = attach(output.cell);
    const previous = read(cell);
    if (wantsEvent) changedPaths(previous, output.value, output.keys, changed);
    watched = publish(cell, output.value, watched);
  }
  if (watched) announce(watched);
  if (changed[0]) {
    const origin = isWrite ? originOfWrite() : originAt(stack, changed[0]);
    const paths = changed.map((keys) => pathLabel(store, keys));
    emit(store, { type: "changed" }, origin, paths);
  }
  sweepIfNeeded(store);
  notify(store);
}

export function pathLabel(store: Store, keys: Keys): string {
  return formatPath(keys.some(isIndex) ? withIndexes(keys, read(store.root)) : keys);
}
