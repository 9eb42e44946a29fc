import type { ConfigError } from "@valiconf/core";
import type { Keys } from "@valiconf/core/loader";
import type { Awaitable, Place, SourceContext, TextValue } from "./source.ts";

/**
 * A place that keeps one document. `storeSource` makes a source of it, and adds all that needs a
 * schema: validation, the marker, migrations, history and retries.
 *
 * @example
 * let row = { document: undefined as unknown, revision: 0 };
 * const memory: Store<number> = {
 *   name: "memory",
 *   read: () => row,
 *   commit: (document, base) =>
 *     base === row.revision ? (row = { document, revision: base + 1 }) : undefined,
 * };
 */
export interface Store<Revision = unknown> {
  /** Shown in origins and errors. */
  name: string;
  /** Set this if it must be awaited: a plain `set` is then refused before it starts. */
  async?: boolean;
  /** `isForWrite` says that a commit will build on the answer, so an old copy will not do. */
  read(context: StoreContext, isForWrite: boolean): Awaitable<Snapshot<Revision>>;
  /**
   * Stores the document and the record, or neither. Gives `undefined` if the revision is no longer
   * `base`. A `ConfigError` says that nothing was stored; any other error, that nobody knows.
   */
  commit(
    document: Record<string, unknown>,
    base: Revision,
    record: string | undefined,
    context: StoreContext,
  ): Awaitable<Snapshot<Revision> | undefined>;
  /** The latest `limit` records, in any order. Ids are whole numbers that grow with each commit. */
  records?(limit: number, context: StoreContext): Awaitable<readonly StoredRecord[]>;
  /** Call `changed()` to be read again, or pass it the new snapshot. Returns the way to stop. */
  watch?(changed: (snapshot?: Snapshot<Revision>) => void, context: StoreContext): () => unknown;

  /** The file, the table or the like, for people. A file that is named here is no other source's. */
  location?: string;
  /** Keeps other writers out from the read to the commit of a synchronous write. Returns the release. */
  lock?(context: StoreContext): () => void;
  /** Keeps a copy of `base`, at this migration `version`, before a commit replaces it as a whole. */
  backUp?(base: Revision, version: number, context: StoreContext): Awaitable<void>;
  /** For a store that people edit as it stands. Any other is edited as JSON. */
  text?: StoreText<Revision>;
  /** Why a secret must not be kept here in clear, if that is so. */
  refusesSecrets?: string;
  /** A server that renders a page cannot see it, so the page must hydrate without its values. */
  isInBrowser?: boolean;
}

/** What a store held at one moment. Give the same object again while nothing has changed. */
export interface Snapshot<Revision = unknown> {
  /** JSON data, or `undefined` if nothing was ever stored. */
  document: unknown;
  /** Anything by which `commit` can tell that the store has changed since. */
  revision: Revision;
  /** Why there is no document, if the store holds something that it cannot read. */
  error?: ConfigError;
  /** In a document that conf wrote, the version that its migrations reached. */
  confVersion?: string;
  /** Values in the document whose spelling matters, such as `1.10`. */
  texts?: readonly TextValue[];
  /** Where a value stands. Called only when someone asks, so it may be slow. */
  origin?: (keys: Keys) => Place;
  /** Called when the schema has accepted the config with this in it. */
  accepted?: () => void;
  /** Gives an earlier snapshot for `loadConfig` to start from, if this one is refused. */
  lastGood?: () => Snapshot<Revision> | undefined;
  /**
   * Where keys can inherit values, as YAML's do through `<<`: those of `paths` that have such a
   * value, and the snapshot with those values showing. A reset gives them.
   */
  inherited?: (
    paths: readonly Keys[],
  ) => { paths: Keys[]; snapshot: Snapshot<Revision> } | undefined;
}

export interface StoredRecord {
  id: number;
  text: string;
}

interface StoreText<Revision = unknown> {
  /** The bytes as they are, readable or not. `undefined` if nothing was ever stored. */
  read(): Uint8Array | undefined;
  /** A commit that builds on this snapshot stores the `edited` bytes, if the store still holds `old`. */
  parse(edited: Uint8Array, old: Uint8Array | undefined, context: StoreContext): Snapshot<Revision>;
}

/** The same object for every call on one store in one config, so it can key the store's state. */
export interface StoreContext extends SourceContext {
  /** How many records to keep. */
  readonly history: number;
}
