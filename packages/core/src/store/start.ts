import { AsyncRequiredError } from "../errors/async-required-error.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { nodeOf } from "../tree/node.ts";
import { runNow } from "../validation/task.ts";
import { createStore } from "./create-store.ts";
import type { StoreOptions } from "./options.ts";
import { transact } from "./transaction.ts";

/** Marks the part of a draft whose asynchronous validator has not been awaited yet. */
export const NOT_AWAITED = "an awaited validation";

/** Makes a config from its `initial` values alone, and returns its root node. */
export function start(shape: Shape, options: StoreOptions): object {
  const { initial, partial = initial === undefined } = options;
  const store = createStore(shape, { ...options, partial });
  const onWait = (): Verdict => {
    if (initial !== undefined || !partial) {
      throw new AsyncRequiredError("Validation", "loadConfig(schema, { initial })");
    }
    return { issues: [{ keys: [], rule: "required", expected: NOT_AWAITED }] };
  };
  runNow(transact(store, { writes: [], isWhole: true }), onWait);
  return nodeOf(store.root);
}
