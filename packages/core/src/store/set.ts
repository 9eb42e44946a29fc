import { setEntry } from "../layers/edit.ts";
import { originOfWrite } from "../layers/stack.ts";
import { runValidator } from "../schema/run-validator.ts";
import type { Verdict } from "../schema/shape.ts";
import { type Cell, keysOf } from "../tree/cell.ts";
import { notify } from "../tree/notify.ts";
import { announce, publish } from "../tree/publish.ts";
import { copyInput } from "../validation/copy-input.ts";
import { emitChange } from "./emit.ts";
import { type Plan, planOf } from "./plan.ts";
import { storeOf } from "./store.ts";
import { submit } from "./write.ts";

/** `node.set`. A valid primitive that needs only its own validator is the one way round `commit`. */
export function set(cell: Cell, input: unknown): void {
  const plan = planOf(cell);
  if (plan?.standsAlone && isSingleValue(input) && !storeOf(cell).staged)
    setLeaf(cell, plan, input);
  else setByTransaction(cell, input);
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
  if (store.options.onEvent) emitChange(store, originOfWrite(), [plan.label]);
  if (store.pendingNotifications.length) notify(store);
}

/** What needs no copy and has no keys. `null` is left to the transaction, as it stands in for an object. */
function isSingleValue(value: unknown): boolean {
  return typeof value !== "object" && value !== undefined;
}

function setByTransaction(cell: Cell, input: unknown, verdict?: Verdict | Promise<Verdict>): void {
  const store = storeOf(cell);
  const keys = planOf(cell)?.keys ?? keysOf(cell);
  const value = copyInput(input, keys, originOfWrite, store.options.maxDepth);
  submit(store, { cell, keys, kind: "set", edit: setEntry, value, verdict });
}
