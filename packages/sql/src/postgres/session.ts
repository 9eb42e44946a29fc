import { ConfigError } from "@valiconf/core";
import type { Snapshot, StoreContext, StoredRecord } from "@valiconf/load";
import type { Settings } from "../options.ts";
import { poll } from "../poll.ts";
import { missingTables, type Row, type Stamp, saved, snapshotOf, textOf } from "../row.ts";
import { Listening } from "./listen.ts";
import {
  explainCommitError,
  type Pool,
  type PostgresClient,
  poolOf,
  type Query,
  queryOf,
} from "./query.ts";
import * as sql from "./statements.ts";

type Found = Row & { stamp: Stamp; unfinished: string | null };
type Committed = { stamp: string; transaction: string };
type Tables = { main: string | null; history: string | null; role: string };

/**
 * One config's view of its row. Any client but a pool may be a single connection, on which the program
 * opens transactions of its own. What those hold may yet be rolled back, so it is never taken in.
 */
export class Session {
  private readonly query: Query;
  private readonly pool: Pool | undefined;
  private last: Snapshot<Stamp> | undefined;
  /** Settles when the commit under way has. Its own notice may come before its answer. */
  private committing: Promise<unknown> | undefined;

  constructor(
    client: PostgresClient,
    private readonly settings: Settings,
    private readonly context: StoreContext,
  ) {
    this.query = queryOf(client, settings.timeout);
    this.pool = poolOf(client);
  }

  async read(isForWrite: boolean): Promise<Snapshot<Stamp>> {
    const { settings, last } = this;
    // Only at the start: tables that go missing later may be in the middle of a restore.
    if (!last) await this.makeTables();
    if (isForWrite && !this.pool) await this.query(sql.MARK_TRANSACTION, []);
    const values = [settings.name, last?.revision ?? ""];
    const [row] = (await this.query(sql.rowIfChanged(settings), values)) as [Found];
    if (row.unfinished) return last && !isForWrite ? last : refuseInTransaction(settings);
    if (last?.revision === row.stamp) return last;
    this.last = snapshotOf(row.stamp ? row : undefined, row.stamp, settings, this.context);
    return this.last;
  }

  commit(document: object, base: Stamp, record?: string): Promise<Snapshot<Stamp> | undefined> {
    const { settings, context } = this;
    const statement = sql.commit(settings, base === null, record !== undefined);
    const values = [settings.name, textOf(document, context), base, settings.location];
    const recording = record === undefined ? [] : [record, String(context.history)];
    const committed = this.query<Committed>(statement, [...values, ...recording]).then(
      async ([row]) => {
        if (!row) return undefined;
        if (!this.pool) await this.confirm(row.transaction);
        this.last = saved(document, row.stamp, settings);
        return this.last;
      },
      explainCommitError,
    );
    this.committing = committed.catch(() => {});
    return committed;
  }

  async records(limit: number): Promise<StoredRecord[]> {
    const { settings } = this;
    const values = [settings.name, String(limit)];
    const rows = await this.query<{ id: string; record: string }>(
      sql.latestRecords(settings),
      values,
    );
    return rows.map(({ id, record }) => ({ id: Number(id), text: record }));
  }

  /** It only says when to read. The loader makes the reads, in turn with the writes. */
  watch(changed: () => void): () => void {
    const { settings, context } = this;
    const tellUnlessKnown = async (stamp: Stamp): Promise<void> => {
      await this.committing;
      if (stamp !== this.last?.revision && !context.signal.aborted) changed();
    };
    const heard = (notice: string): void => {
      const [stamp = "", location = settings.location] = notice.split("\n");
      if (location === settings.location) tellUnlessKnown(stamp);
    };
    const seesSameTable = async (query: Query): Promise<boolean> => {
      const [own, pooled] = await Promise.all([this.tables(query), this.tables(this.query)]);
      return own.main === pooled.main && own.role === pooled.role;
    };
    const options = { keepAlive: context.keepAlive !== false, timeout: settings.timeout };
    const listening = this.pool && new Listening(this.pool, { ...options, heard, seesSameTable });
    let isStopped = false;
    const look = async (): Promise<void> => {
      const query = listening?.query ?? this.query;
      try {
        const [row] = await query<{ stamp: string }>(sql.stampOfRow(settings), [settings.name]);
        if (isStopped) return;
        listening?.keepUp();
        await tellUnlessKnown(row?.stamp ?? null);
      } catch (error) {
        listening?.drop();
        throw error;
      }
    };
    const stopPolling = poll(look, settings, context);
    return () => {
      isStopped = true;
      stopPolling();
      listening?.stop();
    };
  }

  /** The program may have opened a transaction between the read and the commit. */
  private async confirm(transaction: string): Promise<void> {
    const [row] = await this.query<{ fate: string }>(sql.FATE_OF_TRANSACTION, [transaction]);
    if (row?.fate === "committed") return;
    throw new Error(
      "it ran in a transaction that the program opened meanwhile, and shares its fate",
    );
  }

  private async tables(query: Query): Promise<Tables> {
    const { table, historyTable } = this.settings;
    const [row] = await query<Tables>(sql.TABLES, [table, historyTable]);
    return row as Tables;
  }

  private async makeTables(): Promise<void> {
    const before = await this.tables(this.query);
    if (before.main && before.history) return;
    const statements = sql.creation(this.settings);
    let failure: unknown;
    for (const statement of statements) {
      // It fails in spite of IF NOT EXISTS where another instance has just made the table.
      await this.query(statement, []).catch((error) => {
        failure ??= error;
      });
    }
    if (!failure) return;
    const { main, history, role } = await this.tables(this.query);
    if (main && history) return;
    missingTables([...statements, sql.grant(this.settings, role)], this.settings, failure);
  }
}

function refuseInTransaction({ source }: Settings): never {
  const reason =
    "the program has a transaction open on this connection, which may yet be rolled back";
  const remedy = "Load or write the config before or after it, or pass a pool";
  throw new ConfigError("refused", `${source}: ${reason}. ${remedy}`);
}
