import { parsePath } from "../data/keys.ts";
import { createEntry } from "../layers/entry.ts";
import { initialLayer, initialOrigin } from "../layers/initial.ts";
import { originOfWrite } from "../layers/stack.ts";
import { inputPatterns } from "../schema/secrets.ts";
import type { Shape } from "../schema/shape.ts";
import { createCell } from "../tree/cell.ts";
import { SWEEP_INTERVAL } from "../tree/sweep.ts";
import { copyInput } from "../validation/copy-input.ts";
import type { RawIssue } from "../validation/raw-issue.ts";
import { evaluate } from "./evaluate.ts";
import type { StoreOptions } from "./options.ts";
import { redacted } from "./secrets.ts";
import type { Store } from "./store.ts";
import { set, writeInMemory } from "./write.ts";

/** What a draft lacks before it is known what it lacks. */
export const EVERYTHING: RawIssue = {
  keys: [],
  rule: "required",
  expected: "a valid config",
  actual: undefined,
};

/** A store that shows nothing until its first transaction. */
export function createStore(shape: Shape, options: StoreOptions): Store {
  const secrets = options.secrets?.map(parsePath) ?? [];
  const initial = copyInput(options.initial, [], initialOrigin, options.maxDepth);
  const store: Store = {
    root: undefined as never,
    shape,
    write: set,
    redact: redacted,
    pending: [],
    isNotifying: false,
    untilSweep: SWEEP_INTERVAL,
    keptEmptyCells: 0,
    options,
    secretPaths: { output: secrets, input: inputPatterns(secrets, shape) },
    stack: {
      shape,
      below: [initialLayer(initial, shape)],
      written: { entry: createEntry("merged"), origin: originOfWrite },
      above: [],
    },
    missing: options.partial ? [EVERYTHING] : [],
    defaults: new Map(),
    version: 0,
    epoch: 0,
    writeNow: writeInMemory,
    evaluate,
  };
  store.root = createCell(store, undefined, "");
  return store;
}
