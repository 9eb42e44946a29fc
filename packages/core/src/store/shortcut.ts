import { setEntry } from "../layers/edit.ts";
import { setOrigin } from "../layers/stack.ts";
import { runValidator } from "../schema/run-validator.ts";
import type { Verdict } from "../schema/shape.ts";
import { type Cell, keysOf } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { announce, publish } from "../tree/publish.ts";
import { copyInput } from "../validation/copy-input.ts";
import { pathLabel } from "./commit.ts";
import { emit } from "./emit.ts";
import { planOf } from "./plan.ts";
import { storeOf } from "./store.ts";
import { submit } from "./write.ts";

/**
 * `node.set`. Where a plan says that a leaf's validator alone decides, a valid primitive goes from
 * there straight to `publish`. That is the only way round the transaction.
 */
export function set(cell: Cell, input: unknown): void {
  const store = storeOf(cell);
  const plan = planOf(cell);
  if (!plan?.ownShape || !isPrimitive(input) || store.staged) {
    setByTransaction(cell, input);
    return;
  }
  const verdict = runValidator(plan.ownShape, input);
  const { value, issues } = verdict as { value?: unknown; issues?: unknown };
  if (issues || !isPrimitive(value) || cell.isStale) {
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
    emit(store, { type: "changed" }, setOrigin(), [plan.label]);
  }
  if (store.pendingNotifications.length) notify(store);
}

function isPrimitive(value: unknown): boolean {
  return typeof value !== "object" && value !== undefined;
}

function setByTransaction(cell: Cell, input: unknown, verdict?: Verdict | Promise<Verdict>): void {
  const store = storeOf(cell);
  const keys = planOf(cell)?.keys ?? keysOf(cell);
  const value = copyInput(input, keys, setOrigin, store.options.maxDepth);
  submit(store, { cell, keys, edit: setEntry, value, verdict });
}
