import type { Keys } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import { rollBack, type Undo } from "../layers/edit.ts";
import type { Stack } from "../layers/stack.ts";
import type { Task } from "../validation/task.ts";
import type { Inspect } from "../validation/validate-scope.ts";
import { commit } from "./commit.ts";
import { evaluate } from "./evaluate.ts";
import { forgetPlans } from "./plan.ts";
import { applyWrites } from "./prepare.ts";
import { scopeOfPath, scopesAt } from "./scopes.ts";
import type { Accepted, PlacedScope, Store, Write } from "./store.ts";

/** Whatever changes a config: a `set`, a batch, a load, a reload or another process's write. */
export interface Change {
  writes: readonly Write[];
  /**
   * The layers to edit. Left out, they are the store's own, and the edit is taken back if it is
   * refused. Writes that may have to wait bring a copy, as others go on meanwhile.
   */
  stack?: Stack;
  /** Lays the sources around the edited layer, and tells the paths at which they have changed. */
  restack?(edited: Stack, writes: Write[]): Task<{ stack: Stack; touched: readonly Keys[] }>;
  /** Validates all of the config, and not only what the change touches. */
  isWhole?: boolean;
  /** In place of the one in the store's hooks. */
  inspect?: Inspect;
  /** Runs once the change is known to be valid. It may throw, or give `false` to call it off. */
  persist?(stack: Stack, writes: Write[]): Task<boolean>;
}

/**
 * Edit, resolve, validate, persist, publish, notify. A refused change throws and alters nothing.
 * Gives `false` if another change came first, and this one should be made again.
 */
export function* transact(store: Store, change: Change): Task<boolean> {
  const { version } = store;
  const undo: Undo = [];
  const mayWait = !!(change.stack ?? change.restack);
  const isOvertaken = (): boolean => mayWait && store.version !== version;
  let accepted: Accepted | undefined;
  let writes: Write[] = [];
  try {
    const resolved = yield* prepareEditAndResolve(store, change, undo);
    const { stack, scopes } = resolved;
    writes = resolved.writes;
    const evaluation = evaluate(store, stack, scopes, change.inspect ?? store.hooks?.inspect);
    accepted = yield* store.excuse?.(evaluation, stack, scopes, writes) ?? evaluation;
  } catch (error) {
    if (!isOvertaken()) throw error;
  } finally {
    if (!accepted) {
      rollBack(undo);
      forgetPlans(store);
    }
  }
  if (!accepted || isOvertaken()) return false;
  if (change.persist && !(yield* change.persist(accepted.stack, writes))) return false;
  commit(store, accepted, change.writes.length > 0);
  return true;
}

interface Resolved {
  stack: Stack;
  scopes: PlacedScope[];
  /** As they were made: an update has become a write for each change. */
  writes: Write[];
}

function* prepareEditAndResolve(store: Store, change: Change, undo: Undo): Task<Resolved> {
  const edited = change.stack ?? store.stack;
  const { writes, cells } = yield* applyWrites(store, edited, change.writes, undo);
  const { stack, touched } = change.restack
    ? yield* change.restack(edited, writes)
    : { stack: edited, touched: [] };
  if (stack.above.length && store.guardLayersAbove) yield* store.guardLayersAbove(stack, writes);
  if (change.isWhole || store.excuse) cells.add(store.root);
  else for (const keys of touched) cells.add(scopeOfPath(store, keys));
  return { stack, scopes: scopesAt(stack, cells, writes), writes };
}

const MOST_TRIES = 20;

/** Repeats a transaction until no other has come first. */
export function* untilCommitted(tryOnce: () => Task<boolean>): Task<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (yield* tryOnce()) return;
  }
  throw new ConfigError("conflict", `Other writes overtook this change ${MOST_TRIES} times`);
}
