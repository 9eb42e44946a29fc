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

export const TABLES_EXIST =
  "SELECT to_regclass($1::text) IS NOT NULL AND to_regclass($2::text) IS NOT NULL AS found";

/** Takes the name. */
export function stampOfRow({ table }: Settings): string {
  return `SELECT ${STAMP} AS stamp FROM ${table} WHERE name = $1`;
}

/** Takes the name and the stamp last seen. The document is only sent if that has changed. */
export function rowIfChanged({ table }: Settings): string {
  return `SELECT ${STAMP} AS stamp, format,
    CASE WHEN ${STAMP} = $2 THEN NULL ELSE document END AS document
    FROM ${table} WHERE name = $1`;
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
    SELECT stamp, pg_notify('${CHANNEL}', stamp || chr(10) || $4::text)::text FROM saved`;
}
