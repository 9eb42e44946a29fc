// What `storeSource` adds to a source that saves. The loader only calls it, so a program with no
// store bundles none of it.
import type { Shape } from "@valiconf/core";
import type { Keys, Secrets, Task, Write } from "@valiconf/core/loader";
import type { Renames } from "../layers/renames.ts";
import type { Awaitable, Content, Saved, Source, SourceContext, Stored } from "../source.ts";
import type { Store } from "../store.ts";

/** A symbol, so that a `store`, `history` or `version` of a user's own source means nothing here. */
export const KEPT: unique symbol = /* @__PURE__ */ Symbol.for("valiconf.store");

export interface StoreSource extends Source {
  save?(
    next: Stored,
    base: Content,
    context: SourceContext,
    change?: SavedChange,
  ): Awaitable<Saved>;
  /** Only `storeSource` sets this. */
  [KEPT]?: {
    store: Store;
    /** How many changes it keeps. */
    history: number;
    /** The last of its migrations. */
    version: number;
    /** It has a `secretKey`. */
    seals: boolean;
    keeperOf(context: SourceContext): Keeping;
  };
}

/** One config's view of a store. Only the loader, which imports this file, names its own type. */
export interface Keeping<Loader = never> {
  /** Runs `apply`, which makes the sources' contents the config, as often as it needs. */
  aroundApply(loader: Loader, apply: () => Task<void>): Task<void>;
  /** What a write to `paths` builds on: a value that was left out there is back, to be replaced. */
  baseFor(content: Content, paths: readonly Keys[]): Content;
  /** What a save would store. It throws if that cannot be stored. */
  documentFor(next: Stored, base: Content, change?: SavedChange): unknown;
  /** Whether the store holds values that are left out of `content`. */
  leavesOut(content: Content): boolean;
  /** The content of the store's `text` after an edit. Saving on it stores that text. */
  edited(bytes: Uint8Array, old: Uint8Array | undefined): Content;
  /** Where the keys of `content` inherit values: see `Snapshot`. */
  inherited(
    content: Content,
    paths: readonly Keys[],
  ): { paths: Keys[]; content: Content } | undefined;
}

/** A valid change, for the history. */
export interface SavedChange {
  /** With the schema's types, as a date where the store has text. */
  before: Stored;
  /** Nothing is known of `before`, so the change cannot be recorded. */
  wasUnreadable?: boolean;
  after: Stored;
  writes: readonly Pick<Write, "keys" | "note" | "reaches">[];
  shape: Shape;
  secrets: Secrets;
  renames: Renames;
  /** The schema had refused `before`, so a slip may have put a secret anywhere in it. */
  wasInvalid: boolean;
}
