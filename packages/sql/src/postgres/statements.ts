import type { Settings } from "../options.ts";
import { FORMAT } from "../row.ts";

/**
 * `xmin` changes with any update, by hand too. The time tells apart two histories that a restore has
 * given the same numbers.
 */
const STAMP = "concat_ws(' ', revision, xmin, extract(epoch FROM changed_at))";

/** Every table shares it. A notice is the new stamp, a line break, and the store's location. */
export const CHANNEL = "valiconf";

export function creation({ table, historyTable }: Settings): string[] {
  return [
    `CREATE TABLE IF NOT EXISTS ${table} (
  name text PRIMARY KEY,
  format integer NOT NULL DEFAULT ${FORMAT},
  revision bigint NOT NULL DEFAULT 1,
  changed_at timestamptz NOT NULL DEFAULT now(),
  document text NOT NULL
)`,
    `CREATE TABLE IF NOT EXISTS ${historyTable} (
  name text NOT NULL,
  id bigint NOT NULL,
  record text NOT NULL,
  PRIMARY KEY (name, id)
)`,
  ];
}

export function grant({ table, historyTable }: Settings, role: string): string {
  return `GRANT SELECT, INSERT, UPDATE, DELETE ON ${table}, ${historyTable} TO ${role}`;
}

/** Takes both tables. Tells what their names stand for on this connection, and who is asking. */
export const TABLES = `SELECT to_regclass($1::text)::oid::text AS main,
  to_regclass($2::text)::oid::text AS history, quote_ident(current_user) AS role`;

/** A transaction gets its id when it first writes. This gives it one now. A replica has none to give. */
export const MARK_TRANSACTION = "SELECT txid_current()::text WHERE NOT pg_is_in_recovery()";

/** Takes a transaction's id. */
export const FATE_OF_TRANSACTION = "SELECT txid_status($1::text::bigint) AS fate";

/** Takes the name. */
export function stampOfRow({ table }: Settings): string {
  return `SELECT ${STAMP} AS stamp FROM ${table} WHERE name = $1`;
}

/**
 * Takes the name and the stamp last seen, and always gives a row. The document is only sent if the stamp
 * has changed. `unfinished` is the id of an open transaction that has written, or was marked.
 */
export function rowIfChanged({ table }: Settings): string {
  return `SELECT stamp, format, CASE WHEN stamp = $2 THEN NULL ELSE document END AS document,
    txid_current_if_assigned()::text AS unfinished
    FROM (SELECT) AS always LEFT JOIN (
      SELECT ${STAMP} AS stamp, format, document FROM ${table} WHERE name = $1) AS stored ON true`;
}

/** Takes the name and a limit. */
export function latestRecords({ historyTable }: Settings): string {
  return `SELECT id::text, record FROM ${historyTable} AS history
    WHERE name = $1 ORDER BY history.id DESC LIMIT $2::bigint`;
}

/**
 * The whole commit, so that it needs no transaction and no connection of its own. It takes the name, the
 * document, the old stamp and the location, and then perhaps a record and the number to keep.
 */
export function commit(settings: Settings, isNew: boolean, hasRecord: boolean): string {
  const { table, historyTable } = settings;
  // A row that was deleted or restored by itself must not use a record's id again.
  const lastId = hasRecord
    ? `(SELECT coalesce(max(id), 0) FROM ${historyTable} WHERE name = $1)`
    : "0";
  const write = isNew
    ? `INSERT INTO ${table} (name, document, revision) SELECT $1::text, $2::text, ${lastId} + 1
       WHERE $3::text IS NULL ON CONFLICT DO NOTHING`
    : `UPDATE ${table} SET document = $2, revision = greatest(revision, ${lastId}) + 1, changed_at = now()
       WHERE name = $1 AND ${STAMP} = $3`;
  const recording = `,
    recorded AS (INSERT INTO ${historyTable} (name, id, record) SELECT $1, revision, $5::text FROM saved),
    trimmed AS (
      DELETE FROM ${historyTable} WHERE name = $1 AND EXISTS (SELECT FROM saved) AND id <= (
        SELECT id FROM ${historyTable} WHERE name = $1 ORDER BY id DESC OFFSET $6::bigint - 1 LIMIT 1))`;
  return `WITH saved AS (${write} RETURNING revision, ${STAMP} AS stamp)${hasRecord ? recording : ""}
    SELECT stamp, txid_current()::text AS transaction,
      pg_notify('${CHANNEL}', stamp || chr(10) || $4::text)::text FROM saved`;
}
