import { ConfigError } from "@valiconf/core";
import { equal, isExcused, isPlain, type Keys, stackOf, type Task } from "@valiconf/core/loader";
import { reportRefused } from "../loader/apply.ts";
import { afterwards, ask } from "../loader/ask.ts";
import type { Keeping, SavedChange } from "../loader/keeping.ts";
import type { Loader, Slot } from "../loader/loader.ts";
import { keep } from "../loader/read.ts";
import type { Awaitable, Content, Saved, Stored } from "../source.ts";
import { overlapsAny } from "../sources/paths.ts";
import type { Snapshot, Store, StoreContext } from "../store.ts";
import { contentOf, type Held, heldOf, isHeld, type Settings, type StoreContent } from "./held.ts";
import {
  type Meaning,
  meaningIn,
  meaningOf,
  type NextDocument,
  nextDocument,
  nextRecord,
  sealsMore,
} from "./next-commit.ts";
import { serverOutputOf } from "./server-output.ts";
import { applyOrAdvise, applyWhatIsValid } from "./skip-invalid.ts";

/** One config's view of a store. */
export class Keeper implements Keeping<Loader> {
  /** What the store last gave. The same content again tells the loader that there is no news. */
  private last: StoreContent | undefined;
  private loader: Loader | undefined;
  private isStarted = false;
  private lastReport: string | undefined;

  constructor(
    readonly store: Store,
    private readonly settings: Settings,
    readonly context: StoreContext,
  ) {}

  load(isForWrite: boolean): Awaitable<Content> {
    const isFirst = !this.isStarted;
    this.isStarted = true;
    return afterwards(this.store.read(this.context, isForWrite), (snapshot) => {
      try {
        return this.see(snapshot, isForWrite);
      } catch (error) {
        const copy = isFirst && snapshot && this.lastGood(snapshot);
        if (!copy) throw error;
        this.context.warn((error as Error).message);
        return copy;
      }
    });
  }

  watch(changed: (content?: Content) => void): () => unknown {
    const handOver = (snapshot?: Snapshot): void => {
      try {
        changed(snapshot && this.see(snapshot, false));
      } catch {
        // The load that this asks for throws the same error, where `onError` hears of it.
        changed();
      }
    };
    // So does this one, for a config that had to start from a copy.
    if (!this.last) changed();
    return this.store.watch?.(handOver, this.context) as () => unknown;
  }

  lock(): () => void {
    return this.store.lock?.(this.context) as () => void;
  }

  documentFor(next: Stored, base: Content, change?: SavedChange): NextDocument {
    const content = base as StoreContent;
    const meaning = change ? meaningOf(change) : meaningIn(this.loader as Loader, content);
    return this.documentOf(next, content, meaning);
  }

  save(next: Stored, base: Content, change?: SavedChange): Awaitable<Saved> {
    return this.commit(this.documentFor(next, base, change), base as StoreContent, change);
  }

  *aroundApply(loader: Loader, apply: () => Task<void>): Task<void> {
    const slot = loader.writable as Slot;
    const isFirst = !slot.accepted.length;
    this.loader = loader;
    if (!isHeld(slot.latest[0])) return yield* apply();
    do {
      if (this.settings.skipInvalid) yield* this.applySkipping(loader, apply);
      else if (isFirst) yield* applyOrAdvise(this.store.name, apply);
      else yield* apply();
    } while (yield* this.bringUpToDate(loader, slot, isFirst));
    const { held } = slot.latest[0] as StoreContent;
    if (isFirst && this.store.isInBrowser && held.snapshot.document !== undefined) {
      loader.serverOutput = yield* serverOutputOf(loader);
    }
  }

  baseFor(content: Content, paths: readonly Keys[]): Content {
    if (!isHeld(content) || !content.skipped.length) return content;
    const isWritten = overlapsAny(paths);
    const kept = content.skipped.filter(({ path }) => !isWritten(path));
    return kept.length < content.skipped.length ? contentOf(content.held, kept) : content;
  }

  leavesOut(content: Content): boolean {
    return isHeld(content) && content.skipped.length > 0;
  }

  inherited(content: Content, paths: readonly Keys[]): ReturnType<Keeping["inherited"]> {
    const found = isHeld(content) && content.held.snapshot.inherited?.(paths);
    if (!found) return undefined;
    return { paths: found.paths, content: this.contentIn(found.snapshot) };
  }

  edited(bytes: Uint8Array, old: Uint8Array | undefined): Content {
    const snapshot = this.store.text?.parse(bytes, old, this.context) as Snapshot;
    // What is typed into a new store is meant as today's, and needs no migration.
    return this.contentIn(snapshot, !old?.length);
  }

  private contentIn(snapshot: Snapshot, isNew?: boolean): StoreContent {
    const held = heldOf(this.store, snapshot, this.settings, isNew);
    if (held.fault) throw held.fault;
    return contentOf(held);
  }

  private documentOf(next: Stored, base: StoreContent, meaning: Meaning): NextDocument {
    return nextDocument(this.store, this.settings, next, base, meaning);
  }

