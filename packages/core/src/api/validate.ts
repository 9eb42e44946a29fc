import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { startsWith } from "../paths/keys.ts";
import { NOT_AWAITED } from "../store/start.ts";
import { keysOf } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../types/node.ts";
import { refusal } from "../validation/refusal.ts";

/**
 * Throws a `ValidationError` that lists what a draft still lacks at, under or above this node.
 *
 * @example
 * validate(config); // from here on, every value is as its type says
 */
export function validate(config: ReadableNode<unknown>): void {
  const cell = cellOf(config);
  const { store } = cell;
  const path = keysOf(cell);
  const open = store.missing.filter(({ keys }) => startsWith(keys, path) || startsWith(path, keys));
  const missing = open.filter(({ expected }) => expected !== NOT_AWAITED);
  if (missing.length) throw refusal(store, missing, { state: store.state });
  if (open.length) throw new AsyncRequiredError("Validation");
}
