import { guard, holding } from "../store/deliver.ts";
import type { SubscribeOptions } from "../types/node.ts";
import { attach, type Cell, type Listener, read } from "./cell.ts";

export function subscribe(
  target: Cell,
  fn: Listener,
  { immediate, signal }: SubscribeOptions = {},
): () => void {
  const cell = attach(target);
  // A wrapper of its own lets one function be subscribed twice.
  const listener: Listener = (value, previous) => fn(value, previous);
  const unsubscribe = (): void => {
    cell.listeners?.delete(listener);
    signal?.removeEventListener("abort", unsubscribe);
  };
  if (signal?.aborted) return unsubscribe;
  const value = read(cell);
  cell.listeners ??= new Set();
  cell.listeners.add(listener);
  signal?.addEventListener("abort", unsubscribe);
  if (immediate) holding(cell.store, () => guard(cell.store, () => fn(value, undefined)));
  return unsubscribe;
}