  private commit(next: NextDocument, base: StoreContent, change?: SavedChange): Awaitable<Saved> {
    const { store, context, settings } = this;
    const { held, skipped } = base;
    const { revision } = held.snapshot;
    const record =
      change && context.history && !change.wasUnreadable
        ? nextRecord(change, held, next.values, settings)
        : undefined;
    const commit = (): Awaitable<Saved> =>
      afterwards(store.commit(next.document, revision, record?.text, context), (snapshot) => {
        if (!snapshot) return undefined;
        const saved = this.seeCommitted(snapshot, skipped);
        saved.held.isChecked = true;
        saved.held.digest ??= record?.digest;
        return saved;
      });
    const isReplacedWhole = held.fault || held.version < settings.version;
    if (!isReplacedWhole) return commit();
    return afterwards(store.backUp?.(revision, held.version, context), commit);
  }

  /** A `ConfigError` from here would tell the writer that nothing was saved. */
  private seeCommitted(snapshot: Snapshot, skipped: StoreContent["skipped"]): StoreContent {
    try {
      return this.see(snapshot, false, skipped);
    } catch (cause) {
      throw new Error(`its answer cannot be used: ${(cause as Error).message}`, { cause });
    }
  }

  private see(
    snapshot: Snapshot,
    isForWrite: boolean,
    skipped?: StoreContent["skipped"],
  ): StoreContent {
    if (!("document" in Object(snapshot))) {
      throw new TypeError("a store must give { document, revision }, even when it is empty");
    }
    const { last, settings } = this;
    const isKnown = last && isSame(last.held.snapshot, snapshot);
    const held = isKnown ? last.held : heldOf(this.store, snapshot, settings);
    // A document that cannot be read is only ever replaced where a copy of it stays.
    if (held.fault && !(settings.skipInvalid && this.store.backUp)) throw held.fault;
    if (held.fault) this.context.warn(`no stored value is used. ${held.fault.message}`);
    this.checkVersion(held, isForWrite);
    if (isKnown && !skipped?.length) return last;
    this.last = { ...contentOf(held, skipped), lastGood: () => this.lastGood(snapshot) };
    return this.last;
  }

  /** After a rollback the program must start. One that is running has values whose meaning it knows. */
  private checkVersion({ version }: Held, isForWrite: boolean): void {
    const known = this.settings.version;
    if (version <= known) return;
    const place = this.store.location ?? this.store.name;
    const reason = `${place} is at version ${version}, and this program knows only ${known}`;
    if (isForWrite) throw new ConfigError("newer_version", `${reason}, so it was not changed`);
    if (this.last && this.last.held.version < version) {
      throw new ConfigError("newer_version", `${reason}, so it keeps the values that it has`);
    }
    this.context.warn(reason);
  }

  private lastGood(snapshot: Snapshot): Content | undefined {
    const copy = snapshot.lastGood?.();
    const held = copy && heldOf(this.store, copy, this.settings);
    return held && !held.fault ? held.content : undefined;
  }

  private *applySkipping(loader: Loader, apply: () => Task<void>): Task<void> {
    const error = (yield* applyWhatIsValid(loader, apply)) as Error | undefined;
    const content = loader.writable?.latest[0] as StoreContent;
    if (content.held === this.last?.held) this.last = content;
    if (error && error.message !== this.lastReport) reportRefused(loader, error, this.store.name);
    this.lastReport = error?.message;
  }

  /**
   * Saves a migration, and seals what is in clear or under an older key. Gives `true` if the store has
   * something new to apply. Instances that start together each run the
   * migrations, and all go on with the result that was committed first.
   */
  private *bringUpToDate(loader: Loader, slot: Slot, isFirst: boolean): Task<boolean> {
    const [base] = slot.accepted;
    const mayWrite = !loader.isReadOnly && !isExcused(stackOf(loader.store));
    if (!mayWrite || !isHeld(base) || base.held.fault) return false;
    const { held } = base;
    const { version, cipher } = this.settings;
    const mustMigrate = held.version < version;
    // Only at the start, or instances with different keys would take turns at it for ever.
    const maySeal = isFirst && cipher && held.version === version && isPlain(held.opened.values);
    if (!mustMigrate && !maySeal) return false;
    try {
      const { data = {}, removed = [], modes } = base;
      const meaning = { ...meaningIn(loader, base), rotates: isFirst };
      const next = this.documentOf({ data, removed, modes }, base, meaning);
      if (!mustMigrate && !sealsMore(next, held)) return false;
      const saved = yield* ask(slot, () => this.commit(next, base));
      return keep(loader, slot, saved ?? (yield* ask(slot, () => this.load(true))));
    } catch (error) {
      // The values in use are right, and the next write or start tries again.
      const undone = mustMigrate ? "its migration is not saved" : "its secrets are not sealed anew";
      this.context.warn(`${undone} yet: ${(error as Error).message}`);
      return false;
    }
  }
}

function isSame(a: Snapshot, b: Snapshot): boolean {
  return a === b || (a.revision === b.revision && equal(a.document, b.document));
}
