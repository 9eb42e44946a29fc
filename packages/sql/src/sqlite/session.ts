import { ConfigError } from "@valiconf/core";
import { reasonOf, type Snapshot, type StoreContext, type StoredRecord } from "@valiconf/load";
import type { Settings } from "../options.ts";
import { poll } from "../poll.ts";
import { missingTables, type Row, type Stamp, saved, snapshotOf, textOf } from "../row.ts";
import { begin, isBusy, patiently, prepared, rollBack, type SqliteDatabase } from "./connection.ts";
import { statementsOf } from "./statements.ts";

type SqliteRow = Row & { revision: number | bigint };

/** The document is part of it, as an edit by hand leaves the revision as it was. */
function stampOf(row: SqliteRow | undefined): Stamp {
  return row ? `${row.format} ${row.revision} ${row.document}` : null;
}

/**
 * One config's view of its row. Nothing is read or written inside a transaction of the program's own,
 * which may yet be rolled back.
 */
export class Session {
  private readonly sql: ReturnType<typeof statementsOf>;
  private last: Snapshot<Stamp> | undefined;
  /** Whether the open transaction is this one's. */
  private isLocked = false;

  constructor(
    private readonly database: SqliteDatabase,
    private readonly settings: Settings,
    private readonly context: StoreContext,
  ) {
    this.sql = statementsOf(settings);
  }

  read(isForWrite: boolean): Snapshot<Stamp> {
    const { last, settings } = this;
    const found = patiently(settings.timeout, () => this.look());
    if (!found) return last && !isForWrite ? last : this.refuseInTransaction();
    const stamp = stampOf(found.row);
    this.last =
      last?.revision === stamp ? last : snapshotOf(found.row, stamp, settings, this.context);
    return this.last;
  }

  /** SQLite has one writer at a time anyway, so a write that waits its turn never has to start again. */
  lock(): () => void {
    const { database, settings } = this;
    if (this.isLocked) return () => {};
    this.isLocked = this.orRefuse(() =>
      patiently(settings.timeout, () => begin(database, "IMMEDIATE")),
    );
    if (!this.isLocked) this.refuseInTransaction();
    // It may hold statements that the batch's function ran itself.
    return () => this.isLocked && this.orRefuse(() => this.finish());
  }

  commit(document: object, base: Stamp, record?: string): Snapshot<Stamp> | undefined {
    const { database, sql, settings, context } = this;
    const { name } = settings;
    const text = textOf(document, context);
    const release = this.lock();
    try {
      return this.orRefuse(() => {
        const old = this.row();
        if (stampOf(old) !== base) return undefined;
        // A row that was deleted or restored by itself must not use a record's id again.
        const [latest] = prepared(database, sql.lastId).all(name) as { id: number }[];
        const revision = Math.max(Number(old?.revision ?? 0), Number(latest?.id)) + 1;
        prepared(database, sql.save).run(name, revision, text);
        if (record !== undefined) {
          prepared(database, sql.record).run(name, revision, record);
          prepared(database, sql.trim).run(name, name, context.history);
        }
        const stamp = stampOf(this.row());
        this.finish();
        this.last = saved(document, stamp, settings);
        return this.last;
      });
    } finally {
      release();
    }
  }

  records(limit: number): StoredRecord[] {
    const { database, sql, settings } = this;
    const read = (): unknown[] => prepared(database, sql.records).all(settings.name, limit);
    const rows = patiently(settings.timeout, read) as { id: number; record: string }[];
    return rows.map(({ id, record }) => ({ id: Number(id), text: record }));
  }

  watch(changed: () => void): () => void {
    const look = (): void => {
      try {
        const found = this.look();
        if (found && stampOf(found.row) !== this.last?.revision) changed();
      } catch (error) {
        // Another process is writing, and the next poll will see what.
        if (!isBusy(error)) throw error;
      }
    };
    return poll(look, this.settings, this.context);
  }

  /** Gives nothing while the program has a transaction open. */
  private look(): { row: SqliteRow | undefined } | undefined {
    if (this.isLocked) return { row: this.row() };
    if (!begin(this.database, "DEFERRED")) return undefined;
    rollBack(this.database);
    if (!this.last) this.makeTables();
    return { row: this.row() };
  }

  private row(): SqliteRow | undefined {
    return prepared(this.database, this.sql.row).all(this.settings.name)[0] as
      | SqliteRow
      | undefined;
  }

  private makeTables(): void {
    try {
      for (const statement of this.sql.creation) this.database.exec(statement);
    } catch (error) {
      if (isBusy(error)) throw error;
      missingTables(this.sql.creation, this.settings, error);
    }
  }

  private finish(): void {
    patiently(this.settings.timeout, () => this.database.exec("COMMIT"));
    this.isLocked = false;
  }

  /** The database is in this process, so no answer is ever lost: a write that fails was not saved. */
  private orRefuse<T>(work: () => T): T {
    try {
      return work();
    } catch (error) {
      if (this.isLocked) rollBack(this.database);
      this.isLocked = false;
      throw new ConfigError(
        "refused",
        `Nothing was saved, as SQLite refused: ${reasonOf(error)}`,
        error,
      );
    }
  }

  private refuseInTransaction(): never {
    const reason =
      "the program has a transaction open on this database, which may yet be rolled back";
    const remedy = "Load or write the config before or after it";
    throw new ConfigError("refused", `${this.settings.source}: ${reason}. ${remedy}`);
  }
}
