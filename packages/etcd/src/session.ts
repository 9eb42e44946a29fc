import { setTimeout as sleep } from "node:timers/promises";
import { ConfigLoadError } from "@valiconf/core";
import type { Content, Saved, SourceContext, Stored } from "@valiconf/load";
import { readCache } from "./cache.ts";
import { Connection, isRefusal, reasonOf } from "./connection.ts";
import { Contents } from "./contents.ts";
import { changesFor, sameEntries } from "./layout.ts";
import type { Settings } from "./options.ts";
import { commitChanges, readSnapshot, type Snapshot } from "./requests.ts";
import { follow } from "./stream.ts";

/** The revision of a copy from the cache file, after which history cannot be trusted to follow. */
const UNKNOWN = -1;

/** One config's view of the prefix. */
export class Session {
  private readonly connection: Connection;
  private readonly contents: Contents;
  /** Under a watch, it moves one transaction at a time, and no read may overtake it. */
  private mirror: Snapshot | undefined;
  private readonly snapshots = new WeakMap<Content, Snapshot>();
  private notify: ((content?: Content) => void) | undefined;
  private onAdvance: (() => void) | undefined;
  private isLost = false;

  constructor(
    private readonly settings: Settings,
    private readonly context: SourceContext,
  ) {
    this.connection = new Connection(settings, context.signal);
    this.contents = new Contents(settings, context);
  }

  async load(): Promise<Content> {
    try {
      const snapshot = await this.connection.retrying((client, deadline) =>
        readSnapshot(client, this.settings.prefix, deadline),
      );
      if (!this.notify) this.report();
      if (!this.notify || !(await this.catchUp(snapshot))) this.advance(snapshot);
    } catch (error) {
      if (!(error instanceof ConfigLoadError) || isRefusal(error.cause)) throw error;
      const isFirst = !this.mirror;
      if (isFirst) this.startFromCache(error);
      if (!this.notify) this.report(error);
      if (!isFirst) throw error;
    }
    return this.current();
  }

  async save(next: Stored, base: Content): Promise<Saved> {
    const snapshot = this.snapshots.get(base) as Snapshot;
    const changes = changesFor(snapshot.entries, next);
    const content = this.contents.of(this.contents.after(snapshot.entries, changes));
    return (await commitChanges(this.connection, this.settings, snapshot, changes))
      ? content
      : undefined;
  }

  watch(notify: (content?: Content) => void): () => Promise<void> {
    this.notify = notify;
    const following = this.keepFollowing();
    return () => following;
  }

  private async keepFollowing(): Promise<void> {
    const { settings, connection } = this;
    const { signal } = this.context;
    let mustJump = false;
    while (!signal.aborted) {
      try {
        const [client, snapshot] = await connection.retrying(
          async (client, deadline) =>
            [client, await readSnapshot(client, settings.prefix, deadline)] as const,
        );
        const { revision } = this.mirror as Snapshot;
        // A cluster restored from a backup has gone back in time.
        if (mustJump || revision === UNKNOWN || revision > snapshot.revision)
          this.advance(snapshot);
        mustJump = false;
        await follow(client, (this.mirror as Snapshot).revision, settings, signal, {
          opened: () => this.report(),
          committed: (revision, changes) => {
            const { revision: seen, entries } = this.mirror as Snapshot;
            if (revision > seen)
              this.advance({ revision, entries: this.contents.after(entries, changes) });
          },
        });
        mustJump = true;
      } catch (error) {
        if (signal.aborted) return;
        connection.drop();
        this.report(
          error instanceof ConfigLoadError
            ? error
            : new ConfigLoadError(reasonOf(error), { source: "etcd" }, error),
        );
        // Spreads out a fleet that lost its watches at the same moment.
        const pause =
          (isRefusal((error as Error).cause ?? error) ? 5000 : 300) * (0.5 + Math.random());
        await sleep(pause, undefined, { signal }).catch(() => {});
      }
    }
  }

  /** Waits for the watch to deliver all that `snapshot` holds, so that listeners miss no transaction. */
  private async catchUp(snapshot: Snapshot & { lastPut: number }): Promise<boolean> {
    const isThere = (): boolean => {
      const { revision, entries } = this.mirror as Snapshot;
      // A delete leaves no revision in the snapshot, so the keys themselves are compared.
      return (
        revision >= snapshot.revision ||
        (revision >= snapshot.lastPut && sameEntries(entries, snapshot.entries))
      );
    };
    if (this.mirror?.revision === UNKNOWN) return false;
    if (isThere()) return true;
    await new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, Math.min(this.settings.timeout, 2000));
      this.onAdvance = () => {
        if (!isThere()) return;
        clearTimeout(timer);
        resolve();
      };
    });
    this.onAdvance = undefined;
    return isThere();
  }

  private advance(snapshot: Snapshot): void {
    this.mirror = snapshot;
    this.onAdvance?.();
    try {
      this.notify?.(this.current());
    } catch {
      // The load that this asks for throws the same error, where `onError` hears of it.
      this.notify?.();
    }
  }

  private current(): Content {
    const snapshot = this.mirror as Snapshot;
    const content = this.contents.of(snapshot.entries);
    this.snapshots.set(content, snapshot);
    return content;
  }

  private report(error?: ConfigLoadError): void {
    if (this.isLost === !!error) return;
    this.isLost = !!error;
    this.context.connection(error);
  }

  private startFromCache(failure: ConfigLoadError): void {
    const { cacheFile: file, prefix } = this.settings;
    if (!file) throw failure;
    try {
      this.mirror = { revision: UNKNOWN, entries: readCache(file, prefix) };
    } catch (error) {
      const reason = `${failure.message.replace(/^etcd: /, "")}; and ${file} cannot stand in: ${reasonOf(error)}`;
      throw new ConfigLoadError(reason, failure.origin, failure.cause);
    }
    this.context.warn("etcd is away, so the config starts from this copy", { file });
  }
}
