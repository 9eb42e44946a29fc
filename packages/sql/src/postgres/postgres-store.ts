import { ConfigError } from "@valiconf/core";
import { perObject } from "@valiconf/core/loader";
import { type Source, type Store, type StoreContext, storeSource } from "@valiconf/load";
import { type SqlOptions, settingsOf } from "../options.ts";
import { NO_SECRETS, type Stamp } from "../row.ts";
import type { PostgresClient } from "./query.ts";
import { Session } from "./session.ts";

/**
 * Settings in the program's own Postgres database. Write to them with `batchAsync`. The client is never closed.
 *
 * @example
 * const sources = [postgresStore(pool, { history: 100 })];
 * const config = await loadConfig(schema, { sources, watch: true });
 * await batchAsync(config, () => config.limit.set(100));
 */
export function postgresStore(client: PostgresClient, options: SqlOptions = {}): Source {
  if (typeof client?.query !== "function") {
    const message =
      "postgresStore takes a pg pool, or { query: (text, values) => Promise<{ rows }> }";
    throw new ConfigError("invalid_option", message);
  }
  const settings = settingsOf("postgresStore", options);
  const sessionOf = perObject((context: StoreContext) => new Session(client, settings, context));
  const store: Store<Stamp> = {
    name: settings.source,
    async: true,
    location: settings.location,
    refusesSecrets: NO_SECRETS,
    read: (context, isForWrite) => sessionOf(context).read(isForWrite),
    commit: (document, base, record, context) => sessionOf(context).commit(document, base, record),
    records: (limit, context) => sessionOf(context).records(limit),
    watch: (changed, context) => sessionOf(context).watch(changed),
  };
  return storeSource(store, settings.storeOptions);
}
