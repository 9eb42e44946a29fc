import { type Container, valueAt } from "../data/containers.ts";
import { copy } from "../data/copy.ts";
import { snapshot } from "../data/snapshot.ts";
import { setEntry } from "../layers/edit.ts";
import { resolve } from "../layers/resolve.ts";
import { originOfWrite } from "../layers/stack.ts";
import { runValidator } from "../schema/run-validator.ts";
import type { Verdict } from "../schema/shape.ts";
import { type Cell, keysOf, read } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { announce, publish } from "../tree/publish.ts";
import { copyInput } from "../validation/copy-input.ts";
import { commit, pathLabel } from "./commit.ts";
import { emit } from "./emit.ts";
import { type Plan, planOf } from "./plan.ts";
import { storeOf } from "./store.ts";
import { submit } from "./write.ts";

/** `node.set`. A valid primitive at a path that has a plan is the only way round the transaction. */
export function set(cell: Cell, input: unknown): void {
  const plan = planOf(cell);
  if (!plan?.needsOnlyScope || !isSingleValue(input) || storeOf(cell).staged)
    setByTransaction(cell, input);
  else if (plan.scope.cell === cell) setLeaf(cell, plan, input);
  else setInScope(cell, plan, input);
}

/** The leaf was overridden already, so a new value cannot release a reload that is held back. */
function setLeaf(cell: Cell, plan: Plan, input: unknown): void {
  const store = storeOf(cell);
  const verdict = runValidator(plan.shape, input);
  const { value, issues } = verdict as { value?: unknown; issues?: unknown };
  if (issues || !isSingleValue(value) || cell.isStale) {
    setByTransaction(cell, input, verdict);
    return;
  }
  plan.entry.value = input;
  store.version++;
  if (Object.is(cell.value, value)) return;
  const watched = publish(cell, value);
  if (watched) announce(watched);
  if (store.options.onEvent) {
    plan.label ??= pathLabel(store, plan.keys);
    emit(store, { type: "changed" }, originOfWrite(), [plan.label]);
  }
  if (store.pendingNotifications.length) notify(store);
}

/** For a leaf under an ancestor that has a say. */
function setInScope(cell: Cell, plan: Plan, input: unknown): void {
  const store = storeOf(cell);
  const { entry, path, scope } = plan;
  const old = entry.value;
  entry.value = input;
  const merged = resolve(scope.cursor);
  entry.value = old;
  const isInInput = valueAt(merged, path) !== undefined;
  const verdict = runValidator(plan.shape, copyNested(merged as Container));
  const { value, issues } = verdict as { value?: unknown; issues?: unknown };
  // The key may be of a union's other branch by now, or be left out by a transform.
  if (issues || !isInInput || valueAt(value, path) === undefined) {
    setByTransaction(cell, input, verdict);
    return;
  }
  entry.value = input;
  const output = {
    cell: scope.cell,
    keys: plan.scopeKeys,
    value: snapshot(value, read(scope.cell)),
  };
  commit(store, { stack: store.stack, outputs: [output], missing: store.missing }, true);
  store.hooks?.afterWrite();
}

/** `resolve` has made the top level anew, but what is in it is shared with the layers. */
function copyNested(merged: Container): Container {
  for (const key in merged) {
    if (typeof merged[key] === "object" && Object.hasOwn(merged, key))
      merged[key] = copy(merged[key]);
  }
  return merged;
}

/** What needs no copy and has no keys. `null` is left to the transaction, as it stands in for an object. */
function isSingleValue(value: unknown): boolean {
  return typeof value !== "object" && value !== undefined;
}

function setByTransaction(cell: Cell, input: unknown, verdict?: Verdict | Promise<Verdict>): void {
  const store = storeOf(cell);
  const keys = planOf(cell)?.keys ?? keysOf(cell);
  const value = copyInput(input, keys, originOfWrite, store.options.maxDepth);
  submit(store, { cell, keys, edit: setEntry, value, verdict });
}
