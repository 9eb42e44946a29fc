import { ConfigError } from "@valiconf/core";
import { reasonOf, type Snapshot, type StoreContext, type StoredRecord } from "@valiconf/load";
import type { Settings } from "../options.ts";
import { poll } from "../poll.ts";
import { FORMAT, missingTables, type Row, type Stamp, saved, snapshotOf, textOf } from "../row.ts";
import {
  isBusy,
  lock,
  look,
  patiently,
  type SqliteDatabase,
  takeBack,
  unlock,
} from "./connection.ts";
import { statementsOf } from "./statements.ts";

type SqliteRow = Row & { revision: unknown };
type RawRow = { format: string; revision: string; bytes: Uint8Array; encoding: string };

/** The document is part of it, as an edit by hand leaves the revision as it was. */
function stampOf(row: SqliteRow | undefined): Stamp {
  return row ? `${row.format} ${row.revision} ${row.document}` : null;
}

/**
 * One config's view of its row. It is neither read nor written inside a transaction of the program's
 * own, which may yet be rolled back.
 */
export class Session {
  private readonly sql: ReturnType<typeof statementsOf>;
  private last: Snapshot<Stamp> | undefined;
  /** The database's counters of changes when a poll last found no news. */
  private quietAt: string | undefined;

  constructor(
    private readonly database: SqliteDatabase,
    private readonly settings: Settings,
    private readonly context: StoreContext,
  ) {
    this.sql = statementsOf(settings);
  }

  read(): Snapshot<Stamp> {
    const { database, last, settings, context } = this;
    const read = (): Snapshot<Stamp> => {
      if (!last && !this.hasTables()) this.makeTables();
      const row = this.row();
      const stamp = stampOf(row);
      return last?.revision === stamp ? last : snapshotOf(row, stamp, settings, context);
    };
    this.last = patiently(settings.timeout, () => look(database, read)) ?? this.refuse();
    return this.last;
  }

  /** SQLite has one writer at a time anyway, so a write that waits its turn never has to start again. */
  lock(): () => void {
    const { database, settings } = this;
    if (!orRefuse(() => lock(database, settings.timeout))) this.refuse();
    return () => orRefuse(() => unlock(database, settings.timeout));
  }

  commit(document: object, base: Stamp, record?: string): Snapshot<Stamp> | undefined {
    const text = textOf(document, this.context);
    const release = this.lock();
    let stamp: Stamp | undefined;
    try {
      stamp = orRefuse(() => this.swap(base, text, record));
    } finally {
      release();
    }
    if (stamp === undefined) return undefined;
    this.last = saved(document, stamp, this.settings);
    return this.last;
  }

  records(limit: number): StoredRecord[] {
    const { database, sql, settings } = this;
    const read = (): StoredRecord[] => this.all<StoredRecord>(sql.records, settings.name, limit);
    // We write no record in the program's transaction, so reading them there does no harm.
    const rows = patiently(settings.timeout, () => look(database, read) ?? read());
    return rows.map(({ id, text }) => ({ id: Number(id), text }));
  }

  watch(changed: () => void): () => void {
    /** A lock or a transaction is everyday work, and is only reported once it has lasted until then. */
    let patientUntil: number | undefined;
    const pollOnce = (): void => {
      try {
        if (look(this.database, () => this.hasNews()) ?? this.refuse()) changed();
        patientUntil = undefined;
      } catch (error) {
        patientUntil ??= performance.now() + this.settings.timeout;
        if (!isBusy(error) && !(error instanceof ConfigError)) patientUntil = 0;
        if (performance.now() >= patientUntil) throw error;
      }
    };
    return poll(pollOnce, this.settings, this.context);
  }

  private hasNews(): boolean {
    const counters = this.all<{ counters: string }>(this.sql.counters)[0]?.counters;
    if (counters === this.quietAt) return false;
    if (stampOf(this.row()) !== this.last?.revision) return true;
    this.quietAt = counters;
    return false;
  }

  /** Gives nothing if the row is no longer `base`. */
  private swap(base: Stamp, document: string, record?: string): Stamp | undefined {
    const { database, sql, context } = this;
    const { name } = this.settings;
    if (stampOf(this.row()) !== base) return undefined;
    const revision = this.all<{ next: string }>(sql.nextRevision, name, name)[0]?.next;
    try {
      database.prepare(sql.save).run(name, revision, document);
      if (record !== undefined) {
        database.prepare(sql.record).run(name, revision, record);
        database.prepare(sql.trim).run(name, name, context.history);
      }
    } catch (error) {
      takeBack(database);
      throw error;
    }
    return stampOf({ format: FORMAT, revision, document });
  }

  private row(): SqliteRow | undefined {
    const [found] = this.all<RawRow>(this.sql.row, this.settings.name);
    if (!found) return undefined;
    const { format, revision, bytes, encoding } = found;
    return { format, revision, document: new TextDecoder(encoding, { fatal: true }).decode(bytes) };
  }

  private all<T>(sql: string, ...values: unknown[]): T[] {
    return this.database.prepare(sql).all(...values) as T[];
  }

  /** libsql wants the write lock for `IF NOT EXISTS`, even where there is nothing to make. */
  private hasTables(): boolean {
    try {
      this.all(this.sql.bothTables);
      return true;
    } catch (error) {
      if (String(error).includes("no such table")) return false;
      throw error;
    }
  }

  private makeTables(): void {
    try {
      for (const statement of this.sql.creation) this.database.exec(statement);
    } catch (error) {
      if (isBusy(error)) throw error;
      missingTables(this.sql.creation, this.settings, error);
    }
  }

  private refuse(): never {
    const reason =
      "the program has a transaction open on this database, which may yet be rolled back";
    const remedy = "Load or write the config before or after it";
    throw new ConfigError("refused", `${this.settings.source}: ${reason}. ${remedy}`);
  }
}

/** The database is in this process, so no answer is ever lost: a write that fails was not saved. */
function orRefuse<T>(work: () => T): T {
  try {
    return work();
  } catch (error) {
    const message = `Nothing was saved, as SQLite refused: ${reasonOf(error)}`;
    throw new ConfigError("refused", message, error);
  }
}
