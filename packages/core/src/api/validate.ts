import { keysOf, overlaps } from "../data/keys.ts";
import { refuseMissing } from "../store/missing.ts";
import { storeOf } from "../store/store.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";

/**
 * Throws a `ValidationError` that lists what a draft still lacks at, under or above this node.
 *
 * @example
 * validate(config); // from here on, every value is as its type says
 */
export function validate(config: ReadableNode<unknown>): void {
  const cell = cellOf(config);
  const store = storeOf(cell);
  const path = keysOf(cell);
  refuseMissing(
    store,
    store.missing.filter(({ keys }) => overlaps(keys, path)),
  );
}
