// Transactions on a connection that the program uses too. Whose transaction is open is always asked
// of SQLite: not every driver tells, and a batch's function may have ended ours.

/** A database of `node:sqlite`, better-sqlite3, libsql or Bun. */
export interface SqliteDatabase {
  exec(sql: string): unknown;
  // biome-ignore lint/suspicious/noExplicitAny: each driver has its own type for parameters
  prepare(sql: string): { all(...values: any[]): unknown[]; run(...values: any[]): unknown };
}

/** A transaction that has this savepoint is ours. */
const OURS = "valiconf_lock";

/** Gives `false` if a transaction is open. */
function begin(database: SqliteDatabase, kind: "DEFERRED" | "IMMEDIATE"): boolean {
  // A write that the program has not run to its end would join our transaction. It fails a savepoint.
  const sql = `SAVEPOINT valiconf; RELEASE valiconf; BEGIN ${kind}`;
  return runUnless(/within a transaction|statements in progress/, database, sql);
}

/** It also moves the savepoint up to here. */
function isOurs(database: SqliteDatabase): boolean {
  return runUnless(/no such savepoint/, database, `RELEASE ${OURS}; SAVEPOINT ${OURS}`);
}

/** Runs `work` on one state of the database. Gives nothing in a transaction of the program's own. */
export function look<T>(database: SqliteDatabase, work: () => T): T | undefined {
  if (!begin(database, "DEFERRED")) return isOurs(database) ? work() : undefined;
  return orRollBack(database, () => {
    // `exec` must be the one to meet a lock. libsql leaves a prepared statement that met one
    // running, and the connection then keeps its own locks.
    database.exec("PRAGMA schema_version");
    const result = work();
    database.exec("COMMIT");
    return result;
  });
}

/** Keeps other writers out until `unlock`. Gives `false` in a transaction of the program's own. */
export function lock(database: SqliteDatabase, timeout: number): boolean {
  if (!patiently(timeout, () => begin(database, "IMMEDIATE"))) return isOurs(database);
  database.exec(`SAVEPOINT ${OURS}`);
  return true;
}

/** Takes back what was written since the latest `lock`, and keeps what a batch's function ran before. */
export function takeBack(database: SqliteDatabase): void {
  // After some errors, such as a full disk, SQLite has rolled back by itself.
  runUnless(/no such savepoint/, database, `ROLLBACK TO ${OURS}`);
}

export function unlock(database: SqliteDatabase, timeout: number): void {
  orRollBack(database, () => {
    if (isOurs(database)) patiently(timeout, () => database.exec("COMMIT"));
  });
}

function orRollBack<T>(database: SqliteDatabase, work: () => T): T {
  try {
    return work();
  } catch (error) {
    runUnless(/no transaction is active/, database, "ROLLBACK");
    throw error;
  }
}

/** Drivers have their own codes for errors, but all pass on SQLite's words. */
function runUnless(expected: RegExp, database: SqliteDatabase, sql: string): boolean {
  try {
    database.exec(sql);
    return true;
  } catch (error) {
    if (expected.test(String(error))) return false;
    throw error;
  }
}

export function isBusy(error: unknown): boolean {
  return /database( \w+)? is locked/.test(String(error));
}

/** Waits for other processes, blocking the thread. The program's own `busy_timeout` may be zero. */
export function patiently<T>(timeout: number, work: () => T): T {
  const end = performance.now() + timeout;
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!isBusy(error) || performance.now() >= end) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * 5);
    }
  }
}
