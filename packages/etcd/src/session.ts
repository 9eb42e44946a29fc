import { setTimeout as sleep } from "node:timers/promises";
import { ConfigLoadError } from "@valiconf/core";
import type { SourceContext } from "@valiconf/load";
import type { Etcd3 } from "etcd3";
import { readCache } from "./cache.ts";
import { commitChanges } from "./commit.ts";
import { Connection, isRefusal, reasonOf } from "./connection.ts";
import {
  type Changes,
  changesFor,
  type Entries,
  type EtcdSnapshot,
  sameEntries,
} from "./layout.ts";
import type { Settings } from "./options.ts";
import { looksUnchanged, type PrefixState, readSnapshot, unlessGone } from "./reads.ts";
import { Records } from "./records.ts";
import { Snapshots, UNREAD } from "./snapshots.ts";
import { follow } from "./stream.ts";
import { unrefStream } from "./unref-stream.ts";

/** The revision of what was not read from etcd, after which history cannot be trusted to follow. */
const UNKNOWN = -1;

/** A proxy can hide a restore, which only a look at every key is sure to find. */
const BEATS_PER_FULL_CHECK = 30;

const STAYS_ALIVE =
  "with this version of @grpc/grpc-js the watch keeps the process alive: call close(config)";

/** One config's view of the prefix. */
export class Session {
  readonly records: Records;
  private readonly connection: Connection;
  private readonly snapshots: Snapshots;
  /** Under a watch, it moves one transaction at a time, and no read may overtake it. */
  private mirror: PrefixState | undefined;
  private notify: ((snapshot?: EtcdSnapshot) => void) | undefined;
  private readonly waiting = new Set<() => void>();
  /** Ends the present stream, which is opened again unless the config is closed. */
  private stream: AbortController | undefined;
  /** Random, so that a fleet spreads out its full checks. */
  private beats = Math.floor(Math.random() * BEATS_PER_FULL_CHECK);
  /** Where the mirror stood when a stream last failed to bring a change. */
  private stalledAt: PrefixState | undefined;
  private isLost = false;

  constructor(
    private readonly settings: Settings,
    private readonly context: SourceContext,
  ) {
    this.connection = new Connection(settings, context.signal);
    this.records = new Records(this.connection);
    this.snapshots = new Snapshots(settings, context);
  }

  async read(isForWrite: boolean): Promise<EtcdSnapshot> {
    const before = this.mirror;
    try {
      const snapshot = await this.connection.retrying((client, deadline) =>
        readSnapshot(client, this.settings.prefix, deadline),
      );
      if (!this.notify) this.report();
      const patience = Math.min(this.settings.timeout, 2000);
      if (!this.notify || !(await this.catchUp(before as PrefixState, snapshot, patience))) {
        this.advance(snapshot);
        this.stream?.abort();
      }
    } catch (error) {
      if (!(error instanceof ConfigLoadError)) throw error;
      if (!before) this.mirror = { revision: UNKNOWN, lastPut: 0, entries: this.standIn(error) };
      if (!this.notify && (!before || !isRefusal(error.cause))) this.report(error);
      if (before && (isForWrite || !this.settings.optional)) throw error;
      if (before) this.goOnWith("its last answer", error);
    }
    return this.snapshots.of(this.mirror as PrefixState);
  }

  async commit(
    document: object,
    base: PrefixState,
    record?: string,
  ): Promise<EtcdSnapshot | undefined> {
    const changes = changesFor(base.entries, document);
    // Made first, so that the watch's echo of this commit is known for what it is.
    const next = this.snapshots.of({
      ...base,
      entries: this.snapshots.after(base.entries, changes),
    });
    if (next.error) throw next.error;
    try {
      const additions = record ? await this.records.adding(record) : undefined;
      return (await commitChanges(this.connection, base, changes, additions)) ? next : undefined;
    } catch (error) {
      const obstacle = record && this.records.obstacleIn(error);
      if (!obstacle) throw error;
      if (!(await commitChanges(this.connection, base, changes))) return undefined;
      this.context.warn(`the change was saved, but is not in the history: ${obstacle}`);
      return next;
    }
  }

  watch(notify: (snapshot?: EtcdSnapshot) => void): () => Promise<void> {
    this.notify = notify;
    this.context.signal.addEventListener("abort", () => {
      this.stream?.abort();
      for (const look of this.waiting) look();
    });
    const following = this.keepFollowing();
    return () => following;
  }

  private async keepFollowing(): Promise<void> {
    const { settings, connection } = this;
    const { signal, keepAlive = true } = this.context;
    while (!signal.aborted) {
      try {
        const client = await connection.retrying(this.rejoin.bind(this), keepAlive);
        if (signal.aborted) return;
        this.stream = new AbortController();
        const { signal: ended } = this.stream;
        await follow(client, (this.mirror as PrefixState).revision, settings, ended, {
          opened: (stream) => {
            if (!keepAlive && !unrefStream(stream)) this.context.warn(STAYS_ALIVE);
            this.report();
          },
          committed: (revision, changes) => ended.aborted || this.takeIn(revision, changes),
          check: () => this.check(client, ended),
        });
      } catch (error) {
        if (signal.aborted) return;
        this.stream?.abort();
        connection.drop();
        const isExplained = error instanceof ConfigLoadError;
        this.report(
          isExplained ? error : new ConfigLoadError(reasonOf(error), { source: "etcd" }, error),
        );
        // Spreads out a fleet that lost its watches at the same moment.
        const pause =
          (isRefusal((error as Error).cause ?? error) ? 5000 : 300) * (0.5 + Math.random());
        await sleep(pause, undefined, { signal, ref: keepAlive }).catch(() => {});
      }
    }
  }

