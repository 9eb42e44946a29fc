// What a draft lacks is refused to whoever reads it, as its type promises a value.
import { type Container, isContainer, shallowCopy, valueAt } from "../data/containers.ts";
import { type Keys, keysOf, overlaps } from "../data/keys.ts";
import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { isOpaque, shapeAt } from "../schema/navigate.ts";
import { type Cell, read } from "../tree/cell.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { refusal } from "./secrets.ts";
import type { Store } from "./store.ts";

/** Marks the part of a draft whose asynchronous validator has not been awaited yet. */
export const NOT_AWAITED = "an awaited validation";

export function refuseMissing(store: Store, open: readonly RawIssue[]): void {
  const missing = open.filter(({ expected }) => expected !== NOT_AWAITED);
  if (missing.length) throw refusal(store, missing, []);
  if (open.length) throw new AsyncRequiredError("Validation");
}

/** Makes the `get` of a draft's nodes. */
export function draftReader(store: Store): (cell: Cell) => unknown {
  // One copy for each snapshot, so that `get` gives the same object until something changes.
  const copies = new WeakMap<object, Container>();

  function guarded(value: unknown, path: Keys, absent: readonly RawIssue[]): unknown {
    const open = absent.filter(({ keys }) => overlaps(keys, path));
    if (value === undefined) refuseMissing(store, open);
    if (!open.length || !isContainer(value)) return value;
    const known = copies.get(value);
    if (known) return known;

    const result = shallowCopy(value);
    for (const key of new Set(open.flatMap(({ keys }) => keys[path.length] ?? []))) {
      const get = (): unknown => guarded(value[key], [...path, key], open);
      // Printers, spreads and comparisons pass over a key that is not enumerable.
      if (value[key] === undefined) Object.defineProperty(result, key, { get, enumerable: false });
      else result[key] = get();
    }
    copies.set(value, Object.freeze(result));
    return result;
  }

  // Until an undescribed schema has been awaited, nothing tells which of its keys are required.
  const isAbsent = ({ keys, expected }: RawIssue): boolean =>
    valueAt(read(store.root), keys) === undefined ||
    (expected === NOT_AWAITED && isOpaque(shapeAt(store.shape, keys)));

  return (cell) => {
    if (!store.missing.length) return read(cell);
    const absent = store.missing.filter(isAbsent);
    return guarded(read(cell), keysOf(cell), absent);
  };
}
