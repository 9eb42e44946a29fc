import Database from "libsql";
import pg from "pg";
import { type ConfigNode, loadConfig, type Source } from "valiconf";
import { etcd } from "valiconf/etcd";
import { postgresStore, sqliteStore } from "valiconf/sql";
import { z } from "zod";

const schema = z.object({
  pool: z
    .object({ min: z.number().int().default(1), max: z.number().int().default(10) })
    .refine(({ min, max }) => min <= max, "min must not exceed max"),
});

export type FleetConfig = ConfigNode<z.output<typeof schema>, z.input<typeof schema>>;

/** Only the store differs. A real program hands over the connection that it already has. */
const STORES = {
  sqlite: (file: string): Source => sqliteStore(new Database(file), { history: 50, interval: 100 }),
  postgres(connectionString: string): Source {
    const pool = new pg.Pool({ connectionString, allowExitOnIdle: true });
    // Without a listener, pg ends the process when the server drops an idle connection.
    pool.on("error", () => {});
    return postgresStore(pool, { history: 50 });
  },
  etcd: (hosts: string): Source => etcd({ hosts, prefix: "/shop", history: 50 }),
};

export type Kind = keyof typeof STORES;

export function joinFleet(
  kind: Kind,
  address: string,
  onError: (error: unknown) => void,
): Promise<FleetConfig> {
  return loadConfig(schema, { sources: [STORES[kind](address)], watch: true, onError });
}
