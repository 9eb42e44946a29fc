import {
  commit,
  emit,
  equal,
  evaluate,
  type Fault,
  formatPath,
  type Judgement,
  plan,
  setOrigin,
  type Task,
  type Verdict,
  type Write,
  withIndexes,
} from "@valiconf/core/internal";
import { apply, reportRefusal } from "../loader/apply.ts";
import { compose, restacked } from "../loader/compose.ts";
import type { Loader, Slot, Stacked } from "../loader/loader.ts";
import { asConfigError, keep } from "../loader/read.ts";
import { refresh } from "../loader/refresh.ts";
import { vetLayers } from "../loader/vet.ts";
import type { Content, Stored } from "../source.ts";
import { edit } from "./edit.ts";
import { encode } from "./encode.ts";
import { withForeignKeys } from "./foreign-keys.ts";
import { refuseCopiedSecrets, refuseHidden } from "./refuse.ts";

/**
 * One try at a saved write: read again, stage, validate the merged result, save, and only then
 * commit. Gives `false` if another writer came first.
 */
export function* trySave(loader: Loader, slot: Slot, getWrites: () => Write[]): Task<boolean> {
  const { store } = loader;
  const { source, context } = slot;
  // A fault in another source's latest edit is no reason to refuse this write.
  const withOwn = (contents: readonly Content[]) => (other: Slot) =>
    other === slot ? contents : other.good;

  const fresh = yield* ask(slot, () => source.load(context));
  for (const loaded of [...slot.inbox.splice(0), fresh]) {
    try {
      if (keep(loader, slot, loaded)) yield* apply(loader, withOwn(slot.contents));
    } catch (error) {
      // The write goes on, as it may be the one that mends this.
      reportRefusal(loader, error, source.name);
    }
  }
  const { version } = store;
  const base = slot.contents[0] ?? {};
  const isCurrent = slot.good[0] === base;
  const writes = getWrites();
  if (!writes.length) return true;

  const planned = yield* plan(
    store,
    { ...store.state, patch: {} },
    writes.filter((write) => !write.reset),
    [],
  );
  const { lower, layer, merged } = (yield* compose(loader, withOwn([base]))).stored as Stacked;
  const before: Stored = { data: layer.data, removed: base.removed ?? [] };
  const after = writes.reduce((stored, write) => edit(stored, write, lower, store.shape), before);
  let saved = base;
  const composed = yield* compose(
    loader,
    withOwn([{ ...after, origin: (keys) => saved.origin?.(keys) ?? {} }]),
  );
  refuseHidden(composed, writes);
  refuseCopiedSecrets(store, before.data, after.data, writes);

  const scopes = isCurrent && !writes.some((write) => write.reset) ? planned : [store.root];
  const vet = isCurrent
    ? undefined
    : (judged: Judgement): Task<Fault[]> => vetLayers(loader, composed, judged);
  const accepted = yield* evaluate(store, composed.state, scopes, { writes, vet });
  const encoded = encode(after.data ?? {}, { raw: base.data, typed: layer.data }, store.shape);
  const data = yield* withForeignKeys(
    store,
    encoded,
    { raw: base.data, merged },
    composed.state.base,
    writes,
  );
  if (store.version !== version) return false;

  if (!equal(data, base.data ?? {}) || !equal(after.removed, before.removed)) {
    const result = yield* ask(slot, () =>
      source.save?.({ data, removed: after.removed }, base, context),
    );
    if (!result) return false;
    saved = result;
    // What was just stored need not be interpreted again for the next write.
    const step = composed.stored as Stacked;
    if (data === encoded) loader.stacked.set(saved, restacked(step, step.layer.data, saved, slot));
    const paths = writes.map(({ keys }) => formatPath(withIndexes(keys, composed.state.base)));
    emit(store, { type: "saved" }, { source: source.name, ...saved.origin?.([]) }, paths);
  }
  slot.contents = slot.good = [saved];
  saved.accepted?.();
  commit(store, accepted, setOrigin);
  // Edits to other sources were held back by the fault that this write has mended.
  if (!isCurrent && loader.slots.some((other) => other.good !== other.contents))
    refresh(loader, () => true, source.name);
  return true;
}

/** Calls the source, and waits if it must through the same driver as validation. */
function* ask<T>(slot: Slot, call: () => T | Promise<T>): Task<T> {
  const fail = (error: unknown): never => {
    throw asConfigError(error, slot);
  };
  try {
    const result = call();
    if (!(result instanceof Promise)) return result;
    const answer = result.catch(fail);
    // A synchronous write does not wait for it.
    answer.catch(() => {});
    return (yield answer as Promise<Verdict>) as T;
  } catch (error) {
    return fail(error);
  }
}
