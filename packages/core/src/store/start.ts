import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { dataLayer, writtenLayer } from "../layers/state.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { nodeOf } from "../tree/node.ts";
import { runNow } from "../validation/task.ts";
import { commit } from "./commit.ts";
import { evaluate } from "./evaluate.ts";
import { admitInitial, initialOrigin } from "./initial.ts";
import type { StoreOptions } from "./options.ts";
import { createStore } from "./store.ts";

/** Marks the part of a draft whose asynchronous validator has not been awaited yet. */
export const NOT_AWAITED = "an awaited validation";

/** Makes a config from its `initial` values alone, and returns its root node. */
export function start(shape: Shape, options: StoreOptions): object {
  const store = createStore(shape, options);
  const { initial, partial = initial === undefined } = options;
  const base = admitInitial(store);
  const state = { base, patch: {}, layers: [dataLayer(base, initialOrigin), writtenLayer()] };
  const onWait = (): Verdict => {
    if (initial !== undefined || !partial) {
      throw new AsyncRequiredError("Validation", "loadConfig(schema, { initial })");
    }
    return { issues: [{ keys: [], rule: "required", expected: NOT_AWAITED }] };
  };
  commit(store, runNow(evaluate(store, state, [store.root], { mayBeDraft: partial }), onWait));
  return nodeOf(store.root);
}
