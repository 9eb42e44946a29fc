import type { Content, SourceContext } from "@valiconf/load";
import { readCache, writeCache } from "./cache.ts";
import { reasonOf } from "./connection.ts";
import { amended, type Changes, changed, contentOf, type Entries, sameEntries } from "./layout.ts";
import type { Settings } from "./options.ts";

/** Stands for a prefix that could not be read, so it is no good copy. */
export const UNREAD: Entries = new Map();

/** Turns entries into layers, with as little work as their change allows, and caches the accepted one. */
export class Contents {
  /** The latest content, or that of a commit under way, so that its echo is known for what it is. */
  private latest: { entries: Entries; content: Content } | undefined;
  private cached: Entries | undefined;

  constructor(
    private readonly settings: Settings,
    private readonly context: SourceContext,
  ) {}

  /** The entries after `changes`. Their content is made from the last one where that is simple. */
  after(entries: Entries, changes: Changes): Entries {
    const result = changed(entries, changes);
    const content =
      this.latest?.entries === entries && amended(this.latest.content, entries, changes);
    if (content) this.remember(result, content);
    return result;
  }

  of(entries: Entries): Content {
    const { latest } = this;
    if (!latest || !(entries === latest.entries || sameEntries(entries, latest.entries))) {
      return this.remember(entries, contentOf(entries, this.settings.prefix, this.context));
    }
    latest.entries = entries;
    return latest.content;
  }

  /** What the cache file holds, if it can be read. */
  lastGood(): Content | undefined {
    const { cacheFile: file, prefix } = this.settings;
    if (!file) return undefined;
    const accepted = (): void =>
      this.context.warn("what etcd holds was refused, so the config starts from this copy", {
        file,
      });
    try {
      return { ...contentOf(readCache(file, prefix), prefix, this.context), accepted };
    } catch (error) {
      this.context.debug(`${file} cannot stand in: ${reasonOf(error)}`);
      return undefined;
    }
  }

  private remember(entries: Entries, content: Content): Content {
    const accepted = (): void => this.cache(entries);
    this.latest = { entries, content: { ...content, accepted, lastGood: () => this.lastGood() } };
    return this.latest.content;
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
