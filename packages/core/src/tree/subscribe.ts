import { attach, type Cell, type Listener, read } from "./cell.ts";
import type { SubscribeOptions } from "./node-types.ts";
import { callSafely, deferNotifications } from "./notify.ts";
import { sweepIfNeeded } from "./sweep.ts";

export function subscribe(
  target: Cell,
  fn: Listener,
  { immediate, signal }: SubscribeOptions = {},
): () => void {
  const cell = attach(target);
  const { tree } = cell;
  // A wrapper of its own lets one function be subscribed twice.
  const listener: Listener = (value, previous) => fn(value, previous);
  const unsubscribe = (): void => {
    cell.listeners?.delete(listener);
    signal?.removeEventListener("abort", unsubscribe);
    tree.untilSweep--;
    sweepIfNeeded(tree);
  };
  if (signal?.aborted) return unsubscribe;
  const value = read(cell);
  cell.listeners ??= new Set();
  cell.listeners.add(listener);
  signal?.addEventListener("abort", unsubscribe);
  if (immediate) deferNotifications(tree, () => callSafely(tree, () => fn(value, undefined)));
  return unsubscribe;
}
