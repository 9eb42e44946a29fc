import { isPlain, pick } from "../data/containers.ts";
import type { Origin } from "../errors/issue.ts";
import { formatPath, type Keys, withIndexes } from "../paths/keys.ts";
import { keysOf, read } from "../tree/cell.ts";
import { announce, publish, type Watched } from "../tree/publish.ts";
import { deliver, emit } from "./deliver.ts";
import type { Accepted } from "./evaluate.ts";
import type { Store } from "./store.ts";

/** Makes a validated change the config, and cannot fail. Only the shortcut in `write` goes past it. */
export function commit(
  store: Store,
  { state, outputs, missing }: Accepted,
  origin?: (keys: Keys) => Origin,
): void {
  if (state !== store.state) store.epoch++;
  store.state = state;
  store.missing = missing;
  store.version++;
  let watched: Watched | undefined;
  const changed: Keys[] = [];
  for (const [cell, value] of outputs) {
    const previous = read(cell);
    if (origin && store.options.onEvent) differences(previous, value, keysOf(cell), changed);
    watched = publish(cell, value, watched);
  }
  if (watched) announce(watched);
  if (changed.length) {
    const paths = changed.map((keys) => formatPath(withIndexes(keys, read(store.root))));
    emit(store, { type: "changed" }, origin?.(changed[0] as Keys), paths);
  }
  deliver(store);
}

/** Snapshots share all that is equal, so identity finds the changes. */
function differences(before: unknown, after: unknown, keys: Keys, found: Keys[]): void {
  if (Object.is(before, after)) return;
  if (!isPlain(before) || !isPlain(after)) found.push(keys);
  else {
    for (const key of Object.keys({ ...before, ...after })) {
      differences(pick(before, key), pick(after, key), [...keys, key], found);
    }
  }
}
