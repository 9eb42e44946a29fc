import type { Origin } from "../errors/issue.ts";
import { ValidationError } from "../errors/validation-error.ts";
import { originOfWrite } from "../layers/stack.ts";
import { notify } from "../tree/notify.ts";
import type { EventDetail } from "./events.ts";
import type { Store } from "./store.ts";

/** Queues an event behind the listeners that are already pending. */
export function emit(
  store: Store,
  detail: EventDetail,
  origin: Origin | undefined,
  paths: readonly string[] = [],
): void {
  const { onEvent } = store.options;
  if (!onEvent) return;
  const event = { time: new Date(), paths, origin, ...detail };
  store.pending.push(() => onEvent(event));
}

/** Tells `onEvent` of a refused change, and returns the error to be thrown. */
export function rejected(store: Store, error: unknown, origin: Origin = originOfWrite()): unknown {
  const paths = error instanceof ValidationError ? error.issues.map(({ path }) => path) : [];
  emit(store, { type: "rejected", error }, origin, paths);
  notify(store);
  return error;
}

/** Warnings go to `onEvent` if there is one, and else to the console. */
export function emitWarning(store: Store, message: string, origin: Origin, paths?: string[]): void {
  if (!store.options.onEvent) console.warn(`valiconf: ${message}`);
  emit(store, { type: "warning", message }, origin, paths);
  notify(store);
}
