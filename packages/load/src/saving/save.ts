import { ConfigError } from "@valiconf/core";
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
import { interpret, originsOf } from "../layers/interpret.ts";
import { withOldKeys } from "../layers/keep-old-keys.ts";
import { withoutOldSecrets } from "../layers/marks.ts";
import type { SourceLayer } from "../layers/source-layer.ts";
import { toStored } from "../layers/written-layer.ts";
import { accept, apply, reportRefused } from "../loader/apply.ts";
import { ask, isThenable, reasonOf } from "../loader/ask.ts";
import { type Choice, compose, overridesOf, touchedPaths } from "../loader/compose.ts";
import { inspectLoad } from "../loader/inspect.ts";
import type { SavedChange } from "../loader/keeping.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { keep } from "../loader/read.ts";
import { readAgain } from "../loader/refresh.ts";
import type { Awaitable, Content, Saved, Stored } from "../source.ts";
import { refuseCopiedSecrets } from "./copied-secrets.ts";
import { encode } from "./encode.ts";
import { keepUnknownKeys } from "./keep-unknown-keys.ts";
import { resetToInherited } from "./reset-to-inherited.ts";

/** A rehearsal may wait too, and stops short of the commit. */
type Manner = "now" | "later" | "rehearsal";

/** One try at a saved write. Gives `false` if another writer came first. */
export function* trySave(
  loader: Loader,
  slot: Slot,
  getWrites: Stage,
  manner: Manner,
): Task<boolean> {
  const fresh = yield* ask(slot, () => slot.source.load(slot.context, true));
  for (const loaded of [...slot.inbox.splice(0), fresh]) {
    if (keep(loader, slot, loaded)) yield* takeInStore(loader, slot);
  }
  const staged = getWrites();
  if (!staged.length) return true;

  const [latest = {}] = slot.latest;
  const paths = staged.flatMap(({ keys, reaches = [keys] }) => reaches);
  const base = slot.keeper?.baseFor(latest, paths) ?? latest;
  const choice: Choice = (other) => (other === slot ? [base] : other.accepted);
  const isMending = slot.latest !== slot.accepted || (!!slot.keeper && base !== latest);
  const before = isMending ? yield* compose(loader, choice) : stackOf(loader.store);
  // What the store hid has never been inspected, and the next start must accept it.
  const mayUncover = staged.some(({ kind }) => kind !== "set");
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
    inspect: isMending || mayUncover ? inspectLoad(loader) : undefined,
    *persist(after, writes) {
      const valid = { base, before, after, writes, isMending, manner };
      isSaved = writes.length ? yield* save(loader, slot, valid) : manner !== "rehearsal";
      // An override may have come or gone while the source was being waited for.
      return isSaved && hasSameOverrides(after, stackOf(loader.store));
    },
  });
  // The write may also have made valid what was left out.
  if (isSaved && (!isCommitted || slot.keeper?.leavesOut(base))) yield* takeInStore(loader, slot);
  return isSaved;
}

/**
 * Shows what the store holds. If that is refused, the write goes on: before the save it may be the
 * one that mends this, and after it the caller must not be told that nothing was saved.
 */
function* takeInStore(loader: Loader, slot: Slot): Task<void> {
  try {
    // An error in another source's latest edit is no reason to refuse this.
    yield* apply(loader, (other) => (other === slot ? other.latest : other.accepted));
  } catch (error) {
    reportRefused(loader, asError(error), slot.source.name);
  }
}

interface ValidWrites {
  /** What the source held, and the layers made from that. */
  base: Content;
  before: Stack;
  after: Stack;
  writes: readonly Write[];
  isMending: boolean;
  manner: Manner;
}

function* save(loader: Loader, slot: Slot, valid: ValidWrites): Task<boolean> {
  const { source, context } = slot;
  const { base, before, after, writes } = valid;
  const { shape } = loader;
  const old = before.written as SourceLayer;
  const { data: oldData, marker: oldMarker } = old;
  const secrets = allSecretsOf(loader.store, "input", after);
  const typed = withoutOldSecrets(toStored(after, oldMarker.removed), secrets);
  const output = rootNode(loader.store).get();
  refuseCopiedSecrets(secrets, { before, output, writes, data: typed.data });
  const named = loader.renames.length ? withOldKeys(typed, base, old, writes) : typed;
  const asRead = { raw: base.data, typed: old.moved?.given ?? oldData };
  const stored = { ...named, data: encode(named.data, asRead, shape) };

  const isNew = differs(stored, base);
  const change: SavedChange = {
    before: { data: oldData, ...oldMarker },
    after: typed,
    writes,
    shape,
    secrets,
    renames: loader.renames,
    wasInvalid: valid.isMending || isExcused(before),
  };
  if (valid.manner === "rehearsal") {
    slot.keeper?.documentFor(stored, base, change);
    return false;
  }
  // The change holds secrets, and is only for `storeSource`.
  const send = (): Awaitable<Saved> => source.save?.(stored, base, context, slot.keeper && change);
  const saved = isNew ? yield* commit(loader, slot, send, valid.manner === "later") : base;
  if (!saved) return false;
  if (!slot.keeper && stored.modes?.length && !saved.modes) throw lostModes(loader, slot);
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

/** Only a `ConfigError` tells that nothing was saved. After any other, the source is read again. */
function commit(
  loader: Loader,
  slot: Slot,
  send: () => Awaitable<Saved>,
  mayWait: boolean,
): Task<Saved> {
  const look = (): void => readAgain(loader, slot);
  const sendInTime = (): Awaitable<Saved> => {
    const answer = send();
    if (mayWait || !isThenable(answer)) return answer;
    Promise.resolve(answer).then(look, look);
    throw new Error(`${slot.source.name} must be awaited: give it async: true, and use batchAsync`);
  };
  return ask(slot, sendInTime, (error) => {
    if (error instanceof ConfigError) return error;
    look();
    const advice =
      "It may or may not have been saved, and was not sent again: look before you retry";
    const message = `The outcome of the commit is unknown (${reasonOf(error)}). ${advice}`;
    return new ConfigError("commit_unknown", message, error);
  });
}

/** Without them, keys that the write hid would come back. */
function lostModes(loader: Loader, slot: Slot): ConfigError {
  readAgain(loader, slot);
  const advice = "Store next.modes too, and return it from save and load";
  return new ConfigError(
    "commit_unknown",
    `${slot.source.name} saved only part of this write. ${advice}`,
  );
}

function hasSameOverrides(a: Stack, b: Stack): boolean {
  const [first, second] = [overridesOf(a), overridesOf(b)];
  return first.length === second.length && first.every((layer, index) => layer === second[index]);
}

function differs(stored: Stored, { data = {}, removed = [], modes = [] }: Content): boolean {
  return !equal([stored.data, stored.removed, stored.modes ?? []], [data, removed, modes]);
}
