import { perObject } from "@valiconf/core/loader";

/** A database of `node:sqlite`, better-sqlite3, libsql or Bun. */
export interface SqliteDatabase {
  exec(sql: string): unknown;
  prepare(sql: string): Statement;
}

interface Statement {
  // biome-ignore-start lint/suspicious/noExplicitAny: each driver has its own type for parameters
  all(...values: any[]): unknown[];
  run(...values: any[]): unknown;
  // biome-ignore-end lint/suspicious/noExplicitAny: as above
}

const statementsOf = /* @__PURE__ */ perObject((_: SqliteDatabase) => new Map<string, Statement>());

export function prepared(database: SqliteDatabase, sql: string): Statement {
  const known = statementsOf(database);
  if (!known.has(sql)) known.set(sql, database.prepare(sql));
  return known.get(sql) as Statement;
}

/** Gives `false` if the program has a transaction open. Not every driver has a property that tells. */
export function begin(database: SqliteDatabase, kind: "DEFERRED" | "IMMEDIATE"): boolean {
  try {
    database.exec(`BEGIN ${kind}`);
    return true;
  } catch (error) {
    if (String(error).includes("within a transaction")) return false;
    throw error;
  }
}

export function rollBack(database: SqliteDatabase): void {
  try {
    database.exec("ROLLBACK");
  } catch {
    // After some errors, such as a full disk, SQLite has done so itself.
  }
}

export function isBusy(error: unknown): boolean {
  return /database( \w+)? is locked/.test(String(error));
}

/** Waits for other processes, blocking the thread. The program's own `busy_timeout` may be zero. */
export function patiently<T>(timeout: number, work: () => T): T {
  const end = Date.now() + timeout;
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error) || Date.now() >= end) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 5);
    }
  }
}
