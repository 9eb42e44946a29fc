import { AsyncRequiredError } from "../errors/async-required-error.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { nodeOf } from "../tree/node.ts";
import { runNow } from "../validation/task.ts";
import { commit } from "./commit.ts";
import { createStore } from "./create-store.ts";
import { evaluate } from "./evaluate.ts";
import { draftReader, NOT_AWAITED } from "./missing.ts";
import type { StoreOptions } from "./options.ts";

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
  commit(store, runNow(evaluate(store, store.stack, new Set([store.root]), []), onWait));
  if (store.missing.length && !options.partial) store.readDraft = draftReader(store);
  return nodeOf(store.root);
}
