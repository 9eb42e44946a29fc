import type { Snapshot, StoreContext, StoredRecord } from "@valiconf/load";
import type { Settings } from "../options.ts";
import { poll } from "../poll.ts";
import { missingTables, type Row, type Stamp, saved, snapshotOf, textOf } from "../row.ts";
import { listen } from "./listen.ts";
import { explainCommitError, type PostgresClient, poolOf, type Query, queryOf } from "./query.ts";
import * as sql from "./statements.ts";

/** One config's view of its row. */
export class Session {
  private readonly query: Query;
  private last: Snapshot<Stamp> | undefined;
  /** Settles when the commit under way has. Its own notice may come before its answer. */
  private committing: Promise<unknown> | undefined;

  constructor(
    private readonly client: PostgresClient,
    private readonly settings: Settings,
    private readonly context: StoreContext,
  ) {
    this.query = queryOf(client, settings.timeout);
  }

  async read(): Promise<Snapshot<Stamp>> {
    const { settings, last } = this;
    // Only at the start: tables that go missing later may be in the middle of a restore.
    if (!last) await this.makeTables();
    const values = [settings.name, last?.revision ?? ""];
    const [row] = await this.query<Row & { stamp: string }>(sql.rowIfChanged(settings), values);
    const stamp = row?.stamp ?? null;
    this.last = last?.revision === stamp ? last : snapshotOf(row, stamp, settings, this.context);
    return this.last;
  }

  commit(document: object, base: Stamp, record?: string): Promise<Snapshot<Stamp> | undefined> {
    const { settings, context } = this;
    const statement = sql.commit(settings, base === null, record !== undefined);
    const values = [settings.name, textOf(document, context), base, settings.location];
    const recording = record === undefined ? [] : [record, String(context.history)];
    const committed = this.query<{ stamp: string }>(statement, [...values, ...recording]).then(
      ([row]) => {
        if (!row) return undefined;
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
    const pool = poolOf(this.client);
    const listening = pool && listen(pool, context.keepAlive !== false, heard);
    let isStopped = false;
    const look = async (): Promise<void> => {
      const [row] = await this.query<{ stamp: string }>(sql.stampOfRow(settings), [settings.name]);
      if (isStopped) return;
      listening?.keepUp();
      await tellUnlessKnown(row?.stamp ?? null);
    };
    const stopPolling = poll(look, settings, context);
    return () => {
      isStopped = true;
      stopPolling();
      listening?.stop();
    };
  }

  private async makeTables(): Promise<void> {
    const { table, historyTable } = this.settings;
    const exist = async (): Promise<boolean> => {
      const [row] = await this.query<{ found: boolean }>(sql.TABLES_EXIST, [table, historyTable]);
      return !!row?.found;
    };
    if (await exist()) return;
    const statements = sql.creation(this.settings);
    let failure: unknown;
    for (const statement of statements) {
      // It fails in spite of IF NOT EXISTS where another instance has just made the table.
      await this.query(statement, []).catch((error) => {
        failure ??= error;
      });
    }
    if (failure && !(await exist())) missingTables(statements, this.settings, failure);
  }
}
