import { ConfigError } from "../errors/config-error.ts";
import type { Tree } from "./cell.ts";

export const MOST_ROUNDS = 100;
/** Listeners that each write twice would run out of memory long before the last round. */
const MOST_CALLS = 100_000;

/** Makes the pending calls to listeners. What those write is told in the next round. */
export function notify(tree: Tree): void {
  if (tree.isNotifying) return;
  tree.isNotifying = true;
  for (let round = 0; tree.pending.length; round++) {
    const calls = tree.pending.splice(0);
    const isLoop = round === MOST_ROUNDS || (round > 0 && calls.length > MOST_CALLS);
    if (isLoop) {
      reportError(tree, loopError());
      tree.pending = [];
    } else for (const call of calls) callSafely(tree, call);
  }
  tree.isNotifying = false;
}

export function loopError(): ConfigError {
  const message = "Stopped a loop of listeners that write";
  return new ConfigError("listener_loop", message);
}

/** Runs `work`, and only then tells listeners of what it changed. */
export function deferNotifications<T>(tree: Tree, work: () => T): T {
  const { isNotifying } = tree;
  tree.isNotifying = true;
  try {
    return work();
  } finally {
    tree.isNotifying = isNotifying;
    notify(tree);
  }
}

/** Runs a user's callback, whose error must not undo or stop anything. */
export function callSafely(tree: Tree, call: () => unknown): void {
  try {
    const result = call();
    if (result instanceof Promise) result.catch((error: unknown) => reportError(tree, error));
  } catch (error) {
    reportError(tree, error);
  }
}

/** For an error that has no caller to go to. */
export function reportError(tree: Tree, error: unknown): void {
  const { onError = console.error } = tree.options;
  try {
    onError(error);
  } catch (another) {
    console.error(another);
  }
}
