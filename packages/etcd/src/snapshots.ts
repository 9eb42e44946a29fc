import type { SourceContext } from "@valiconf/load";
import { readCache, writeCache } from "./cache.ts";
import { reasonOf } from "./connection.ts";
import {
  amended,
  type Changes,
  changed,
  type Entries,
  type EtcdSnapshot,
  type Reading,
  readingOf,
  sameEntries,
} from "./layout.ts";
import type { Settings } from "./options.ts";
import type { PrefixState } from "./reads.ts";

/** Stands for a prefix that could not be read, so it is no good copy. */
export const UNREAD: Entries = new Map();

/** Turns entries into documents, with as little work as their change allows, and caches the accepted one. */
export class Snapshots {
  /** The latest snapshot, or that of a commit under way. */
  private latest: EtcdSnapshot | undefined;
  private cached: Entries | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly context: SourceContext,
  ) {}

  /** The entries after `changes`. Their document is made from the last one where that is simple. */
  after(entries: Entries, changes: Changes): Entries {
    const { latest } = this;
    const result = changed(entries, changes);
    const reading = latest?.revision.entries === entries && amended(latest, entries, changes);
    if (reading) this.remember({ ...latest.revision, entries: result }, reading);
    return result;
  }

  /** The same snapshot while the entries are the same: any key in the cluster moves the revision. */
  of(state: PrefixState): EtcdSnapshot {
    const { latest } = this;
    const { entries } = state;
    const old = latest?.revision.entries;
    if (!latest || !(entries === old || sameEntries(entries, old as Entries))) {
      return this.remember(state, readingOf(entries, this.settings.prefix, this.context));
    }
    latest.revision = state;
    return latest;
  }

  /** What the cache file holds, if it can be read. */
  private lastGood(revision: PrefixState): EtcdSnapshot | undefined {
    const { cacheFile: file, prefix } = this.settings;
    if (!file) return undefined;
    const accepted = (): void =>
      this.context.warn("what etcd holds was refused, so the config starts from this copy", {
        file,
      });
    try {
      return { ...readingOf(readCache(file, prefix), prefix, this.context), revision, accepted };
    } catch (error) {
      this.context.debug(`${file} cannot stand in: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private remember(revision: PrefixState, reading: Reading): EtcdSnapshot {
    const accepted = (): void => this.cache(revision.entries);
    this.latest = { ...reading, revision, accepted, lastGood: () => this.lastGood(revision) };
    return this.latest;
  }

  private cache(entries: Entries): void {
    const { cacheFile: file, prefix } = this.settings;
    if (!file || entries === this.cached || entries === UNREAD) return;
    try {
      writeCache(file, prefix, entries);
      this.cached = entries;
    } catch (error) {
      this.context.warn(`cannot write the cache: ${reasonOf(error)}`, { file });
    }
  }
}
