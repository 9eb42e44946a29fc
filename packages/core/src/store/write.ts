import { attempt } from "../schema/report.ts";
import type { Shape, Verdict } from "../schema/shape.ts";
import { attach, type Cell, keysOf } from "../tree/cell.ts";
import { announce, publish } from "../tree/publish.ts";
import { admit } from "./admit.ts";
import { deliver } from "./deliver.ts";
import { setOrigin, submit } from "./transact.ts";

/** `node.set`. After a leaf's first write has shown that it stands alone, the next skip the plan. */
export function write(cell: Cell, input: unknown): void {
  const { store, patch } = cell;
  const isPrimitive = typeof input !== "object" && input !== undefined;
  if (cell.epoch !== store.epoch || !isPrimitive || store.staged || cell.children) {
    stageSet(attach(cell), input);
    return;
  }
  const shape = cell.shape as Shape;
  const verdict = attempt(shape, input);
  const value = (verdict as { value?: unknown }).value;
  if (value === undefined || typeof value === "object" || (verdict as Verdict).issues) {
    // The long way is handed the verdict, so that the validator runs only once.
    stageSet(cell, input, { ...shape, validate: () => verdict });
    return;
  }
  (patch as { value: unknown }).value = input;
  store.version++;
  const watched = publish(cell, value);
  if (watched) announce(watched);
  if (store.due.length) deliver(store);
}

function stageSet(cell: Cell, input: unknown, judged?: Shape): void {
  const { store } = cell;
  const keys = keysOf(cell);
  submit(store, { cell, keys, value: admit(store, input, keys, setOrigin), judged });
}
