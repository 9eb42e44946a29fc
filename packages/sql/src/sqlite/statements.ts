import type { Settings } from "../options.ts";
import { FORMAT } from "../row.ts";

export function statementsOf({ table, historyTable }: Settings) {
  return {
    creation: [
      `CREATE TABLE IF NOT EXISTS ${table} (
  name TEXT PRIMARY KEY,
  format INTEGER NOT NULL DEFAULT ${FORMAT},
  revision INTEGER NOT NULL DEFAULT 1,
  changed_at TEXT NOT NULL DEFAULT CURRENT_TIMESTAMP,
  document TEXT NOT NULL
)`,
      `CREATE TABLE IF NOT EXISTS ${historyTable} (
  name TEXT NOT NULL,
  id INTEGER NOT NULL,
  record TEXT NOT NULL,
  PRIMARY KEY (name, id)
)`,
    ],
    bothTables: `SELECT 1 FROM ${table}, ${historyTable} LIMIT 0`,
    // These count what other connections commit, the rows that this one changes, and changes to tables.
    counters: `SELECT data_version || ' ' || total_changes() || ' ' || schema_version AS counters
      FROM pragma_data_version, pragma_schema_version`,
    // A column may hold any type, and drivers differ in how they give numbers. They cut text short at
    // a NUL, and libsql ends the process at a byte that is not UTF-8.
    row: `SELECT CAST(format AS TEXT) AS format, CAST(revision AS TEXT) AS revision,
      CAST(document AS BLOB) AS bytes, encoding FROM ${table}, pragma_encoding WHERE name = ?`,
    // A row that was deleted or restored by itself must not use a record's id again.
    nextRevision: `SELECT CAST(coalesce(max(CAST(used AS INTEGER)), 0) + 1 AS TEXT) AS next FROM (
      SELECT revision AS used FROM ${table} WHERE name = ?
      UNION ALL SELECT max(id) FROM ${historyTable} WHERE name = ?)`,
    save: `INSERT INTO ${table} (name, revision, document) VALUES (?, ?, ?) ON CONFLICT (name) DO UPDATE
      SET revision = excluded.revision, document = excluded.document, changed_at = CURRENT_TIMESTAMP`,
    record: `INSERT INTO ${historyTable} (name, id, record) VALUES (?, ?, ?)`,
    trim: `DELETE FROM ${historyTable} WHERE name = ? AND id <= (
      SELECT id FROM ${historyTable} WHERE name = ? ORDER BY id DESC LIMIT 1 OFFSET ?)`,
    records: `SELECT id, record AS text FROM ${historyTable} WHERE name = ? ORDER BY id DESC LIMIT ?`,
  };
}
