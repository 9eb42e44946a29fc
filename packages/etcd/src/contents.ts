import type { Content, SourceContext } from "@valiconf/load";
import { writeCache } from "./cache.ts";
import { reasonOf } from "./connection.ts";
import { amended, type Changes, changed, contentOf, type Entries, sameEntries } from "./layout.ts";
import type { Settings } from "./options.ts";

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

  private remember(entries: Entries, content: Content): Content {
    this.latest = { entries, content: { ...content, accepted: () => this.cache(entries) } };
    return this.latest.content;
  }

  private cache(entries: Entries): void {
    const { cacheFile: file, prefix } = this.settings;
    if (!file || entries === this.cached) return;
    try {
      writeCache(file, prefix, entries);
      this.cached = entries;
    } catch (error) {
      this.context.warn(`cannot write the cache: ${reasonOf(error)}`, { file });
    }
  }
}
