// Settings are kept in Postgres if DATABASE_URL is set, and else in SQLite.
import { randomBytes } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Database from "libsql";
import pg from "pg";
import type { Source } from "valiconf";
import { postgresStore, sqliteStore } from "valiconf/sql";

export function openStore(): Source {
  const { DATABASE_URL, DATA_DIR = fileURLToPath(new URL("data", import.meta.url)) } = process.env;
  mkdirSync(DATA_DIR, { recursive: true });
  const options = { history: 100, skipInvalid: true, secretKey: keyIn(DATA_DIR) };
  if (!DATABASE_URL) return sqliteStore(new Database(join(DATA_DIR, "settings.db")), options);
  const pool = new pg.Pool({ connectionString: DATABASE_URL });
  pool.on("error", (error) => console.error(`Postgres: ${error.message}`));
  return postgresStore(pool, options);
}

/** A real service gets this key from its secret manager, and keeps it away from the database. */
function keyIn(folder: string): string {
  const file = join(folder, "secret.key");
  if (!existsSync(file))
    writeFileSync(file, randomBytes(32).toString("base64"), { mode: 0o600, flag: "wx" });
  return readFileSync(file, "utf8");
}
