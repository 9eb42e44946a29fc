import type { Verdict } from "@valiconf/core";
import {
  allSecretsOf,
  asError,
  copy,
  emit,
  equal,
  formatPath,
  isExcused,
  rootNode,
  type Stack,
  type Stage,
  stackOf,
  type Task,
  transact,
  type Write,
  withIndexes,
  withWrittenCopy,
} from "@valiconf/core/loader";
import type { BuiltInStored } from "../contracts/built-in-source.ts";
import { interpret, originsOf } from "../layers/interpret.ts";
import type { SourceLayer } from "../layers/source-layer.ts";
import { accept, apply, reportRefused } from "../loader/apply.ts";
import { type Choice, compose, overridesOf, touchedPaths } from "../loader/compose.ts";
import { inspectLoad } from "../loader/inspect.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { asConfigError, keep } from "../loader/read.ts";
import type { Content, Stored } from "../source.ts";
import { encode } from "../stored/encode.ts";
import { withOldKeys } from "../stored/keep-old-keys.ts";
import { toStored } from "../stored/written-layer.ts";
import { refuseCopiedSecrets } from "./copied-secrets.ts";
import { keepUnknownKeys } from "./keep-unknown-keys.ts";
import { resetToInherited } from "./reset-to-inherited.ts";

/** One try at a saved write. Gives `false` if another writer came first. */
export function* trySave(loader: Loader, slot: Slot, getWrites: Stage): Task<boolean> {
  // An error in another source's latest edit is no reason to refuse this write.
  const choice: Choice = (other) => (other === slot ? other.latest : other.accepted);
  yield* catchUp(loader, slot, choice);
  const staged = getWrites();
  if (!staged.length) return true;

  const base = slot.latest[0] ?? {};
  const isMending = slot.latest !== slot.accepted;
  const before = isMending ? yield* compose(loader, choice) : stackOf(loader.store);
  let isSaved = false;
  const isCommitted = yield* transact(loader.store, {
    writes: yield* resetToInherited(loader, slot, before, staged),
    stack: withWrittenCopy(before),
    *restack(edited, writes) {
      yield* keepUnknownKeys(before, edited, rootNode(loader.store).get(), writes);
      const stack = yield* compose(loader, choice, edited.written);
      return { stack, touched: touchedPaths(before.above, stack.above) };
    },
    isWhole: isMending,
    inspect: isMending ? inspectLoad(loader) : undefined,
    *persist(after, writes) {
      isSaved = !writes.length || (yield* save(loader, slot, { base, before, after, writes }));
      // An override may have come or gone while the source was being waited for.
      return isSaved && hasSameOverrides(after, stackOf(loader.store));
    },
  });
  if (isSaved && !isCommitted) yield* apply(loader, choice);
  return isSaved;
}

/** Takes in what other processes have saved, so that the write builds on it. */
function* catchUp(loader: Loader, slot: Slot, choice: Choice): Task<void> {
  const { source, context } = slot;
  const fresh = yield* ask(slot, () => source.load(context, true));
  for (const loaded of [...slot.inbox.splice(0), fresh]) {
    try {
      if (keep(loader, slot, loaded)) yield* apply(loader, choice);
    } catch (error) {
      // The write goes on, as it may be the one that mends this.
      reportRefused(loader, asError(error), source.name);
    }
  }
}

interface ValidWrites {
  /** What the source held, and the layers made from that. */
  base: Content;
  before: Stack;
  after: Stack;
  writes: readonly Write[];
}

function* save(loader: Loader, slot: Slot, valid: ValidWrites): Task<boolean> {
  const { source, context } = slot;
  const { base, before, after, writes } = valid;
  const old = before.written as SourceLayer;
  const { data: oldData, marker: oldMarker } = old;
  const typed = toStored(after, oldMarker.removed);
  const secrets = allSecretsOf(loader.store, "input", after);
  source.checkWrite?.(secrets, oldData, typed.data);
  const output = rootNode(loader.store).get();
  refuseCopiedSecrets(secrets, { before, output, writes, data: typed.data });
  const named = loader.renames.length ? withOldKeys(typed, base, old, writes) : typed;
  const asRead = { raw: base.data, typed: old.moved?.given ?? oldData };
  const stored = { ...named, data: encode(named.data, asRead, loader.shape) };

  const isNew = differs(stored, base);
  const record = source.history?.describe({
    before: { data: oldData, ...oldMarker },
    after: typed,
    writes,
    shape: loader.shape,
    secrets,
    wasInvalid: slot.latest !== slot.accepted || isExcused(before),
  });
  const next: BuiltInStored = record ? { ...stored, record } : stored;
  const saved = isNew ? yield* ask(slot, () => source.save?.(next, base, context)) : base;
  if (!saved) return false;
  if (isNew) {
    const paths = writes.map(({ keys }) => formatPath(withIndexes(keys, typed.data)));
    emit(loader.store, { type: "saved" }, { source: source.name, ...saved.origin?.([]) }, paths);
  }

  const layer = after.written as SourceLayer;
  layer.data = typed.data;
  layer.marker = { removed: typed.removed, modes: typed.modes };
  layer.origin = originsOf(source, saved);
  loader.layers.set(saved, layer);
  loader.lastSave = { stored: copy(stored) as Stored, layer };
  if (old.moved) {
    // Some of its old keys have gone, and the others may stand on other lines.
    Object.assign(layer, yield* interpret(loader, source, saved, layer.lower));
    loader.lastSave = undefined;
  }
  slot.latest = [saved];
  accept(loader, new Map([[slot, slot.latest]]), after);
  return true;
}

function hasSameOverrides(a: Stack, b: Stack): boolean {
  const [first, second] = [overridesOf(a), overridesOf(b)];
  return first.length === second.length && first.every((layer, index) => layer === second[index]);
}

function differs(stored: Stored, { data = {}, removed = [], modes }: Content): boolean {
  return !equal([stored.data, stored.removed, stored.modes], [data, removed, modes]);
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
