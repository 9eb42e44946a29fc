import { changedPaths } from "../data/changes.ts";
import { formatPath, keysOf } from "../data/keys.ts";
import type { Origin } from "../errors/issue.ts";
import { originOfWrite } from "../layers/stack.ts";
import { attach, type Cell, read } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { publish, queueListeners, type Watched } from "../tree/publish.ts";
import { sweepIfNeeded } from "../tree/sweep.ts";
import { emit } from "./emit.ts";
import type { Accepted, Store } from "./store.ts";

/** Makes an accepted change the config, and tells listeners. It cannot fail. */
export function commit(
  store: Store,
  accepted: Accepted,
  originOfPath: (path: string) => Origin = originOfWrite,
): void {
  const { stack, outputs, missing } = accepted;
  // The first load is no change.
  const wantsEvent = store.options.onEvent && store.version > 0;
  store.stack = stack;
  store.missing = missing;
  store.version++;

  const watched: Watched = [];
  const paths: string[] = [];
  for (const { scope, value, defaults } of outputs) {
    defaults?.forEach((made, id) => {
      if (made) store.defaults.set(id, made);
      else store.defaults.delete(id);
    });
    // A cell with no value may have been freed while the change waited.
    const cell = attach(scope.cell);
    const previous = read(cell);
    if (wantsEvent && !Object.is(previous, value)) {
      const list = outermostList(cell);
      const path = formatPath(keysOf(list ?? cell));
      // A list is one value, however much of it had to be validated.
      if (list) paths.push(path);
      else changedPaths(previous, value, path, paths);
    }
    publish(cell, value, watched);
  }
  for (const [cell, previous] of watched) queueListeners(cell, read(cell), previous);
  const first = paths[0];
  if (first !== undefined)
    emit(store, { type: "changed" }, originOfPath(first), paths[1] ? [...new Set(paths)] : paths);
  sweepIfNeeded(store);
  notify(store);
}

function outermostList({ parent }: Cell): Cell | undefined {
  if (!parent) return undefined;
  return outermostList(parent) ?? (Array.isArray(parent.value) ? parent : undefined);
}
