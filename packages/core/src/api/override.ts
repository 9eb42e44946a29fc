import { isPlain, valueAt } from "../data/containers.ts";
import { makeUsable, type Usable } from "../data/disposal.ts";
import type { Keys } from "../data/keys.ts";
import { keysOf } from "../data/keys.ts";
import { AsyncRequiredError } from "../errors/async-required-error.ts";
import type { Origin } from "../errors/issue.ts";
import { createEntry, type Entry } from "../layers/entry.ts";
import { createHolder, expandedKeepingHolder } from "../layers/holder.ts";
import { entryOf } from "../layers/merge-rules.ts";
import type { Layer } from "../layers/stack.ts";
import type { DeepPartial } from "../schema/inference.ts";
import { rejected } from "../store/emit.ts";
import { allowLayersAbove } from "../store/layers-above.ts";
import { type Store, storeOf } from "../store/store.ts";
import { transact } from "../store/transaction.ts";
import { read } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { WritableNode } from "../tree/node-types.ts";
import { copyInput } from "../validation/copy-input.ts";
import { withPrefix } from "../validation/raw-issue.ts";
import { runNow } from "../validation/task.ts";
import { findUnknownKeys, unknownKeyIssue } from "../validation/unknown-keys.ts";
import type { Inspect } from "../validation/validate-scope.ts";

const origin = (): Origin => ({ source: "override" });

/**
 * Lays values over every source and write, for a test. They are validated and never saved.
 * `undefined` takes a value away. Returns the function that takes them off, which also works with `using`.
 *
 * @example
 * const restore = override(config, { db: { poolSize: 1 } });
 * afterEach(restore);
 */
export function override<In>(
  config: WritableNode<unknown, In>,
  values: NoInfer<DeepPartial<In>> | undefined,
): (() => void) & Usable {
  const cell = cellOf(config);
  const store = storeOf(cell);
  const keys = keysOf(cell);
  const own = copyInput(values, keys, origin, store.options.maxDepth);
  // With nothing to take away, its holders would only make an optional parent present.
  const isIdle = own === undefined && read(cell) === undefined;
  const data = isIdle ? undefined : keys.reduceRight(holderOf, own);
  const entry = entryOf(data);
  const touched = isIdle ? [] : leafPaths(values, keys);
  for (const path of touched.filter((path) => valueAt(data, path) === undefined)) {
    clear(entry, path);
  }
  const lacking = store.missing;
  const layer: Layer = {
    entry,
    origin,
    isOverride: true,
    coversDraft: lacking.length > 0,
  };
  allowLayersAbove(store);
  changeLayers(store, [...store.stack.above, layer], touched, unknownKeysIn(data));

  const restore = (): void => {
    const { above } = store.stack;
    if (!above.includes(layer)) return;
    // A draft that only this made complete is a draft again.
    const { missing } = store;
    const wasDraft = !missing.length && lacking.length > 0;
    if (wasDraft) store.missing = lacking;
    try {
      changeLayers(
        store,
        above.filter((other) => other !== layer),
        wasDraft ? [[]] : touched,
      );
    } catch (error) {
      store.missing = missing;
      throw error;
    }
  };
  return makeUsable(restore, "dispose", restore) as never;
}

function changeLayers(store: Store, above: Layer[], touched: Keys[], inspect?: Inspect): void {
  const task = transact(store, {
    writes: [],
    // biome-ignore lint/correctness/useYield: nothing here waits
    *restack(stack) {
      return { stack: { ...stack, above }, touched };
    },
    inspect,
  });
  try {
    runNow(task, () => {
      throw new AsyncRequiredError("Validation", "loadConfig(schema, { sources: [values(…)] })");
    });
  } catch (error) {
    throw rejected(store, error, origin());
  }
}

/** Hides what the lower layers have at `path`, as `set(undefined)` does. */
function clear(entry: Entry, [key, ...rest]: Keys): void {
  if (key === undefined) {
    entry.mode = "cleared";
    return;
  }
  if (!entry.children) Object.assign(entry, expandedKeepingHolder(entry));
  const children = entry.children as Map<string, Entry>;
  const child = children.get(String(key)) ?? createEntry("cleared");
  children.set(String(key), child);
  clear(child, rest);
}

function holderOf(value: unknown, key: string): object {
  return createHolder({ [key]: value });
}

function leafPaths(value: unknown, keys: Keys): Keys[] {
  const entries = isPlain(value) ? Object.entries(value) : [];
  return entries.length
    ? entries.flatMap(([key, item]) => leafPaths(item, [...keys, key]))
    : [keys];
}

function unknownKeysIn(data: unknown): Inspect {
  return function* (_, scope, validation) {
    const given = valueAt(data, scope.keys);
    const unknown = yield* findUnknownKeys(scope.shape, validation);
    return unknown
      .filter((keys) => valueAt(given, keys) !== undefined)
      .map((keys) =>
        withPrefix(unknownKeyIssue(keys, valueAt(given, keys), validation.output), scope.keys),
      );
  };
}
