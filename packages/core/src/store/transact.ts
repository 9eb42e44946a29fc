import { AsyncRequiredError } from "../errors/async-required-error.ts";
import { ConfigError } from "../errors/config-error.ts";
import type { Origin } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import type { Undo } from "../layers/edit.ts";
import { cursorAt } from "../layers/patch.ts";
import { rootCursor, type State } from "../layers/state.ts";
import { runNow, type Task } from "../validation/task.ts";
import { commit } from "./commit.ts";
import { deliver, emit } from "./deliver.ts";
import { type Accepted, evaluate } from "./evaluate.ts";
import { plan, rollBack } from "./plan.ts";
import type { Store, Write } from "./store.ts";

export const setOrigin = (): Origin => ({ source: "set" });

export function submit(store: Store, write: Write): void {
  if (store.staged) store.staged.push(write);
  else transact(store, () => [write]);
}

/** Collects the writes that `fn` makes. */
export function stage(store: Store, fn: () => unknown): Write[] {
  const outer = store.staged;
  const writes: Write[] = [];
  store.staged = writes;
  try {
    const result = fn();
    if (result instanceof Promise) {
      result.catch(() => {});
      throw new ConfigError("async_callback", "A batch's function must not be async: await first");
    }
  } finally {
    store.staged = outer;
  }
  return writes;
}

export function transact(store: Store, getWrites: () => Write[]): void {
  if (store.saver) {
    store.saver.now(getWrites);
    return;
  }
  const writes = getWrites();
  const undo: Undo = [];
  let accepted: Accepted;
  try {
    accepted = runNow(evaluateWrites(store, store.state, writes, undo), mustWait);
  } catch (error) {
    rollBack(undo);
    throw rejected(store, error);
  }
  openShortcut(store, writes, accepted);
  commit(store, accepted, setOrigin);
}

export function* evaluateWrites(
  store: Store,
  state: State,
  writes: Write[],
  undo: Undo,
  whole = false,
): Task<Accepted> {
  const scopes = yield* plan(store, state, writes, undo);
  return yield* evaluate(store, state, whole ? [store.root] : scopes, { writes });
}

export function mustWait(): never {
  throw new AsyncRequiredError("Validation");
}

/** Tells `onEvent` of a refused change, and returns the error to be thrown. */
export function rejected(store: Store, error: unknown, origin: Origin = setOrigin()): unknown {
  if (store.options.onEvent) {
    const paths = error instanceof ValidationError ? error.issues.map(({ path }) => path) : [];
    emit(store, { type: "rejected", error }, origin, paths);
    deliver(store);
  }
  return error;
}

/** Lets `write` skip the plan for each leaf that was its own scope. */
function openShortcut(store: Store, writes: Write[], { outputs, missing }: Accepted): void {
  // Any other write may have moved or dropped the patches that shortcuts point at.
  if (writes.some(({ cell, reset }) => reset || cell.children)) store.epoch++;
  if (missing.length || store.options.check || store.options.onEvent) return;
  const scopes = new Set(outputs.map(([cell]) => cell));
  for (const { cell, keys } of writes) {
    const { patch, shape } = cursorAt(rootCursor(store.state, store.shape), keys);
    const standsAlone = scopes.has(cell) && patch?.mode === "set";
    Object.assign(cell, { epoch: standsAlone ? store.epoch : 0, patch, shape });
  }
}
