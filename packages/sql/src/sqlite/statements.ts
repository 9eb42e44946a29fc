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
    row: `SELECT format, revision, CAST(document AS TEXT) AS document FROM ${table} WHERE name = ?`,
    lastId: `SELECT coalesce(max(id), 0) AS id FROM ${historyTable} WHERE name = ?`,
    save: `INSERT INTO ${table} (name, revision, document) VALUES (?, ?, ?) ON CONFLICT (name) DO UPDATE
      SET revision = excluded.revision, document = excluded.document, changed_at = CURRENT_TIMESTAMP`,
    record: `INSERT INTO ${historyTable} (name, id, record) VALUES (?, ?, ?)`,
    trim: `DELETE FROM ${historyTable} WHERE name = ? AND id <= (
      SELECT id FROM ${historyTable} WHERE name = ? ORDER BY id DESC LIMIT 1 OFFSET ?)`,
    records: `SELECT id, record FROM ${historyTable} WHERE name = ? ORDER BY id DESC LIMIT ?`,
  };
}
