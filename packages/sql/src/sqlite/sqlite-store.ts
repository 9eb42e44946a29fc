import { ConfigError } from "@valiconf/core";
import { perObject } from "@valiconf/core/loader";
import { type Source, type Store, type StoreContext, storeSource } from "@valiconf/load";
import { type SqlOptions, settingsOf } from "../options.ts";
import { NO_SECRETS, type Stamp } from "../row.ts";
import type { SqliteDatabase } from "./connection.ts";
import { Session } from "./session.ts";

/**
 * Settings in the program's own SQLite database, which is never closed.
 *
 * @example
 * const config = loadConfigSync(schema, { sources: [sqliteStore(database, { history: 100 })] });
 * config.limit.set(100); // committed when this returns
 */
export function sqliteStore(database: SqliteDatabase, options: SqlOptions = {}): Source {
  if (typeof database?.prepare !== "function" || typeof database.exec !== "function") {
    const message = "sqliteStore takes a database of node:sqlite, better-sqlite3, libsql or Bun";
    throw new ConfigError("invalid_option", message);
  }
  const settings = settingsOf("sqliteStore", options);
  const sessionOf = perObject((context: StoreContext) => new Session(database, settings, context));
  const store: Store<Stamp> = {
    name: settings.source,
    location: settings.location,
    refusesSecrets: NO_SECRETS,
    read: (context) => sessionOf(context).read(),
    commit: (document, base, record, context) => sessionOf(context).commit(document, base, record),
    records: (limit, context) => sessionOf(context).records(limit),
    watch: (changed, context) => sessionOf(context).watch(changed),
    lock: (context) => sessionOf(context).lock(),
  };
  return storeSource(store, settings.storeOptions);
}
