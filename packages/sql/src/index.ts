export type { SqlOptions } from "./options.ts";
export { postgresStore } from "./postgres/postgres-store.ts";
export type { PostgresClient } from "./postgres/query.ts";
export type { SqliteDatabase } from "./sqlite/connection.ts";
export { sqliteStore } from "./sqlite/sqlite-store.ts";
