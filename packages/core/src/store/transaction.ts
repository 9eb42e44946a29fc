import type { Keys } from "../data/keys.ts";
import { parsePath } from "../data/keys.ts";
import { ConfigError } from "../errors/config-error.ts";
import type { Origin } from "../errors/issue.ts";
import { rollBack, type Undo } from "../layers/edit.ts";
import { originAt } from "../layers/origin.ts";
import type { Stack } from "../layers/stack.ts";
import { originOfWrite } from "../layers/stack.ts";
import type { Task } from "../validation/task.ts";
import type { Inspect } from "../validation/validate-scope.ts";
import { commit } from "./commit.ts";
import { forgetPlans } from "./plan.ts";
import { applyWrites } from "./prepare.ts";
import { scopeOfPath } from "./scopes.ts";
import type { Accepted, Store, Write } from "./store.ts";

/** A change that may have to wait: an asynchronous or saved write, a load, a reload or an override. */
export interface Change {
  writes: readonly Write[];
  /** The layers to edit. Writes must bring a copy, as others go on meanwhile. */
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
  const isOvertaken = (): boolean => store.version !== version;
  const cells = new Set(change.isWhole ? [store.root] : []);
  let writes: Write[];
  let accepted: Accepted;
  try {
    const edited = change.stack ?? store.stack;
    const made = yield* applyWrites(store, edited, change.writes, []);
    writes = made.writes;
    const { stack, touched } = change.restack
      ? yield* change.restack(edited, writes)
      : { stack: edited, touched: [] };
    for (const cell of made.cells) cells.add(cell);
    if (!change.isWhole) for (const keys of touched) cells.add(scopeOfPath(store, keys));
    accepted = yield* store.evaluate(store, stack, cells, writes, change.inspect);
  } catch (error) {
    if (isOvertaken()) return false;
    throw error;
  }
  if (isOvertaken()) return false;
  if (change.persist && !(yield* change.persist(accepted.stack, writes))) return false;
  const originOfSource = (path: string): Origin => originAt(accepted.stack, parsePath(path));
  if (accepted.stack !== store.stack) forgetPlans(store);
  commit(store, accepted, change.writes.length ? originOfWrite : originOfSource);
  return true;
}

/** Writes that neither wait nor are saved need no copy: their edit is taken back if it is refused. */
export function* transactInPlace(store: Store, staged: readonly Write[]): Task<void> {
  const undo: Undo = [];
  let accepted: Accepted | undefined;
  try {
    const { writes, cells } = yield* applyWrites(store, store.stack, staged, undo);
    accepted = yield* store.evaluate(store, store.stack, cells, writes);
  } finally {
    if (!accepted) {
      rollBack(undo);
      forgetPlans(store);
    }
  }
  commit(store, accepted);
}

const MOST_TRIES = 20;

/** Repeats a transaction until no other has come first. */
export function* untilCommitted(tryOnce: () => Task<boolean>): Task<void> {
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    if (yield* tryOnce()) return;
  }
  throw new ConfigError("conflict", `Other writes overtook this change ${MOST_TRIES} times`);
}
