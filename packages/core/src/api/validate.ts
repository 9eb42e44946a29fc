import { overlaps } from "../data/keys.ts";
import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { issueContext } from "../store/secrets.ts";
import { NOT_AWAITED } from "../store/start.ts";
import { storeOf } from "../store/store.ts";
import { keysOf } from "../tree/cell.ts";
import { cellOf } from "../tree/node.ts";
import type { ReadableNode } from "../tree/node-types.ts";
import { toError } from "../validation/to-error.ts";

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
  const open = store.missing.filter(({ keys }) => overlaps(keys, path));
  const missing = open.filter(({ expected }) => expected !== NOT_AWAITED);
  if (missing.length) throw toError(missing, issueContext(store));
  if (open.length) throw new AsyncRequiredError("Validation");
}