  /**
   * Makes the mirror a point in etcd's history, for a stream to go on from. Its revision alone says
   * nothing, as a cluster restored from a backup gives the same numbers to other changes.
   */
  private async rejoin(client: Etcd3, deadline: number): Promise<Etcd3> {
    const { prefix } = this.settings;
    const mirror = this.mirror as PrefixState;
    if (mirror.revision !== UNKNOWN) {
      const past = await readSnapshot(client, prefix, deadline, mirror.revision).catch(unlessGone);
      if (past && sameEntries(past.entries, mirror.entries)) return client;
    }
    const snapshot = await readSnapshot(client, prefix, deadline);
    // A load may have brought something newer meanwhile.
    if (this.mirror === mirror) this.advance(snapshot);
    return client;
  }

  private takeIn(revision: number, changes: Changes): void {
    const mirror = this.mirror as PrefixState;
    if (revision <= mirror.revision) return;
    const lastPut = [...changes.values()].some(Boolean) ? revision : mirror.lastPut;
    this.advance({ revision, lastPut, entries: this.snapshots.after(mirror.entries, changes) });
  }

  /** A stream is alive if it brings what a read finds. A member with no quorum fails the read. */
  private async check(client: Etcd3, ended: AbortSignal): Promise<void> {
    const { prefix, timeout } = this.settings;
    const before = this.mirror as PrefixState;
    const isFull = ++this.beats % BEATS_PER_FULL_CHECK === 0;
    if (!isFull && (await looksUnchanged(client, prefix, Date.now() + timeout, before))) return;
    const snapshot = await readSnapshot(client, prefix, Date.now() + timeout);
    if (await this.catchUp(before, snapshot, timeout)) {
      // The key that was put last may have been deleted.
      if (this.mirror === before) before.lastPut = snapshot.lastPut;
      return;
    }
    if (ended.aborted) return;
    // A new stream has done no better, so the changes are taken as one.
    if (this.stalledAt === this.mirror) this.advance(snapshot);
    this.stalledAt = this.mirror;
    throw new Error(`the watch did not bring what etcd holds within ${timeout} ms`);
  }

  /**
   * Waits for the watch to deliver all that `snapshot` holds, so that listeners miss no transaction.
   * `before` is the mirror as the read began.
   */
  private async catchUp(
    before: PrefixState,
    snapshot: PrefixState,
    patience: number,
  ): Promise<boolean> {
    const isThere = (): boolean => {
      const { revision, entries } = this.mirror as PrefixState;
      // A delete leaves no revision in the snapshot, so the keys themselves are compared.
      return (
        revision > snapshot.revision ||
        (revision >= snapshot.lastPut && sameEntries(entries, snapshot.entries))
      );
    };
    const isRestored = before.revision > snapshot.revision;
    if (isRestored || this.mirror?.revision === UNKNOWN) return false;
    if (isThere()) return true;
    if (this.context.signal.aborted) return false;
    const wait = new AbortController();
    const look = (): unknown => (isThere() || this.context.signal.aborted) && wait.abort();
    this.waiting.add(look);
    await sleep(patience, undefined, { signal: wait.signal }).catch(() => {});
    this.waiting.delete(look);
    return isThere();
  }

  private advance(snapshot: PrefixState): void {
    this.mirror = snapshot;
    for (const look of this.waiting) look();
    this.notify?.(this.snapshots.of(snapshot));
  }

  private report(error?: ConfigLoadError): void {
    if (this.isLost === !!error) return;
    this.isLost = !!error;
    this.context.connection(error);
  }

  /** What to start from when the first read has failed. */
  private standIn(failure: ConfigLoadError): Entries {
    const { cacheFile: file, prefix, optional } = this.settings;
    let error = failure;
    if (file && !isRefusal(failure.cause)) {
      try {
        const entries = readCache(file, prefix);
        this.context.warn("etcd is away, so the config starts from this copy", { file });
        return entries;
      } catch (problem) {
        const reason = `${withoutOrigin(failure)}; and ${file} cannot stand in: ${reasonOf(problem)}`;
        error = new ConfigLoadError(reason, failure.origin, failure.cause);
      }
    }
    if (!optional) throw error;
    this.goOnWith("the other sources", error);
    return UNREAD;
  }

  private goOnWith(rest: string, error: ConfigLoadError): void {
    this.context.warn(`${withoutOrigin(error)}; going on with ${rest}`);
  }
}

function withoutOrigin({ message }: ConfigLoadError): string {
  return message.replace(/^etcd: /, "");
}
